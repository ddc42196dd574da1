/** Ways to see a surface's quality: seams, reflections, curvature and measurements. */
@NullMarked
package org.patchbench.ui.analysis;

import org.jspecify.annotations.NullMarked;
