package org.patchbench.ui.window;

import com.formdev.flatlaf.util.UIScale;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JSplitPane;
import javax.swing.KeyStroke;
import org.patchbench.ui.kit.Command;
import org.patchbench.ui.kit.Commands;

/** The window's division into panels around the viewport, which is remembered between runs. */
final class Panes {
  /** A panel at one edge, which keeps its size when the window's changes. */
  private record Edge(String key, JSplitPane split, JComponent panel, int usualSize) {
    boolean isHorizontal() {
      return split.getOrientation() == JSplitPane.HORIZONTAL_SPLIT;
    }

    int size() {
      return isHorizontal() ? panel.getWidth() : panel.getHeight();
    }
  }

  private final Settings settings;
  private final List<Edge> edges;

  Panes(
      Settings settings,
      JComponent outline,
      JComponent viewport,
      JComponent inspector,
      JComponent dock) {
    this.settings = settings;
    JSplitPane rows = split(JSplitPane.VERTICAL_SPLIT, viewport, dock, 1);
    JSplitPane left = split(JSplitPane.HORIZONTAL_SPLIT, outline, rows, 0);
    JSplitPane right = split(JSplitPane.HORIZONTAL_SPLIT, left, inspector, 1);
    edges =
        List.of(
            new Edge("outline", left, outline, 180),
            new Edge("inspector", right, inspector, 300),
            new Edge("dock", rows, dock, 200));
    for (Edge edge : edges) {
      int size =
          UIScale.scale(
              Math.max(
                  100, Math.min(600, settings.getInt(edge.key() + ".size", edge.usualSize()))));
      edge.panel().setPreferredSize(new Dimension(size, size));
      edge.panel().setMinimumSize(new Dimension(100, 60));
      edge.panel().setVisible(settings.getBoolean(edge.key() + ".visible", true));
      edge.panel()
          .addComponentListener(
              new ComponentAdapter() {
                @Override
                public void componentShown(ComponentEvent event) {
                  edge.split().resetToPreferredSizes();
                }

                @Override
                public void componentHidden(ComponentEvent event) {
                  edge.split().resetToPreferredSizes();
                }
              });
    }
    viewport.setPreferredSize(viewport.getMinimumSize());
  }

  private static JSplitPane split(
      int orientation, JComponent first, JComponent second, double firstGrows) {
    JSplitPane split = new JSplitPane(orientation, true, first, second);
    split.setResizeWeight(firstGrows);
    // A split pane would keep Home from reaching its command.
    split
        .getInputMap(JComponent.WHEN_ANCESTOR_OF_FOCUSED_COMPONENT)
        .put(KeyStroke.getKeyStroke("HOME"), "none");
    return split;
  }

  JComponent root() {
    return edges.get(1).split();
  }

  List<Command> switches(Commands commands) {
    return edges.stream()
        .map(
            edge ->
                commands.addSwitch(
                    "window.show." + edge.key(), edge.panel()::isVisible, edge.panel()::setVisible))
        .toList();
  }

  void restore(JFrame frame) {
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setMinimumSize(
        new Dimension(
            Math.min(UIScale.scale(1000), screen.width),
            Math.min(UIScale.scale(520), screen.height)));
    int width = Math.min(screen.width, settings.getInt("window.width", UIScale.scale(1400)));
    int height = Math.min(screen.height, settings.getInt("window.height", UIScale.scale(860)));
    Rectangle bounds =
        new Rectangle(
            settings.getInt("window.x", Integer.MIN_VALUE),
            settings.getInt("window.y", 0),
            width,
            height);
    boolean onAScreen =
        Arrays.stream(GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices())
            .anyMatch(
                device ->
                    device
                        .getDefaultConfiguration()
                        .getBounds()
                        .contains(bounds.getCenterX(), bounds.y + 20));
    if (!onAScreen) {
      bounds.setLocation(
          screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2);
    }
    frame.setBounds(bounds);
    frame.setExtendedState(
        settings.getBoolean("window.maximized", false) ? Frame.MAXIMIZED_BOTH : Frame.NORMAL);
  }

  void remember(JFrame frame) {
    Map<String, Object> values = new HashMap<>();
    boolean maximized = frame.getExtendedState() == Frame.MAXIMIZED_BOTH;
    values.put("window.maximized", maximized);
    if (!maximized) {
      values.putAll(
          Map.of(
              "window.x",
              frame.getX(),
              "window.y",
              frame.getY(),
              "window.width",
              frame.getWidth(),
              "window.height",
              frame.getHeight()));
    }
    for (Edge edge : edges) {
      values.put(edge.key() + ".visible", edge.panel().isVisible());
      if (edge.panel().isVisible()) {
        values.put(edge.key() + ".size", UIScale.unscale(edge.size()));
      }
    }
    settings.putAll(values);
  }
}
