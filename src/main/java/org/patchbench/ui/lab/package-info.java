/** The comparison with the driver as the user sees it: figures, the probe and the GL calls. */
@NullMarked
package org.patchbench.ui.lab;

import org.jspecify.annotations.NullMarked;
