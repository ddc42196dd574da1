/**
 * The parts that every panel and command is built from: texts, icons, actions, forms and themes.
 */
@NullMarked
package org.patchbench.ui.kit;

import org.jspecify.annotations.NullMarked;
