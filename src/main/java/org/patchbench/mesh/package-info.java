/** Patches as indexed triangles in flat arrays: uniform or adaptive, welded where patches meet. */
@NullMarked
package org.patchbench.mesh;

import org.jspecify.annotations.NullMarked;
