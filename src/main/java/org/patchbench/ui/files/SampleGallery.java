package org.patchbench.ui.files;

import com.formdev.flatlaf.FlatClientProperties;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.TexturePaint;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.window.Workbench;

/** The samples as cards. Their pictures are stored, since drawing eight would take seconds. */
record SampleGallery(Workbench bench) {
  /** In panel units. The stored pictures have twice the pixels, for dense screens. */
  static final Dimension PICTURE = new Dimension(200, 140);

  private static final int COLUMNS = 4;

  static String pictureName(Sample sample, Theme theme) {
    return "samples/" + sample.id() + "-" + theme.name().toLowerCase(Locale.ROOT) + ".jpg";
  }

  static BufferedImage picture(Sample sample, Theme theme) {
    try (InputStream in =
        Objects.requireNonNull(
            SampleGallery.class.getResourceAsStream(
                "/org/patchbench/" + pictureName(sample, theme)))) {
      return ImageIO.read(new MemoryCacheImageInputStream(in));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void show() {
    JDialog dialog = new JDialog(bench.frame(), Text.of("samples.gallery.title"), true);
    JPanel grid =
        new JPanel(new MigLayout("insets 14, gap 6, wrap " + COLUMNS, "[fill]", "[fill]"));
    List<Sample> samples =
        Stream.of(Sample.values()).sorted(Comparator.comparing(Samples::isRedBook)).toList();
    for (Sample sample : samples) {
      JButton card = card(sample);
      card.addActionListener(
          event -> {
            dialog.dispose();
            bench.commands().get(Samples.key(sample)).run();
          });
      Map.of("LEFT", -1, "RIGHT", 1, "UP", -COLUMNS, "DOWN", COLUMNS)
          .forEach(
              (key, step) ->
                  card.registerKeyboardAction(
                      event ->
                          grid.getComponent(
                                  Math.floorMod(samples.indexOf(sample) + step, samples.size()))
                              .requestFocusInWindow(),
                      KeyStroke.getKeyStroke(key),
                      JComponent.WHEN_FOCUSED));
      card.registerKeyboardAction(
          event -> card.doClick(), KeyStroke.getKeyStroke("ENTER"), JComponent.WHEN_FOCUSED);
      grid.add(card);
    }
    Messages.onEscape(dialog, dialog::dispose);
    dialog.setContentPane(grid);
    dialog.setResizable(false);
    dialog.pack();
    dialog.setLocationRelativeTo(bench.frame());
    dialog.setVisible(true);
  }

  private JButton card(Sample sample) {
    String key = Samples.key(sample);
    JButton card = new JButton();
    card.setName("gallery." + sample.id());
    card.getAccessibleContext().setAccessibleName(Text.of(key));
    card.getAccessibleContext().setAccessibleDescription(Text.of(key + ".tip"));
    card.putClientProperty(
        FlatClientProperties.STYLE,
        "background: $Panel.background; borderColor: $Panel.background; focusedBackground: $Panel.background; hoverBackground: $Button.toolbar.hoverBackground; margin: 0,0,0,0; arc: 12");
    card.setLayout(
        new MigLayout("insets 7, wrap, gapy 4, aligny top", "[" + PICTURE.width + "!, fill]"));
    JLabel name = new JLabel(Text.of(key));
    name.putClientProperty(FlatClientProperties.STYLE_CLASS, "section");
    JLabel line = new JLabel("<html>" + Text.escapeHtml(Text.of(key + ".tip")));
    line.putClientProperty(FlatClientProperties.STYLE_CLASS, "quiet");
    line.setVerticalAlignment(SwingConstants.TOP);
    card.add(new JLabel(new Thumbnail(picture(sample, Theme.current()))), "gapbottom 4");
    card.add(name);
    card.add(line, "h " + 3 * line.getFontMetrics(line.getFont()).getHeight() + "px!");
    return card;
  }

  private record Thumbnail(BufferedImage picture) implements Icon {

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      g.setRenderingHint(
          RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
      g.setPaint(new TexturePaint(picture, new Rectangle(x, y, getIconWidth(), getIconHeight())));
      g.fillRoundRect(x, y, getIconWidth(), getIconHeight(), UIScale.scale(8), UIScale.scale(8));
      g.dispose();
    }

    @Override
    public int getIconWidth() {
      return UIScale.scale(PICTURE.width);
    }

    @Override
    public int getIconHeight() {
      return UIScale.scale(PICTURE.height);
    }
  }
}
