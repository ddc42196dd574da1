package org.patchbench.gl.driver;

import com.jogamp.opengl.GLProfile;
import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.awt.Toolkit;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.NoOpenGlException;

/** Chooses the OpenGL profile for every context, and says what to do when there is none. */
public final class Profiles {
  private Profiles() {}

  /**
   * A compatibility profile if there is one, and otherwise the best with shaders.
   *
   * @throws NoOpenGlException when there is no display or no OpenGL
   */
  public static GLProfile best() {
    requireDisplay();
    Host.prepare();
    try {
      initializeQuietly();
      return GLProfile.isAvailable(GLProfile.GL2)
          ? GLProfile.get(GLProfile.GL2)
          : GLProfile.getMaxProgrammable(true);
    } catch (RuntimeException | LinkageError | AWTError e) {
      throw unusable(e);
    }
  }

  /**
   * Connects the window toolkit to the display.
   *
   * @throws NoOpenGlException when this process cannot show a window
   */
  public static void requireWindows() {
    requireDisplay();
    Host.prepare();
    if (GraphicsEnvironment.isHeadless()) {
      throw new NoOpenGlException(
          "The editor needs windows, and this Java is headless. Install a full one (Debian and Ubuntu: apt install default-jre), and leave java.awt.headless unset.",
          null);
    }
    try {
      Toolkit.getDefaultToolkit();
    } catch (LinkageError | AWTError e) {
      throw unusable(e);
    }
  }

  private static void requireDisplay() {
    String display = System.getenv("DISPLAY");
    if (Host.X11 && (display == null || display.isBlank())) {
      throw new NoOpenGlException(
          System.getenv("WAYLAND_DISPLAY") != null
              ? "On Wayland, Patchbench needs XWayland, and DISPLAY is not set. Install it (Debian and Ubuntu: apt install xwayland) and enable it in the compositor."
              : "OpenGL needs a display, and DISPLAY is not set. Run this in a desktop session, or under xvfb-run (Debian and Ubuntu: apt install xvfb libgl1-mesa-dri libglx-mesa0 libgl1).",
          null);
    }
  }

  /** Why the driver's side stays empty with this profile; empty when it has evaluators. */
  public static Optional<String> whyNoEvaluators(GLProfile profile) {
    return profile.isGL2()
        ? Optional.empty()
        : Optional.of(
            "This driver offers no compatibility profile, and evaluators exist only there. Install the vendor's full OpenGL driver, or Mesa, to see the native side.");
  }

  static NoOpenGlException unusable(@Nullable Throwable cause) {
    if (cause instanceof UnsatisfiedLinkError
        && String.valueOf(cause.getMessage()).contains("gluegen_rt")) {
      return new NoOpenGlException(
          "JOGL's native libraries do not load. They exist for x86-64, and for AArch64 on Linux and macOS, and are unpacked into a folder that must allow programs to run: name one with -Djava.io.tmpdir=FOLDER.",
          cause);
    }
    return new NoOpenGlException(
        Host.X11
            ? "No usable OpenGL on display "
                + System.getenv("DISPLAY")
                + ". Check that the display is running, and install a driver (Debian and Ubuntu: apt install libgl1-mesa-dri libglx-mesa0 libgl1); without a desktop, run under xvfb-run."
            : "No usable OpenGL. Install or update the driver of your graphics card.",
        cause);
  }

  /** JOGL prints a stack trace for a driver that fails to load, and has no switch to stop that. */
  private static synchronized void initializeQuietly() {
    if (GLProfile.isInitialized()) {
      return;
    }
    PrintStream err = System.err;
    silenceErrors();
    try {
      Exit.prepare();
      GLProfile.initSingleton();
    } finally {
      System.setErr(err);
    }
  }

  static void silenceErrors() {
    if (!Boolean.getBoolean("patchbench.debug")) {
      System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    }
  }
}
