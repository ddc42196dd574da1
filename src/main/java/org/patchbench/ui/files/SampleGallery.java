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
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.Icon;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Shading;
import org.patchbench.gl.Still;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Document;
import org.patchbench.model.Sample;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.kit.Theme;
import org.patchbench.ui.window.Workbench;

/** The samples as cards, each with a picture that the renderer draws in the present theme. */
final class SampleGallery {
  private static final Dimension PICTURE = new Dimension(200, 140);
  private static final int COLUMNS = 4;

  private record Look(Sample sample, Palette palette, double scale) {}

  private final Workbench bench;
  private final Map<Look, BufferedImage> pictures = new ConcurrentHashMap<>();

  SampleGallery(Workbench bench) {
    this.bench = bench;
  }

  void show() {
    JDialog dialog = new JDialog(bench.frame(), Text.of("samples.gallery.title"), true);
    JPanel grid =
        new JPanel(new MigLayout("insets 14, gap 6, wrap " + COLUMNS, "[fill]", "[fill]"));
    Palette palette = Theme.current().palette();
    double scale =
        bench.frame().getGraphicsConfiguration().getDefaultTransform().getScaleX()
            * UIScale.getUserScaleFactor();
    List<Look> looks =
        Stream.of(Sample.values())
            .sorted(Comparator.comparing(Samples::isRedBook))
            .map(sample -> new Look(sample, palette, scale))
            .toList();
    for (Look look : looks) {
      JButton card = card(look);
      card.addActionListener(
          event -> {
            dialog.dispose();
            bench.commands().get(Samples.key(look.sample())).run();
          });
      Map.of("LEFT", -1, "RIGHT", 1, "UP", -COLUMNS, "DOWN", COLUMNS)
          .forEach(
              (key, step) ->
                  card.registerKeyboardAction(
                      event ->
                          grid.getComponent(Math.floorMod(looks.indexOf(look) + step, looks.size()))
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
    AtomicBoolean wanted = new AtomicBoolean(true);
    Thread painter =
        new Thread(
            () ->
                looks.stream()
                    .takeWhile(look -> wanted.get())
                    .forEach(
                        look -> {
                          pictures.computeIfAbsent(look, SampleGallery::draw);
                          grid.repaint();
                        }),
            "thumbnails");
    painter.setDaemon(true);
    painter.start();
    dialog.setVisible(true);
    wanted.set(false);
  }

  private JButton card(Look look) {
    String key = Samples.key(look.sample());
    JButton card = new JButton();
    card.setName("gallery." + look.sample().id());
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
    card.add(new JLabel(new Thumbnail(look)), "gapbottom 4");
    card.add(name);
    card.add(line, "h " + 3 * line.getFontMetrics(line.getFont()).getHeight() + "px!");
    return card;
  }

  private static BufferedImage draw(Look look) {
    Document document = look.sample().document();
    Camera camera =
        Camera.of(document).framing(surfacePoints(document), PICTURE.getWidth() / PICTURE.height);
    List<Pane> panes = ViewMode.JAVA.panes(camera, PICTURE.width, PICTURE.height, 0);
    Scene scene =
        new Scene(
            document,
            document.netBounds(),
            panes,
            look.palette(),
            Shading.Style.DOCUMENT,
            false,
            false,
            List.of());
    return Still.of(scene, PICTURE, look.scale()).image();
  }

  /** The net is not drawn, and framing it would leave the surface small. */
  private static List<Vec3> surfacePoints(Document document) {
    return document.shapes().stream()
        .flatMap(
            shape ->
                IntStream.range(0, 25)
                    .mapToObj(n -> shape.patch().pointAt(n % 5 * 0.25, (n - n % 5) * 0.05)))
        .toList();
  }

  private final class Thumbnail implements Icon {
    private final Look look;

    Thumbnail(Look look) {
      this.look = look;
    }

    @Override
    public void paintIcon(Component component, Graphics graphics, int x, int y) {
      Graphics2D g = (Graphics2D) graphics.create();
      g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      BufferedImage picture = pictures.get(look);
      g.setPaint(
          picture == null
              ? look.palette().background()
              : new TexturePaint(picture, new Rectangle(x, y, getIconWidth(), getIconHeight())));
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
