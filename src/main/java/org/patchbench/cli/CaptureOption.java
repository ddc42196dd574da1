package org.patchbench.cli;

import org.patchbench.gl.driver.CapturingDriver;
import picocli.CommandLine.Option;

/** {@code --feedback}, and the driver that it chooses. */
final class CaptureOption {
  @Option(
      names = "--feedback",
      description = "Capture through GL_FEEDBACK, as on a driver without transform feedback.")
  private boolean feedback;

  CapturingDriver open() {
    return CapturingDriver.open(feedback);
  }
}
