// Open CASCADE's D1 on a grid, through the adaptor that caches a patch's polynomial form.
#include <GeomAdaptor_Surface.hxx>

#include "grid.h"
#include "occt.h"

int main(int argc, char** argv) {
  GridRun run(argc, argv);
  std::vector<GeomAdaptor_Surface> surfaces;
  for (const Patch& patch : run.patches) surfaces.emplace_back(bezierSurface(patch));
  run.report("occt-d1", [&] {
    Vertex* out = run.vertices.data();
    gp_Pnt p;
    gp_Vec du, dv;
    for (const GeomAdaptor_Surface& surface : surfaces) {
      for (int j = 0; j <= run.segments; j++) {
        for (int i = 0; i <= run.segments; i++) {
          double u = double(i) / run.segments, v = double(j) / run.segments;
          surface.D1(u, v, p, du, dv);
          store(*out++, p.XYZ().GetData(), du.XYZ().GetData(), dv.XYZ().GetData(), u, v);
        }
      }
    }
  });
}
