// OpenSubdiv's CPU evaluator on a grid. Its regular patch is a uniform bicubic B-spline, so each
// Bezier patch is first given the control points that make the same surface in that basis.
#include <opensubdiv/osd/cpuEvaluator.h>
#include <opensubdiv/osd/types.h>

#include <numeric>

#include "grid.h"

using namespace OpenSubdiv;

static void appendBSpline(const Patch& patch, std::vector<float>& points) {
  static const double FROM_BEZIER[4][4] = {
      {6, -7, 2, 0}, {0, 2, -1, 0}, {0, -1, 2, 0}, {0, 2, -7, 6}};
  bool rational = std::any_of(patch.points.begin(), patch.points.end(),
                              [](const auto& point) { return point[3] != 1; });
  if (patch.uOrder != 4 || patch.vOrder != 4 || rational) {
    fail("OpenSubdiv takes polynomial bicubic patches only");
  }
  for (int point = 0; point < 16; point++) {
    for (int axis = 0; axis < 3; axis++) {
      double sum = 0;
      for (int n = 0; n < 16; n++) {
        sum += FROM_BEZIER[point % 4][n / 4] * FROM_BEZIER[point / 4][n % 4] * patch.points[n][axis];
      }
      points.push_back(float(sum));
    }
  }
}

int main(int argc, char** argv) {
  GridRun run(argc, argv);
  std::vector<float> points;
  for (const Patch& patch : run.patches) appendBSpline(patch, points);

  // One patch's coordinates serve for all, which keeps them and the scratch buffers in the cache.
  Osd::PatchArray array(Far::PatchDescriptor(Far::PatchDescriptor::REGULAR), 1, 0, 0);
  Osd::PatchParam param{};
  param.Set(0, 0, 0, 0, false, 0, 0, true);
  int indices[16];
  std::iota(indices, indices + 16, 0);
  std::vector<Osd::PatchCoord> coords;
  for (int j = 0; j <= run.segments; j++) {
    for (int i = 0; i <= run.segments; i++) {
      coords.emplace_back(Far::PatchTable::PatchHandle{0, 0, 0}, float(i) / run.segments,
                          float(j) / run.segments);
    }
  }
  std::vector<float> p(3 * coords.size()), du(p), dv(p);
  Osd::BufferDescriptor xyz(0, 3, 3);

  run.report("opensubdiv", [&] {
    Vertex* out = run.vertices.data();
    for (size_t patch = 0; patch < run.patches.size(); patch++) {
      Osd::CpuEvaluator::EvalPatches(&points[48 * patch], xyz, p.data(), xyz, du.data(), xyz,
                                     dv.data(), xyz, int(coords.size()), coords.data(), &array,
                                     indices, &param);
      for (size_t n = 0; n < coords.size(); n++) {
        store(*out++, &p[3 * n], &du[3 * n], &dv[3 * n], coords[n].s, coords[n].t);
      }
    }
  });
}
