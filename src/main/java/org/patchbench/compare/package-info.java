/** Two vertex streams in, a report out, with the driver's known quirks named. */
@NullMarked
package org.patchbench.compare;

import org.jspecify.annotations.NullMarked;
