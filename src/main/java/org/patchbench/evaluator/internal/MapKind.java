package org.patchbench.evaluator.internal;

import org.jspecify.annotations.Nullable;
import org.patchbench.evaluator.Evaluator;
import org.patchbench.model.Attribute;

/** What a map yields, in the order in which OpenGL numbers its targets. */
public enum MapKind {
  COLOR_4(4),
  INDEX(1),
  NORMAL(3),
  TEXTURE_COORD_1(1),
  TEXTURE_COORD_2(2),
  TEXTURE_COORD_3(3),
  TEXTURE_COORD_4(4),
  VERTEX_3(3),
  VERTEX_4(4);

  private static final MapKind[] ALL = values();

  private final int size;

  MapKind(int size) {
    this.size = size;
  }

  /** Null when the number is none of the 18 targets. */
  public static @Nullable MapKind of(int target) {
    int ordinal = target - COLOR_4.target(variables(target));
    return ordinal >= 0 && ordinal < ALL.length ? ALL[ordinal] : null;
  }

  public static MapKind of(Attribute attribute) {
    return valueOf(attribute.name());
  }

  public static MapKind texCoord(int size) {
    return ALL[TEXTURE_COORD_1.ordinal() + size - 1];
  }

  /** The name of a target's constant. */
  public static String nameOf(int target) {
    return "GL_MAP" + variables(target) + "_" + of(target);
  }

  /** 1 for a MAP1 target, 2 for a MAP2 target. */
  public static int variables(int target) {
    return target < Evaluator.GL_MAP2_COLOR_4 ? 1 : 2;
  }

  public int target(int variables) {
    return (variables == 1 ? Evaluator.GL_MAP1_COLOR_4 : Evaluator.GL_MAP2_COLOR_4) + ordinal();
  }

  /** The number of values in one control point. */
  public int size() {
    return size;
  }
}
