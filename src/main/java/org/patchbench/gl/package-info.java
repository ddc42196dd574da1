/** Everything that touches the driver: its evaluator, capture of what that emits, and drawing. */
@NullMarked
package org.patchbench.gl;

import org.jspecify.annotations.NullMarked;
