#pragma once
#include <Geom_BezierSurface.hxx>
#include <TColStd_Array2OfReal.hxx>
#include <TColgp_Array2OfPnt.hxx>

#include "bpt.h"

inline Handle(Geom_BezierSurface) bezierSurface(const Patch& patch) {
  if (std::min(patch.uOrder, patch.vOrder) < 2 ||
      std::max(patch.uOrder, patch.vOrder) > Geom_BezierSurface::MaxDegree() + 1) {
    fail("Open CASCADE takes orders from 2 to " +
         std::to_string(Geom_BezierSurface::MaxDegree() + 1));
  }
  TColgp_Array2OfPnt poles(1, patch.uOrder, 1, patch.vOrder);
  TColStd_Array2OfReal weights(1, patch.uOrder, 1, patch.vOrder);
  for (int i = 0; i < patch.uOrder; i++) {
    for (int j = 0; j < patch.vOrder; j++) {
      const auto& p = patch.points[i * patch.vOrder + j];
      poles(i + 1, j + 1) = gp_Pnt(p[0], p[1], p[2]);
      weights(i + 1, j + 1) = p[3];
    }
  }
  return new Geom_BezierSurface(poles, weights);  // Equal weights give a polynomial surface.
}
