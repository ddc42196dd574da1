package org.patchbench.ui.maps;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.geometry.Net;

/**
 * The part of texture space that a panel shows, with t upward.
 *
 * @param span how much of s or t the panel's shorter side covers
 */
record UvView(double s, double t, double span) {
  private static final double MARGIN = 1.2;

  /** In image widths: points further out are drawn here, where Java 2D can still reach them. */
  private static final double FAR = 1e3;

  /** What OpenGL divides s and t by: q, unless that is missing or 0. */
  static double divisor(double[] tuple) {
    return tuple.length == 4 && tuple[3] != 0 ? tuple[3] : 1;
  }

  /**
   * Where a tuple reads the image. One that has no t is put at {@code row}, so that rows stay
   * apart.
   */
  static Point2D place(double[] tuple, double row) {
    return new Point2D.Double(
        near(tuple[0] / divisor(tuple)), tuple.length == 1 ? row : near(tuple[1] / divisor(tuple)));
  }

  private static double near(double value) {
    return value > -FAR ? Math.min(FAR, value) : -FAR;
  }

  /** The places of all control points, v fastest. */
  static List<Point2D> places(Net net) {
    return IntStream.range(0, net.uOrder() * net.vOrder())
        .mapToObj(
            n -> place(MapCursor.tuple(net, n), MapMarks.parameter(n % net.vOrder(), net.vOrder())))
        .toList();
  }

  /** Shows the whole image and every control point. */
  static UvView around(Net net) {
    Rectangle2D all = new Rectangle2D.Double(0, 0, 1, 1);
    places(net).forEach(all::add);
    return new UvView(
        all.getCenterX(), all.getCenterY(), MARGIN * Math.max(all.getWidth(), all.getHeight()));
  }

  double pixelsPerUnit(Dimension panel) {
    return Math.max(1, Math.min(panel.width, panel.height)) / span;
  }

  AffineTransform toPanel(Dimension panel) {
    double scale = pixelsPerUnit(panel);
    return new AffineTransform(
        scale, 0, 0, -scale, panel.width / 2.0 - s * scale, panel.height / 2.0 + t * scale);
  }

  UvView shifted(double ds, double dt) {
    return new UvView(s + ds, t + dt, span);
  }

  /** Keeps what is under {@code fixed} where it is. */
  UvView zoomed(double factor, Point fixed, Dimension panel) {
    double wider = Math.max(1 / FAR, Math.min(4 * FAR, span * factor));
    double shift = (1 - wider / span) / pixelsPerUnit(panel);
    return new UvView(
        s + (fixed.x - panel.width / 2.0) * shift,
        t - (fixed.y - panel.height / 2.0) * shift,
        wider);
  }
}
