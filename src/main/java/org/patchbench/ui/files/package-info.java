/** Opening, saving, importing and exporting, and keeping work safe. */
@NullMarked
package org.patchbench.ui.files;

import org.jspecify.annotations.NullMarked;
