/** What the evaluators and the comparison share. Not part of the library's API. */
@NullMarked
package org.patchbench.evaluator.internal;

import org.jspecify.annotations.NullMarked;
