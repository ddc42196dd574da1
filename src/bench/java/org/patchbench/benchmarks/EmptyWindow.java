package org.patchbench.benchmarks;

import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.awt.GLJPanel;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.patchbench.gl.Renderer;
import org.patchbench.gl.driver.Profiles;

/** What the editor's start is held against: a frame with a GLJPanel like the editor's, cleared. */
public final class EmptyWindow implements GLEventListener {
  static final int MAGENTA = 0xffff00ff;

  public static void main(String[] args) {
    GLCapabilities capabilities = new GLCapabilities(Profiles.best());
    capabilities.setSampleBuffers(true);
    capabilities.setNumSamples(Renderer.SAMPLES);
    capabilities.setDepthBits(24);
    SwingUtilities.invokeLater(
        () -> {
          GLJPanel panel = new GLJPanel(capabilities);
          panel.addGLEventListener(new EmptyWindow());
          JFrame frame = new JFrame();
          frame.add(panel);
          frame.setSize(1400, 860);
          frame.setLocationRelativeTo(null);
          frame.setVisible(true);
        });
  }

  @Override
  public void display(GLAutoDrawable drawable) {
    drawable.getGL().glClearColor(1, 0, 1, 1);
    drawable.getGL().glClear(GL.GL_COLOR_BUFFER_BIT);
  }

  @Override
  public void init(GLAutoDrawable drawable) {}

  @Override
  public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

  @Override
  public void dispose(GLAutoDrawable drawable) {}
}
