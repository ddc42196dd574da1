/**
 * Immutable Bezier patches and the mathematics on them. Parameters run over the unit square, and
 * the normal is dP/du x dP/dv.
 */
@NullMarked
package org.patchbench.geometry;

import org.jspecify.annotations.NullMarked;
