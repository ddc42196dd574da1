package org.patchbench.gl.driver;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.awt.GLJPanel;
import java.util.concurrent.CompletableFuture;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.patchbench.compare.Comparison;
import org.patchbench.model.Sample;

class OffscreenTest {
  @Test
  void aBackgroundThreadComparesWhileAPanelDrawsOnTheEventThread() throws Exception {
    GLJPanel panel = new GLJPanel(new GLCapabilities(Profiles.best()));
    JFrame frame = new JFrame();
    SwingUtilities.invokeAndWait(
        () -> {
          frame.add(panel);
          frame.setSize(200, 200);
          frame.setVisible(true);
        });
    try {
      CompletableFuture<Boolean> agreed =
          CompletableFuture.supplyAsync(
              () -> {
                try (CapturingDriver driver = CapturingDriver.open(false)) {
                  return new Comparison(driver, Comparison.Options.SUMMARY)
                      .compare(Sample.TORUS.document())
                      .total()
                      .agree();
                }
              });
      do {
        SwingUtilities.invokeAndWait(panel::display);
      } while (!agreed.isDone());
      assertTrue(agreed.get());
      SwingUtilities.invokeAndWait(panel::display);
      assertTrue(panel.getContext().isCreated());
    } finally {
      SwingUtilities.invokeAndWait(frame::dispose);
    }
  }
}
