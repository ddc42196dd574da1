/** What the formats share: sources, targets, decoding, limits and staged files. Not API. */
@NullMarked
package org.patchbench.io.internal;

import org.jspecify.annotations.NullMarked;
