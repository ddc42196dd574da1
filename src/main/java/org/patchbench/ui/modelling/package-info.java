/** The commands and tools that create and change shapes. */
@NullMarked
package org.patchbench.ui.modelling;

import org.jspecify.annotations.NullMarked;
