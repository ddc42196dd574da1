/** The exchange formats of CAD programs, IGES and STEP. Not API. */
@NullMarked
package org.patchbench.io.internal.cad;

import org.jspecify.annotations.NullMarked;
