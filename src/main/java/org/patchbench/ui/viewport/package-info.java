/**
 * The 3D view: what it shows, how it is navigated, and what lies under the cursor. Tools plug into
 * it.
 */
@NullMarked
package org.patchbench.ui.viewport;

import org.jspecify.annotations.NullMarked;
