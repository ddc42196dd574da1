package org.patchbench.ui.modelling;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Ground;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Projection;
import org.patchbench.ui.tools.Transforms;
import org.patchbench.ui.viewport.Ink;
import org.patchbench.ui.viewport.Pointer;

/** A line through a point that a drag is held to. {@code direction} is a unit vector. */
record Rail(Vec3 anchor, Vec3 direction) {
  /** A line whose picture is shorter than this fraction of its length is seen end on. */
  private static final double END_ON = 0.25;

  /** How far along it the mouse has gone. Seen end on, moving up brings it nearer. */
  double travel(Pointer from, Pointer to) {
    Projection projection = from.projection();
    Projection.Spot start = projection.project(anchor);
    double units = projection.unitsPerPixel(start.depth());
    Projection.Spot ahead = projection.project(at(units));
    double shown = start.distanceTo(ahead.x(), ahead.y());
    double pixels =
        shown < END_ON
            ? (from.y() - to.y()) * Math.signum(start.depth() - ahead.depth())
            : ((to.x() - from.x()) * (ahead.x() - start.x())
                    + (to.y() - from.y()) * (ahead.y() - start.y()))
                / (shown * shown);
    return to.control()
        ? Transforms.snapped(pixels * units, Ground.spacing(from.pane().camera()).movePointLeft(1))
        : pixels * units;
  }

  Vec3 at(double distance) {
    return anchor.plus(direction.times(distance));
  }

  /** The part between two distances from the anchor, given in panel units. */
  Line2D picture(Projection projection, double from, double to) {
    double units = projection.unitsPerPixel(projection.project(anchor).depth());
    Projection.Spot a = projection.project(at(from * units));
    Projection.Spot b = projection.project(at(to * units));
    return new Line2D.Double(a.x(), a.y(), b.x(), b.y());
  }

  void paint(Graphics2D g, Pane pane, Color color) {
    double reach = Math.min(pane.bounds().width, pane.bounds().height) / 2.0;
    g.setColor(color);
    g.setStroke(Ink.pen(1.5));
    g.draw(picture(pane.projection(), -reach, reach));
  }
}
