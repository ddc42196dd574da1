package org.patchbench.ui.viewport;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.ViewMode;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;

/** A pane's name, the notes about its picture, and the lines between panes. */
final class Captions {
  private static final int INSET = 10;
  private static final int COMPASS_ROOM = 100;

  private Captions() {}

  static void paint(Graphics2D g, Pane pane, ViewMode mode, List<String> notes) {
    Palette palette = Theme.current().palette();
    Rectangle area = pane.visible();
    if (mode != ViewMode.WIPE) {
      g.setColor(Palette.faded(palette.ground(), 0.6));
      g.fillRect(area.x, area.y, area.x > 0 ? 1 : 0, area.height);
      g.fillRect(area.x, area.y, area.width, area.y > 0 ? 1 : 0);
    }
    Font font = g.getFont();
    int line = g.getFontMetrics().getHeight();
    int y = area.y + INSET;
    g.setFont(font.deriveFont(Font.BOLD));
    label(g, title(pane, mode), area.x + INSET, y, palette.ink());
    g.setFont(font);
    y += 4;
    for (String note : notes) {
      for (String text : wrapped(note, g.getFontMetrics(), area.width - 2 * INSET - COMPASS_ROOM)) {
        y += line + 4;
        label(
            g,
            text,
            area.x + INSET,
            y,
            Theme.current() == Theme.DARK
                ? palette.selected()
                : palette.selected().darker().darker());
      }
    }
  }

  private static String title(Pane pane, ViewMode mode) {
    if (mode != ViewMode.QUAD) {
      return Text.of(
          mode == ViewMode.DIFF ? "view.caption.diff" : Text.key("view.caption", pane.side()));
    }
    Camera camera = pane.camera();
    return Arrays.stream(Camera.Direction.values())
        .filter(
            direction ->
                camera.viewAxis().isPresent()
                    && camera.from(direction).back().dot(camera.back()) > 0.999)
        .map(direction -> Text.of(Text.key("view.from", direction)))
        .findFirst()
        .orElse(Text.of(camera.perspective() ? "view.perspective" : "view.caption.orthographic"));
  }

  private static void label(Graphics2D g, String text, int x, int y, Color color) {
    FontMetrics metrics = g.getFontMetrics();
    g.setColor(Palette.faded(Theme.current().palette().background(), 0.8));
    g.fillRoundRect(x - 4, y - 2, metrics.stringWidth(text) + 12, metrics.getHeight() + 4, 8, 8);
    g.setColor(color);
    g.drawString(text, x + 2, y + metrics.getAscent());
  }

  private static List<String> wrapped(String text, FontMetrics metrics, int width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : text.split("\\s+", -1)) {
      if (!line.isEmpty() && metrics.stringWidth(line + " " + word) > width) {
        lines.add(line);
        line = word;
      } else {
        line = line.isEmpty() ? word : line + " " + word;
      }
    }
    lines.add(line);
    return lines;
  }
}
