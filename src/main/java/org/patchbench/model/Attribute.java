package org.patchbench.model;

/** What a shape can map besides its position, named as OpenGL's targets are. */
public enum Attribute {
  COLOR_4(4),
  INDEX(1),
  NORMAL(3),
  TEXTURE_COORD_1(1),
  TEXTURE_COORD_2(2),
  TEXTURE_COORD_3(3),
  TEXTURE_COORD_4(4);

  private final int dimension;

  Attribute(int dimension) {
    this.dimension = dimension;
  }

  public int dimension() {
    return dimension;
  }

  public boolean isTexture() {
    return compareTo(TEXTURE_COORD_1) >= 0;
  }
}
