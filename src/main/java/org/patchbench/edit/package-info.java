/** The selection, operations from one document to the next, and the open file with its history. */
@NullMarked
package org.patchbench.edit;

import org.jspecify.annotations.NullMarked;
