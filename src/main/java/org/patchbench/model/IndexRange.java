package org.patchbench.model;

/** The grid indices that glEvalMesh walks, ends included. They may lie beyond the grid. */
public record IndexRange(int i1, int i2, int j1, int j2) {}
