/** The JSON formats, on Jackson's streaming parser: our document and NURBS-Python's. Not API. */
@NullMarked
package org.patchbench.io.internal.json;

import org.jspecify.annotations.NullMarked;
