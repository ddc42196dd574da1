package org.patchbench.mesh.internal;

import java.util.function.DoubleSupplier;

/** A finished mesh. Asking for the deviation measures it, on one thread at a time. */
public record Triangles(Elements elements, boolean watertight, DoubleSupplier deviation) {}
