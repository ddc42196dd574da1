package org.patchbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "doctor", mixinStandardHelpOptions = true, versionProvider = Version.class)
final class DoctorCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("doctor is not built yet");
  }
}
