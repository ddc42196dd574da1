/**
 * The frame, and the places in it that features plug into: menus, tool bar, tabs and status bar.
 */
@NullMarked
package org.patchbench.ui.window;

import org.jspecify.annotations.NullMarked;
