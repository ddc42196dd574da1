package org.patchbench.gl.driver;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import java.util.function.Function;
import org.patchbench.gl.NoOpenGlException;

/** An OpenGL context of its own that draws into a framebuffer object. For one thread at a time. */
public final class Offscreen implements AutoCloseable {
  private final GLOffscreenAutoDrawable drawable;

  private Offscreen(GLOffscreenAutoDrawable drawable) {
    this.drawable = drawable;
  }

  /**
   * Opens a context of {@link Profiles#best}, with a depth buffer.
   *
   * @param samples per pixel; 0 for no multisampling
   * @throws NoOpenGlException when there is no display or no OpenGL
   */
  public static Offscreen open(int width, int height, int samples) {
    GLProfile profile = Profiles.best();
    GLCapabilities capabilities = new GLCapabilities(profile);
    capabilities.setOnscreen(false);
    capabilities.setFBO(true);
    capabilities.setDoubleBuffered(false);
    capabilities.setDepthBits(24);
    capabilities.setSampleBuffers(samples > 0);
    capabilities.setNumSamples(samples);
    try {
      GLOffscreenAutoDrawable drawable =
          GLDrawableFactory.getFactory(profile)
              .createOffscreenAutoDrawable(null, capabilities, null, width, height);
      drawable.display();
      return new Offscreen(drawable);
    } catch (RuntimeException | LinkageError e) {
      throw Profiles.unusable(e);
    }
  }

  /** For a GLEventListener: add it, and call {@code display()}. */
  public GLOffscreenAutoDrawable drawable() {
    return drawable;
  }

  /**
   * Runs the work with the context current on this thread. JOGL then resets the active texture
   * unit.
   */
  public <T> T call(Function<GL, T> work) {
    GLContext context = drawable.getContext();
    if (context == null || context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw Profiles.unusable(null);
    }
    try {
      return work.apply(context.getGL());
    } finally {
      context.release();
    }
  }

  @Override
  public void close() {
    drawable.destroy();
  }
}
