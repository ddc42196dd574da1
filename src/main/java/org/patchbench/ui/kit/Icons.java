package org.patchbench.ui.kit;

import com.formdev.flatlaf.extras.FlatSVGIcon;
import com.formdev.flatlaf.extras.FlatSVGUtils;
import com.formdev.flatlaf.util.UIScale;
import java.awt.Image;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import javax.swing.Icon;

/**
 * The icon of the key {@code edit.undo} is the resource {@code icons/edit/undo.svg}. Icons are 16
 * units square and drawn in FlatLaf's action colours, which follow the theme.
 */
public final class Icons {
  /** Tables ask for an icon for every cell that they paint. */
  private static final Map<String, Optional<Icon>> FOUND = new ConcurrentHashMap<>();

  private static List<Image> application = List.of();

  private Icons() {}

  public static Optional<Icon> find(String key) {
    return FOUND.computeIfAbsent(key, Icons::load);
  }

  private static Optional<Icon> load(String key) {
    String resource = "/org/patchbench/icons/" + key.replace('.', '/') + ".svg";
    return Optional.ofNullable(Icons.class.getResource(resource)).map(url -> new LazySvg(url));
  }

  /** The application's own icon, in the sizes that desktops ask for. */
  public static synchronized List<Image> application() {
    if (application.isEmpty()) {
      application = FlatSVGUtils.createWindowIconImages(logo());
    }
    return application;
  }

  public static Icon logo(int size) {
    return new FlatSVGIcon(logo()).derive(size, size);
  }

  private static URL logo() {
    return Objects.requireNonNull(Icons.class.getResource("/org/patchbench/icons/patchbench.svg"));
  }

  /** FlatSVGIcon parses its file to learn its size, and most icons wait in closed menus. */
  private static final class LazySvg extends FlatSVGIcon {
    private static final long serialVersionUID = 1;

    LazySvg(URL url) {
      super(url);
    }

    @Override
    public int getIconWidth() {
      return UIScale.scale(16);
    }

    @Override
    public int getIconHeight() {
      return UIScale.scale(16);
    }
  }
}
