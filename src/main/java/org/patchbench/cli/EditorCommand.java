package org.patchbench.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;

@Command(name = "patchbench", mixinStandardHelpOptions = true, versionProvider = Version.class)
final class EditorCommand implements Callable<Integer> {
  @Override
  public Integer call() {
    throw new UnsupportedOperationException("the editor is not built yet");
  }
}
