/**
 * Plain-text patch formats: BPT, Newell, BEZ, BezierView, OBJ free-form and source code. Not API.
 */
@NullMarked
package org.patchbench.io.internal.text;

import org.jspecify.annotations.NullMarked;
