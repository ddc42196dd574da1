package org.patchbench.geometry;

/** A surface point with its first and second partial derivatives over the unit square. */
public record Derivatives(Vec3 position, Vec3 du, Vec3 dv, Vec3 duu, Vec3 duv, Vec3 dvv) {}
