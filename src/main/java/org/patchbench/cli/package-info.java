/** The commands, and the program's entry point. */
@NullMarked
package org.patchbench.cli;

import org.jspecify.annotations.NullMarked;
