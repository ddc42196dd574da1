/** The tools that select and move control points with the mouse and the arrow keys. */
@NullMarked
package org.patchbench.ui.tools;

import org.jspecify.annotations.NullMarked;
