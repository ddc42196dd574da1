package org.patchbench.ui.kit;

import com.formdev.flatlaf.FlatDarkLaf;
import com.formdev.flatlaf.FlatLaf;
import com.formdev.flatlaf.FlatLightLaf;
import com.formdev.flatlaf.fonts.inter.FlatInterFont;
import com.formdev.flatlaf.util.SystemInfo;
import javax.swing.UIManager;
import org.patchbench.gl.Palette;

/** The look of the whole application, viewport included. */
public enum Theme {
  LIGHT,
  DARK;

  public static Theme current() {
    return FlatLaf.isLafDark() ? DARK : LIGHT;
  }

  public Palette palette() {
    return this == DARK ? Palette.DARK : Palette.LIGHT;
  }

  /** Sets the look and feel, and restyles the windows that are open. */
  public void apply() {
    if (!(UIManager.getLookAndFeel() instanceof FlatLaf)) {
      FlatLaf.registerCustomDefaultsSource("org.patchbench.themes");
      // Windows and macOS bring a good interface font; a Linux desktop may bring any.
      if (SystemInfo.isLinux) {
        FlatInterFont.installLazy();
        FlatLaf.setPreferredFontFamily(FlatInterFont.FAMILY);
      }
    }
    FlatLaf.setup(this == DARK ? new FlatDarkLaf() : new FlatLightLaf());
    FlatLaf.updateUI();
  }
}
