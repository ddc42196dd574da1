/** The outline, the table of control points, and the inspector's pages for points and looks. */
@NullMarked
package org.patchbench.ui.panels;

import org.jspecify.annotations.NullMarked;
