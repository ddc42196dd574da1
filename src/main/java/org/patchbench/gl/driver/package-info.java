/** The driver's side: its evaluator, an offscreen context, and the capture of what it emits. */
@NullMarked
package org.patchbench.gl.driver;

import org.jspecify.annotations.NullMarked;
