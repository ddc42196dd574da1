/**
 * OpenGL's evaluator calls as an interface, their implementation in pure Java, and the one piece of
 * code that turns a document into such calls.
 */
@NullMarked
package org.patchbench.evaluator;

import org.jspecify.annotations.NullMarked;
