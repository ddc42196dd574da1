/** Reading and writing documents, one class to a format. */
@NullMarked
package org.patchbench.io;

import org.jspecify.annotations.NullMarked;
