package org.patchbench.gl;

import java.util.List;
import org.patchbench.geometry.Box;
import org.patchbench.model.Document;

/**
 * All that one frame shows. Two equal scenes give the same picture.
 *
 * @param bounds a box around the model, which sets the clipping planes
 * @param net whether the control net is drawn
 * @param ground whether the ground grid and the axes are drawn
 */
public record Scene(
    Document document,
    Box bounds,
    List<Pane> panes,
    Palette palette,
    Shading shading,
    boolean net,
    boolean ground,
    List<Marks> marks) {}
