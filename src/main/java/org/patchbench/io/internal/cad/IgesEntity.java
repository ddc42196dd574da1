package org.patchbench.io.internal.cad;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Patch;

/** An entry of the IGES directory, and what was kept of its parameters. */
final class IgesEntity {
  static final int TRANSFORM = 124;
  static final int SPLINE_SURFACE = 128;
  static final int BOUNDED_SURFACE = 143;
  static final int TRIMMED_SURFACE = 144;
  static final int SUBFIGURE = 308;
  static final int PROPERTY = 406;
  static final int INSTANCE = 408;
  static final int NAME_FORM = 15;

  final int type;
  final int form;
  final int line;

  /** A pointer to the matrix that places it, or 0. */
  final int transform;

  final boolean dependent;

  boolean hasParameters;
  List<Patch> patches = List.of();

  /** Pointers to the entities that it places. */
  List<Integer> parts = List.of();

  List<Integer> properties = List.of();
  String name = "";

  /** What a matrix or an instance does to a point. */
  @Nullable Placement placement;

  /** Reads the entry's two lines, and stays on the second. */
  IgesEntity(IgesLines in) throws IOException {
    line = in.line();
    type = in.field(0);
    transform = in.field(6);
    dependent = "13".indexOf(in.columns(67, 68)) >= 0;
    in.advance();
    if (in.section() != 'D') {
      throw in.error("expected the second line of a directory entry");
    }
    form = in.field(4);
  }

  boolean isRead() {
    return switch (type) {
      case TRANSFORM, SPLINE_SURFACE, BOUNDED_SURFACE, TRIMMED_SURFACE, SUBFIGURE, INSTANCE -> true;
      default -> type == PROPERTY && form == NAME_FORM;
    };
  }

  /** What to call it in the warning; empty for those that only tie others together. */
  String lostAs() {
    return switch (type) {
      case 0, 186, 502, 504, 510, 514 -> "";
      case 141, 142, 508 -> "trim loop";
      case 108, 190 -> "plane";
      case 114 -> "parametric spline surface";
      case 118 -> "ruled surface";
      case 120 -> "surface|s of revolution";
      case 122 -> "tabulated cylinder";
      case 140 -> "offset surface";
      case 192, 194, 196, 198 -> "analytic surface";
      case 100, 102, 104, 106, 110, 112, 126, 130 ->
          dependent ? "curve|s within other entities" : "curve";
      case 116 -> "point";
      case 314 -> "colour";
      case 402 -> "group";
      case PROPERTY -> "property record";
      default -> "item|s of entity type " + type;
    };
  }
}
