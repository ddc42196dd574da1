package org.patchbench.compare;

/** What is compared at each vertex. Normals differ by degrees, the others by distance. */
public enum Quantity {
  POSITION("position"),
  NORMAL("normal"),
  COLOR("color"),
  TEX_COORD("texCoord");

  private final String id;

  Quantity(String id) {
    this.id = id;
  }

  /** Its name in JSON and CSV. */
  public String id() {
    return id;
  }
}
