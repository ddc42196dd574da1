#pragma once
#include <algorithm>
#include <ctime>
#include <vector>

inline double cpuSeconds() { return double(std::clock()) / CLOCKS_PER_SEC; }

// The median CPU time of `work` over about a second, after one warm-up run. `prepare` is not timed.
template <class Prepare, class Work>
double medianSeconds(Prepare prepare, Work work) {
  prepare();
  work();
  std::vector<double> times;
  for (double end = cpuSeconds() + 1; times.size() < 3 || cpuSeconds() < end;) {
    prepare();
    double start = cpuSeconds();
    work();
    times.push_back(cpuSeconds() - start);
  }
  std::sort(times.begin(), times.end());
  return times[times.size() / 2];
}
