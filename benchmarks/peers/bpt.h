// Reads the plain BPT that `patchbench convert` writes: a point to a line, the weight optional.
#pragma once
#include <array>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <vector>

struct Patch {
  int uOrder, vOrder;
  std::vector<std::array<double, 4>> points;  // x y z w, Cartesian, v index fastest
};

[[noreturn]] inline void fail(const std::string& message) {
  std::cerr << message << "\n";
  std::exit(2);
}

inline std::vector<Patch> readBpt(const std::string& path) {
  std::ifstream in(path);
  if (!in) fail(path + ": cannot be read");
  int lineNumber = 0;
  auto nextLine = [&](size_t fewest) {
    std::vector<double> numbers;
    for (std::string line; numbers.empty() && std::getline(in, line); lineNumber++) {
      std::istringstream words(line);
      for (double number; words >> number;) numbers.push_back(number);
    }
    if (numbers.size() < fewest) {
      fail(path + ":" + std::to_string(lineNumber) + ": expected " + std::to_string(fewest) +
           " numbers");
    }
    return numbers;
  };
  std::vector<Patch> patches;
  for (double left = nextLine(1)[0]; left > 0; left--) {
    auto degrees = nextLine(2);
    Patch patch{int(degrees[0]) + 1, int(degrees[1]) + 1, {}};
    for (int n = 0; n < patch.uOrder * patch.vOrder; n++) {
      auto p = nextLine(3);
      patch.points.push_back({p[0], p[1], p[2], p.size() > 3 ? p[3] : 1});
    }
    patches.push_back(patch);
  }
  return patches;
}
