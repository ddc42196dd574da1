package org.patchbench.model;

/**
 * A fixed-function material. A COLOR_4 or INDEX map takes the place of the diffuse colour.
 *
 * @param specular the strength of the white highlight, from 0 to 1
 * @param shininess the specular exponent, from 0 to 128
 */
public record Material(Rgb diffuse, double specular, double shininess) {

  public static final Material DEFAULT = new Material(new Rgb(0.78, 0.8, 0.84), 0.35, 50);

  public Material {
    if (!(specular >= 0 && specular <= 1 && shininess >= 0 && shininess <= 128)) {
      throw new IllegalArgumentException("specular runs from 0 to 1, and shininess from 0 to 128");
    }
  }

  public Material withDiffuse(Rgb value) {
    return new Material(value, specular, shininess);
  }

  public Material withSpecular(double value) {
    return new Material(diffuse, value, shininess);
  }

  public Material withShininess(double value) {
    return new Material(diffuse, specular, value);
  }
}
