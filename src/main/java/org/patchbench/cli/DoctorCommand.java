package org.patchbench.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import org.patchbench.compare.Diagnosis;
import org.patchbench.compare.Driver;
import org.patchbench.compare.Quirk;
import org.patchbench.compare.ReportJson;
import org.patchbench.gl.driver.CapturingDriver;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Describes Java and the OpenGL driver, and tests the driver for known quirks.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class)
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private CaptureOption capture;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() throws IOException {
    PrintWriter out = spec.commandLine().getOut();
    String java = Runtime.version() + " (" + System.getProperty("java.vendor") + ")";
    String system = System.getProperty("os.name") + " " + System.getProperty("os.arch");
    if (!json) {
      // Printed first, since it helps most when OpenGL then fails.
      line(out, "Java", java);
      line(out, "System", system);
    }
    try (CapturingDriver driver = capture.open()) {
      Driver.Info info = driver.info();
      Set<Quirk> quirks = new Diagnosis(driver).quirks();
      if (json) {
        JsonOutput.print(
            out,
            body -> {
              body.writeStartObject();
              body.writeStringField("java", java);
              body.writeStringField("system", system);
              body.writeStringField("vendor", info.vendor());
              body.writeStringField("renderer", info.renderer());
              body.writeStringField("version", info.version());
              body.writeStringField("profile", info.profile());
              body.writeNumberField("maxEvalOrder", info.maxOrder());
              body.writeStringField("capture", info.capture());
              ReportJson.quirks(body, "quirks", quirks);
              body.writeEndObject();
            });
      } else {
        line(out, "GL vendor", info.vendor());
        line(out, "GL renderer", info.renderer());
        line(out, "GL version", info.version());
        line(out, "Profile", info.profile());
        line(out, "MAX_EVAL_ORDER", info.maxOrder());
        line(out, "Capture", info.capture());
        line(out, "Quirks found", quirks.size());
        quirks.forEach(quirk -> out.println("  " + quirk.id() + ": " + quirk.explanation()));
      }
    }
    return Main.DONE;
  }

  private static void line(PrintWriter out, String name, Object value) {
    out.printf(Locale.ROOT, "%-15s %s%n", name, value);
  }
}
