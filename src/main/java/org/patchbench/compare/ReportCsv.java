package org.patchbench.compare;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A report as CSV, with one row for each shape and quantity. */
public final class ReportCsv {
  private static final String HEADER =
      "patch,name,quantity,vertices,max,rms,tolerance,exceeding,u,v,quirks,problems\r\n";

  private ReportCsv() {}

  /** Leaves the writer open. */
  public static void write(Report report, Writer out) throws IOException {
    out.write(HEADER);
    for (Map.Entry<Integer, ShapeResult> shape : report.shapes().entrySet()) {
      Outcome outcome = shape.getValue().outcome();
      String quirks =
          outcome.quirks().keySet().stream().map(Quirk::id).collect(Collectors.joining(" "));
      for (Quantity quantity : Quantity.values()) {
        Errors errors = outcome.errors(quantity);
        Errors.Worst worst = errors.worst();
        out.write(
            Stream.of(
                    shape.getKey(),
                    text(report.document().label(shape.getKey())),
                    quantity.id(),
                    errors.count(),
                    errors.max(),
                    errors.rms(),
                    errors.tolerance(),
                    errors.exceeding(),
                    worst == null ? "," : worst.u() + "," + worst.v(),
                    quirks,
                    text(String.join(" ", outcome.problems())))
                .map(String::valueOf)
                .collect(Collectors.joining(",", "", "\r\n")));
      }
    }
  }

  /** Quoted, and kept from being taken for a formula by a spreadsheet. */
  private static String text(String value) {
    return (value.matches("(?s)\\s*[=+@-].*") ? "\"'" : "\"") + value.replace("\"", "\"\"") + "\"";
  }
}
