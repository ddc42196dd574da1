// Open CASCADE's BRepMesh on sewn patches: its time on one thread, and how far its mesh strays.
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepMesh_IncrementalMesh.hxx>
#include <BRepTools.hxx>
#include <BRep_Tool.hxx>
#include <GeomAdaptor_Surface.hxx>
#include <Poly_Triangulation.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Face.hxx>
#include <cstdio>

#include "occt.h"
#include "timing.h"

// Each triangle is sampled where its barycentric coordinates are multiples of 1/LATTICE.
static const int LATTICE = 12;

// The least distance seen on Gauss-Newton steps from (u, v), which stay in the unit square.
static double distanceTo(const GeomAdaptor_Surface& surface, const gp_Pnt& point, gp_XY at) {
  double least = INFINITY;
  for (int step = 0; step < 6; step++) {
    gp_Pnt p;
    gp_Vec du, dv;
    surface.D1(at.X(), at.Y(), p, du, dv);
    gp_Vec gap(p, point);
    least = std::min(least, gap.Magnitude());
    double e = du.Dot(du), f = du.Dot(dv), g = dv.Dot(dv), a = gap.Dot(du), b = gap.Dot(dv);
    double damping = 1e-12 * (e + g) + 1e-150;  // Keeps the system regular at a pole.
    e += damping;
    g += damping;
    double u = std::clamp(at.X() + (a * g - b * f) / (e * g - f * f), 0.0, 1.0);
    double v = std::clamp(at.Y() + (b - f * (u - at.X())) / g, 0.0, 1.0);
    at = {std::clamp(at.X() + (a - f * (v - at.Y())) / e, 0.0, 1.0), v};
  }
  return least;
}

static double deviation(const GeomAdaptor_Surface& surface, const Poly_Triangulation& mesh) {
  double worst = 0;
  for (int n = 1; n <= mesh.NbTriangles(); n++) {
    int a, b, c;
    mesh.Triangle(n).Get(a, b, c);
    for (int i = 0; i <= LATTICE; i++) {
      for (int j = 0; i + j <= LATTICE; j++) {
        double s = double(i) / LATTICE, t = double(j) / LATTICE, r = 1 - s - t;
        gp_Pnt point(r * mesh.Node(a).XYZ() + s * mesh.Node(b).XYZ() + t * mesh.Node(c).XYZ());
        gp_XY at = r * mesh.UVNode(a).XY() + s * mesh.UVNode(b).XY() + t * mesh.UVNode(c).XY();
        worst = std::max(worst, distanceTo(surface, point, at));
      }
    }
  }
  return worst;
}

int main(int argc, char** argv) {
  IMeshTools_Parameters parameters;
  if (argc < 3 || !((parameters.Deflection = std::atof(argv[2])) > 0)) {
    fail("usage: occt-mesh FILE.bpt DEFLECTION [ANGLE]");
  }
  // We have no limit on angles, so by default BRepMesh is not held to one either.
  parameters.Angle = argc > 3 ? std::atof(argv[3]) : M_PI;
  parameters.InParallel = false;

  BRepBuilderAPI_Sewing sewing;
  for (const Patch& patch : readBpt(argv[1])) {
    sewing.Add(BRepBuilderAPI_MakeFace(bezierSurface(patch), Precision::Confusion()).Face());
  }
  sewing.Perform();
  TopoDS_Shape shape = sewing.SewedShape();
  double seconds = medianSeconds([&] { BRepTools::Clean(shape); },
                                 [&] { BRepMesh_IncrementalMesh(shape, parameters); });

  int triangles = 0;
  double worst = 0;
  for (TopExp_Explorer faces(shape, TopAbs_FACE); faces.More(); faces.Next()) {
    TopoDS_Face face = TopoDS::Face(faces.Current());
    TopLoc_Location location;
    Handle(Poly_Triangulation) mesh = BRep_Tool::Triangulation(face, location);
    if (mesh.IsNull()) fail("BRepMesh left a face without triangles");
    triangles += mesh->NbTriangles();
    worst = std::max(worst, deviation(GeomAdaptor_Surface(BRep_Tool::Surface(face)), *mesh));
  }
  std::printf(
      "{\"peer\": \"occt-brepmesh\", \"deflection\": %g, \"angle\": %g, \"seconds\": %.6g, "
      "\"triangles\": %d, \"deviation\": %.6g}\n",
      parameters.Deflection, parameters.Angle, seconds, triangles, worst);
}
