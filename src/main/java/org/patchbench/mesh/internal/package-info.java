/**
 * How meshes are made; not API. {@code Seams} finds the curves that patches share and divides each
 * once, {@code Strips} fills a patch between those points, and {@code Refinement} works on the
 * triangles that {@code Gauge} finds too far from the surface.
 */
@NullMarked
package org.patchbench.mesh.internal;

import org.jspecify.annotations.NullMarked;
