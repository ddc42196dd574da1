package org.patchbench.model.internal;

import org.patchbench.geometry.Vec3;

/**
 * A white directional light that moves with the camera. Highlights assume a viewer at infinity and
 * are added after texturing; the material's ambient colour is its diffuse one.
 *
 * @param direction toward the light, in eye space
 */
public record Light(Vec3 direction, double diffuse, double specular) {
  public static final double AMBIENT = 0.3;
  public static final Light KEY = new Light(new Vec3(-0.35, 0.5, 0.8).unit(), 0.75, 1);
  public static final Light FILL = new Light(new Vec3(0.85, -0.2, 0.45).unit(), 0.28, 0);
}
