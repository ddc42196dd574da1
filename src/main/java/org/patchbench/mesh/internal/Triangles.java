package org.patchbench.mesh.internal;

import java.util.function.DoubleSupplier;

/** A finished mesh. Asking for the deviation of a uniform one measures it. */
public record Triangles(Elements elements, boolean watertight, DoubleSupplier deviation) {}
