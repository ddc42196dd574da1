/** How seams are found and measured. Not part of the public library. */
@NullMarked
package org.patchbench.model.internal;

import org.jspecify.annotations.NullMarked;
