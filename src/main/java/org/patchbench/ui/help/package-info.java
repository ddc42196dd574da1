/** Finding one's way: the command search, the shortcut sheet and the about box. */
@NullMarked
package org.patchbench.ui.help;

import org.jspecify.annotations.NullMarked;
