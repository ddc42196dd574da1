package org.patchbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "convert", mixinStandardHelpOptions = true, versionProvider = Version.class)
final class ConvertCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("convert is not built yet");
  }
}
