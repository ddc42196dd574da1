package org.patchbench.ui.tools;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Selection;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.model.PointRef;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.viewport.Gesture;
import org.patchbench.ui.viewport.Pointer;
import org.patchbench.ui.window.Workbench;

/** A drag on empty space, which selects the points in its rectangle. */
final class BoxSelect implements Gesture {
  private final Workbench bench;
  private final Pointer start;
  private final Runnable click;
  private @Nullable Rectangle2D area;

  /** {@code click} runs if the mouse is released without having moved. */
  BoxSelect(Workbench bench, Pointer start, Runnable click) {
    this.bench = bench;
    this.start = start;
    this.click = click;
  }

  @Override
  public void update(Pointer pointer) {
    area = new Line2D.Double(start.x(), start.y(), pointer.x(), pointer.y()).getBounds2D();
  }

  @Override
  public void finish() {
    if (area == null) {
      click.run();
      return;
    }
    Set<PointRef> points =
        new TreeSet<>(
            start.shift() || start.control() ? bench.workspace().selection().points() : Set.of());
    List<PointRef> inside = bench.viewport().picker().pointsIn(start.projection(), area);
    inside.forEach(start.control() ? points::remove : points::add);
    bench.viewport().view().setNet(true);
    bench.workspace().select(Selection.ofPoints(points));
  }

  @Override
  public String hint() {
    return Text.of("tools.boxing");
  }

  @Override
  public void paint(Graphics2D g, Pane pane) {
    if (area != null && pane.bounds().equals(start.pane().bounds())) {
      Color color = Theme.current().palette().net();
      g.setColor(Palette.faded(color, 0.15));
      g.fill(area);
      g.setColor(color);
      g.draw(area);
    }
  }
}
