/** Documents written as triangle meshes (OBJ, STL, PLY, glTF), and the images that texture them. */
@NullMarked
package org.patchbench.io.mesh;

import org.jspecify.annotations.NullMarked;
