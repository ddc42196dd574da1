/**
 * The immutable document: shapes with their evaluator maps, how they are meshed and how they look.
 * Documents share structure, so what an edit changed is an identity check.
 */
@NullMarked
package org.patchbench.model;

import org.jspecify.annotations.NullMarked;
