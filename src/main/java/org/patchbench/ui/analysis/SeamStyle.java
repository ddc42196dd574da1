package org.patchbench.ui.analysis;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import javax.swing.Icon;
import org.patchbench.model.Continuity;
import org.patchbench.ui.kit.Text;

/**
 * How each class of seam is drawn. The colours are from Okabe and Ito's set for colour-blind
 * readers; dashes and widths tell the classes apart a second way.
 */
record SeamStyle(Continuity continuity) implements Icon {
  static final Color CASING = new Color(0x14161a);

  Color color() {
    return new Color(
        switch (continuity) {
          case OPEN -> 0xd55e00;
          case G0 -> 0xf0e442;
          case G1 -> 0x56b4e9;
          case G2 -> 0x009e73;
        });
  }

  float width() {
    return continuity == Continuity.G2 ? 2 : continuity == Continuity.G0 ? 4 : 3;
  }

  boolean isDashed() {
    return continuity == Continuity.OPEN;
  }

  String label() {
    return Text.of(Text.key("analysis.class", continuity));
  }

  @Override
  public void paintIcon(Component component, Graphics graphics, int x, int y) {
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.translate(x, y + getIconHeight() / 2);
    g.setColor(CASING);
    g.fill(new Rectangle2D.Double(0, -width() / 2 - 1, getIconWidth(), width() + 2));
    g.setColor(color());
    g.setStroke(
        new BasicStroke(
            width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_MITER,
            1,
            new float[] {6, isDashed() ? 3 : 0},
            0));
    g.draw(new Line2D.Double(1, 0, getIconWidth() - 1, 0));
    g.dispose();
  }

  @Override
  public int getIconWidth() {
    return 17;
  }

  @Override
  public int getIconHeight() {
    return 12;
  }
}
