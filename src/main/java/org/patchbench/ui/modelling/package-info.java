/**
 * Creating and changing shapes. An {@code Operation} names its options and calls a pure edit; a
 * {@code Preview} shows the result live under a floating panel until it is applied or cancelled.
 */
@NullMarked
package org.patchbench.ui.modelling;

import org.jspecify.annotations.NullMarked;
