package org.patchbench.ui.lab;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Color;
import java.awt.Component;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.AbstractListModel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.ListCellRenderer;
import javax.swing.UIManager;
import org.patchbench.ui.kit.Theme;

/**
 * Lines of C with their syntax coloured. Only those in sight are laid out, however many there are.
 */
@SuppressWarnings("serial")
final class CodeList extends JList<String> {
  /** A comment, a call, a constant, a keyword, any other name, or a number. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(/\\*.*)|(gl\\w+)|(GL_\\w+)|(static|const|GL\\w+)|[A-Za-z_]\\w*|(-?\\d[\\w.]*(?:-\\d+f?)?)");

  private static final int MARGIN = 8;

  private final Lines lines = new Lines();

  CodeList() {
    Widgets.named("lab.calls.code", this);
    setModel(lines);
    setCellRenderer(new Line());
    putClientProperty(
        FlatClientProperties.STYLE,
        "font: -2 $monospaced.font; background: $Panel.background; selectionBackground: $Table.selectionInactiveBackground");
  }

  /** Keeps the chosen lines and the scroll position. */
  void show(List<String> text) {
    FontMetrics metrics = getFontMetrics(getFont());
    setFixedCellHeight(metrics.getHeight() + 1);
    setFixedCellWidth(
        2 * MARGIN
            + metrics.charWidth('0') * text.stream().mapToInt(String::length).max().orElse(0));
    if (text.size() <= getMaxSelectionIndex()) {
      clearSelection();
    }
    lines.set(text);
  }

  /** Chooses a line and puts it at the top. */
  void scrollTo(int line) {
    setSelectedIndex(line);
    getParent().getParent().validate();
    scrollRectToVisible(new Rectangle(0, line * getFixedCellHeight(), 1, getVisibleRect().height));
  }

  private static final class Lines extends AbstractListModel<String> {
    private List<String> text = List.of();

    void set(List<String> value) {
      text = value;
      fireContentsChanged(this, 0, text.size());
    }

    @Override
    public int getSize() {
      return text.size();
    }

    @Override
    public String getElementAt(int index) {
      return text.get(index);
    }
  }

  private static final class Line extends JPanel implements ListCellRenderer<String> {
    private String text = "";

    @Override
    public Component getListCellRendererComponent(
        JList<? extends String> list, String value, int index, boolean selected, boolean focused) {
      text = value;
      setFont(list.getFont());
      setBackground(
          selected
              ? UIManager.getColor("Table.selectionInactiveBackground")
              : list.getBackground());
      getAccessibleContext().setAccessibleName(value);
      return this;
    }

    @Override
    protected void paintComponent(Graphics graphics) {
      super.paintComponent(graphics);
      Graphics2D g = LabInk.smooth(graphics, getFont());
      int painted = 0;
      for (Matcher token = TOKEN.matcher(text); token.find(); painted = token.end()) {
        paint(g, painted, token.start(), LabInk.text());
        paint(g, token.start(), token.end(), color(token));
      }
      paint(g, painted, text.length(), LabInk.text());
      g.dispose();
    }

    private void paint(Graphics2D g, int from, int to, Color color) {
      FontMetrics metrics = g.getFontMetrics();
      g.setColor(color);
      g.drawString(
          text.substring(from, to), MARGIN + from * metrics.charWidth('0'), metrics.getAscent());
    }

    private static Color color(Matcher token) {
      if (token.group(1) != null || token.group(4) != null) {
        return LabInk.quiet();
      }
      if (token.group(2) != null) {
        return LabInk.accent();
      }
      if (token.group(3) != null) {
        return new Color(Theme.current() == Theme.DARK ? 0xc79bf2 : 0x8036b5);
      }
      return token.group(5) != null ? Theme.current().palette().curve() : LabInk.text();
    }
  }
}
