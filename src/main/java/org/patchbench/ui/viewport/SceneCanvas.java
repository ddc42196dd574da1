package org.patchbench.ui.viewport;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.awt.GLJPanel;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.Scene;
import org.patchbench.gl.driver.Profiles;

/**
 * The OpenGL panel. It keeps its last picture, so that repainting what lies on top of the scene,
 * such as the ring around a hovered point, does not draw the scene again.
 */
@SuppressWarnings("serial")
abstract class SceneCanvas extends GLJPanel {
  /** After this long without a change, a picture drawn in motion is drawn again in full. */
  private static final int REST_MILLIS = 250;

  private final Timer rest = new Timer(REST_MILLIS, event -> refine());
  private @Nullable Renderer renderer;
  private @Nullable Scene drawn;
  private @Nullable BufferedImage picture;
  private Map<Pane.Side, List<String>> notes = Map.of();

  SceneCanvas() {
    super(capabilities());
    rest.setRepeats(false);
    addGLEventListener(
        new GLEventListener() {
          @Override
          public void init(GLAutoDrawable drawable) {
            renderer = new Renderer(drawable.getGL(), true);
          }

          @Override
          public void display(GLAutoDrawable drawable) {
            if (renderer != null) {
              Scene scene = scene();
              boolean moving =
                  drawn != null && (isDragging() || !scene.panes().equals(drawn.panes()));
              drawn = scene;
              notes =
                  renderer.draw(
                      scene,
                      getSize(),
                      new Dimension(getSurfaceWidth(), getSurfaceHeight()),
                      moving);
              // A frame without notes left nothing out.
              if (moving && !notes.values().stream().allMatch(List::isEmpty)) {
                rest.restart();
              } else {
                rest.stop();
              }
            }
          }

          @Override
          public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

          @Override
          public void dispose(GLAutoDrawable drawable) {
            rest.stop();
            renderer = null;
            drawn = null;
          }
        });
  }

  private static GLCapabilities capabilities() {
    GLCapabilities capabilities = new GLCapabilities(Profiles.best());
    capabilities.setSampleBuffers(true);
    capabilities.setNumSamples(Renderer.SAMPLES);
    capabilities.setDepthBits(24);
    return capabilities;
  }

  private void refine() {
    if (isDragging()) {
      rest.restart();
    } else {
      drawn = null;
      repaint();
    }
  }

  abstract boolean isDragging();

  abstract Scene scene();

  abstract void paintOverlays(Graphics2D g, Scene scene);

  /** What the user should know about one side's picture. */
  final List<String> notes(Pane.Side side) {
    return notes.getOrDefault(side, List.of());
  }

  public final Optional<Renderer.Counts> counts() {
    return Optional.ofNullable(renderer).map(Renderer::counts);
  }

  @Override
  protected final void paintComponent(Graphics graphics) {
    Graphics2D g = (Graphics2D) graphics.create();
    double scale = g.getTransform().getScaleX();
    int width = Math.max(1, (int) Math.ceil(getWidth() * scale));
    int height = Math.max(1, (int) Math.ceil(getHeight() * scale));
    if (picture == null || picture.getWidth() != width || picture.getHeight() != height) {
      picture = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
      drawn = null;
    }
    Scene scene = scene();
    if (!scene.equals(drawn)) {
      Graphics2D into = picture.createGraphics();
      into.scale(scale, scale);
      super.paintComponent(into);
      into.dispose();
    }
    g.drawImage(picture, AffineTransform.getScaleInstance(1 / scale, 1 / scale), null);
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    paintOverlays(g, scene);
    g.dispose();
  }
}
