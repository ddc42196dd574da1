/**
 * The calls that draw a document as text: a listing, or a whole program in C, Java or Python. Not
 * part of the library's API.
 */
@NullMarked
package org.patchbench.io.program;

import org.jspecify.annotations.NullMarked;
