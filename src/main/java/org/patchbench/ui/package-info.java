/** The editor's window. Panels show the document and send edits; they keep no copy of it. */
@NullMarked
package org.patchbench.ui;

import org.jspecify.annotations.NullMarked;
