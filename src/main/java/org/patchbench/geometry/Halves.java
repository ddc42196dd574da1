package org.patchbench.geometry;

/** The two sides of a split, each over the whole unit range again. */
public record Halves<T>(T before, T after) {}
