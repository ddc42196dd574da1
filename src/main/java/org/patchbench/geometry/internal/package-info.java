/** Mathematics that the editor's packages share. Not part of the public library. */
@NullMarked
package org.patchbench.geometry.internal;

import org.jspecify.annotations.NullMarked;
