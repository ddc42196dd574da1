package org.patchbench.model;

/** How the shapes are shaded, the same on both sides. */
public record Appearance(
    boolean lighting, boolean twoSided, boolean smooth, Material material, Texture texture) {

  public static final Appearance DEFAULT =
      new Appearance(true, true, true, Material.DEFAULT, Texture.DEFAULT);

  public Appearance withLighting(boolean value) {
    return new Appearance(value, twoSided, smooth, material, texture);
  }

  public Appearance withTwoSided(boolean value) {
    return new Appearance(lighting, value, smooth, material, texture);
  }

  public Appearance withSmooth(boolean value) {
    return new Appearance(lighting, twoSided, value, material, texture);
  }

  public Appearance withMaterial(Material value) {
    return new Appearance(lighting, twoSided, smooth, value, texture);
  }

  public Appearance withTexture(Texture value) {
    return new Appearance(lighting, twoSided, smooth, material, value);
  }
}
