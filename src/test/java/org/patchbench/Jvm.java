package org.patchbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Command lines for a process of its own, on the JDK and the class path of the tests. */
public final class Jvm {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  private Jvm() {}

  /** Starts quickly, and has the access that the jar's manifest grants JOGL. */
  public static List<String> command(List<String> options, String mainClass, String... args) {
    List<String> command =
        new ArrayList<>(
            List.of(
                JAVA,
                "-XX:TieredStopAtLevel=1",
                "--add-exports=java.desktop/sun.awt=ALL-UNNAMED",
                "--enable-native-access=ALL-UNNAMED"));
    command.addAll(options);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), mainClass));
    command.addAll(List.of(args));
    return command;
  }
}
