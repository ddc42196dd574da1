// What the two evaluation peers share: their arguments, their output buffer and their report.
#pragma once
#include <cmath>
#include <cstdio>

#include "bpt.h"
#include "timing.h"

struct Vertex {
  float position[3], normal[3], texCoord[2];
};

// The normal is zero where du x dv is.
template <class Real>
inline void store(Vertex& out, const Real* p, const Real* du, const Real* dv, Real u, Real v) {
  Real x = du[1] * dv[2] - du[2] * dv[1];
  Real y = du[2] * dv[0] - du[0] * dv[2];
  Real z = du[0] * dv[1] - du[1] * dv[0];
  Real length = std::sqrt(x * x + y * y + z * z);
  Real scale = length > 0 ? 1 / length : 0;
  out = {{float(p[0]), float(p[1]), float(p[2])},
         {float(x * scale), float(y * scale), float(z * scale)},
         {float(u), float(v)}};
}

class GridRun {
 public:
  std::vector<Patch> patches;
  int segments;
  std::vector<Vertex> vertices;  // patch by patch, a row for each v, u fastest

  GridRun(int argc, char** argv) : dump(argc > 3 ? argv[3] : "") {
    if (argc < 3 || (segments = std::atoi(argv[2])) < 1) {
      fail(std::string("usage: ") + argv[0] + " FILE.bpt SEGMENTS [DUMP]");
    }
    patches = readBpt(argv[1]);
    vertices.resize(patches.size() * (segments + 1) * (segments + 1));
  }

  template <class Fill>
  void report(const char* peer, Fill fill) {
    double seconds = medianSeconds([] {}, fill);
    double checksum = 0;
    for (const Vertex& vertex : vertices) {
      for (float coordinate : vertex.position) checksum += std::fabs(coordinate);
    }
    if (!dump.empty()) {
      std::ofstream out(dump, std::ios::binary);
      out.write(reinterpret_cast<const char*>(vertices.data()), vertices.size() * sizeof(Vertex));
      if (!out.flush()) fail(dump + ": cannot be written");
    }
    std::printf(
        "{\"peer\": \"%s\", \"vertices\": %zu, \"seconds\": %.6g, \"verticesPerSecond\": %.6g, "
        "\"checksum\": %.12g}\n",
        peer, vertices.size(), seconds, vertices.size() / seconds, checksum);
  }

 private:
  std::string dump;
};
