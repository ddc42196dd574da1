/** The mesh writers, which {@code Formats} reaches; not API. */
@NullMarked
package org.patchbench.io.mesh.internal;

import org.jspecify.annotations.NullMarked;
