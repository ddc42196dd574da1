/** The inspector's pages for how a shape is evaluated, and for its attribute maps. */
@NullMarked
package org.patchbench.ui.maps;

import org.jspecify.annotations.NullMarked;
