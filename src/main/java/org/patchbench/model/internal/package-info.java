/** How coincident points and seams are found, and how a model is framed and lit. Not API. */
@NullMarked
package org.patchbench.model.internal;

import org.jspecify.annotations.NullMarked;
