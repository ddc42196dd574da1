/** Reading and writing documents in every format. Start at {@link org.patchbench.io.Formats}. */
@NullMarked
package org.patchbench.io;

import org.jspecify.annotations.NullMarked;
