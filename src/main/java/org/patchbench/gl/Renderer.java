package org.patchbench.gl;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2GL3;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.patchbench.io.mesh.TextureImages;
import org.patchbench.model.Backdrop;
import org.patchbench.model.Document;
import org.patchbench.model.Texture;

/** Draws scenes into one context. What it allocates there ends with that context. */
public final class Renderer {
  /** Totals since the start, by which tests and benchmarks see what a frame cost. */
  public record Counts(long uploadedBytes, long drawCalls, int liveObjects) {}

  /** Multisampling is what anti-aliases the lines. */
  public static final int SAMPLES = 4;

  private static final Map<Texture.Image, BufferedImage> BUILT_IN = new ConcurrentHashMap<>();

  private final boolean interactive;
  private final Culling culling = new Culling();
  private final Device device;
  private final NativeSide nativeSide;
  private final JavaSide javaSide;
  private final Picture texture;
  private final BackdropQuad backdrop;
  private final Ground ground;
  private final Guides guides;

  /** {@code interactive} lets a large model be coarsened, to keep up with the mouse. */
  public Renderer(GL gl, boolean interactive) {
    this.interactive = interactive;
    device = new Device(gl.getGL2ES2());
    nativeSide = new NativeSide(device);
    javaSide = new JavaSide(device);
    texture = new Picture(device);
    backdrop = new BackdropQuad(device);
    ground = new Ground(device);
    guides = new Guides(device);
  }

  /** Paints the document's built-in texture ahead of the first frame. For any thread. */
  public static void prepare(Document document) {
    Texture texture = document.appearance().texture();
    if (texture.enabled() && texture.image() != Texture.Image.FILE) {
      builtIn(texture);
    }
  }

  private static BufferedImage pixelsOf(Texture texture) throws IOException {
    return texture.image() == Texture.Image.FILE ? TextureImages.of(texture) : builtIn(texture);
  }

  private static BufferedImage builtIn(Texture texture) {
    return BUILT_IN.computeIfAbsent(
        texture.image(),
        image -> {
          try {
            return TextureImages.of(texture);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  public Counts counts() {
    return device.counts();
  }

  /** Evaluates and uploads what changed since the last scene. {@link #draw} does this too. */
  public void update(Scene scene) {
    if (scene.panes().stream().anyMatch(pane -> pane.side() == Pane.Side.JAVA)) {
      javaSide.update(scene.document());
    }
    guides.update(scene);
    culling.update(scene.document());
  }

  /** Draws a frame at rest. */
  public Map<Pane.Side, List<String>> draw(Scene scene, Dimension panel, Dimension surface) {
    return draw(scene, panel, surface, false);
  }

  /**
   * Draws one frame. This is the only place where panel units become device pixels.
   *
   * @param panel the size that the panes were laid out in
   * @param surface the drawable's real size
   * @param moving whether the next frame follows at once, so that speed counts for more than detail
   * @return for each side, what the user should know about its picture
   */
  public Map<Pane.Side, List<String>> draw(
      Scene scene, Dimension panel, Dimension surface, boolean moving) {
    GL gl = device.gl();
    Budget budget =
        interactive
            ? Budget.interactive(moving, gl.getContext().isHardwareRasterizer())
            : Budget.STILL;
    double xScale = surface.getWidth() / Math.max(1, panel.width);
    double yScale = surface.getHeight() / Math.max(1, panel.height);
    AffineTransform toPixels = new AffineTransform(xScale, 0, 0, -yScale, 0, surface.height);
    device.setPixelScale(yScale);
    update(scene);
    float[] background = scene.palette().background().getRGBColorComponents(null);
    gl.glClearColor(background[0], background[1], background[2], 1);
    gl.glClear(GL.GL_COLOR_BUFFER_BIT | GL.GL_DEPTH_BUFFER_BIT);
    gl.glBlendFuncSeparate(GL.GL_SRC_ALPHA, GL.GL_ONE_MINUS_SRC_ALPHA, GL.GL_ZERO, GL.GL_ONE);
    gl.glEnable(GL.GL_SCISSOR_TEST);
    if (!gl.isGLES()) {
      gl.glEnable(GL2GL3.GL_VERTEX_PROGRAM_POINT_SIZE);
    }
    // glEvalMesh2 winds clockwise, seen from the side that its normals point to.
    gl.glFrontFace(GL.GL_CW);
    Map<Pane.Side, List<String>> notes = new EnumMap<>(Pane.Side.class);
    for (Pane pane : scene.panes()) {
      Rectangle view = pixels(toPixels, pane.bounds());
      Rectangle clip = pixels(toPixels, pane.visible());
      if (!view.isEmpty()) {
        gl.glViewport(view.x, view.y, view.width, view.height);
        gl.glScissor(clip.x, clip.y, clip.width, clip.height);
        notes.put(pane.side(), draw(scene, pane, budget));
      }
    }
    gl.glFrontFace(GL.GL_CCW);
    gl.glDisable(GL.GL_SCISSOR_TEST);
    gl.glViewport(0, 0, surface.width, surface.height);
    return notes;
  }

  private static Rectangle pixels(AffineTransform toPixels, Rectangle area) {
    Rectangle2D exact = toPixels.createTransformedShape(area).getBounds2D();
    int x = (int) Math.round(exact.getMinX());
    int y = (int) Math.round(exact.getMinY());
    return new Rectangle(
        x, y, (int) Math.round(exact.getMaxX()) - x, (int) Math.round(exact.getMaxY()) - y);
  }

  private List<String> draw(Scene scene, Pane pane, Budget budget) {
    int[] shapes = culling.shapesIn(pane);
    GL gl = device.gl();
    List<String> notes = new ArrayList<>();
    if (!pane.camera().suitsFloats()) {
      notes.add(
          "OpenGL draws in floats, which cannot resolve this view: the model is too far from the origin, too large or too small.");
    }
    Backdrop behind = scene.document().backdrop();
    if (behind != null) {
      gl.glEnable(GL.GL_BLEND);
      backdrop.draw(behind, scene, pane.projection()).ifPresent(notes::add);
      gl.glDisable(GL.GL_BLEND);
    }
    Texture image = scene.document().appearance().texture();
    if (image.enabled()) {
      Object key = Objects.<Object>requireNonNullElse(image.file(), image.image());
      texture.bind(key, () -> pixelsOf(image), image.filter(), GL.GL_REPEAT);
      texture.problem().ifPresent(notes::add);
    }
    gl.glEnable(GL.GL_DEPTH_TEST);
    gl.glDepthFunc(GL.GL_LEQUAL);
    notes.addAll(
        pane.side() == Pane.Side.NATIVE
            ? nativeSide.draw(scene, pane.projection(), shapes, budget)
            : javaSide.draw(scene, pane, shapes, budget));

    gl.glEnable(GL.GL_BLEND);
    gl.glDepthMask(false);
    if (scene.ground()) {
      ground.draw(scene, pane);
    }
    notes.addAll(guides.draw(scene, pane, shapes, budget));
    gl.glDepthMask(true);
    gl.glDisable(GL.GL_BLEND);
    gl.glDisable(GL.GL_DEPTH_TEST);
    return notes;
  }
}
