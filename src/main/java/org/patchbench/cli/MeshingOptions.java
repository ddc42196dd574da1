package org.patchbench.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import picocli.CommandLine.Option;

/** {@code --grid} and {@code --mode}, which override the document's settings. */
final class MeshingOptions {
  private static final Pattern GRID = Pattern.compile("(\\d{1,9})(?:[xX](\\d{1,9}))?");

  @Option(names = "--grid", paramLabel = "N[xM]", description = "Grid segments in u and v.")
  private @Nullable String grid;

  @Option(names = "--mode", paramLabel = "point|line|fill", description = "The mesh mode.")
  private @Nullable MeshMode mode;

  Document applyTo(Document document) {
    Meshing meshing = document.meshing();
    if (grid != null) {
      Matcher match = GRID.matcher(grid);
      if (!match.matches()) {
        throw new IllegalArgumentException(
            "--grid takes N or NxM, such as 20 or 7x13, not '" + grid + "'");
      }
      int u = Integer.parseInt(match.group(1));
      int v = match.group(2) == null ? u : Integer.parseInt(match.group(2));
      meshing = new Meshing(meshing.mode(), u, v, 0);
    }
    return document.withMeshing(mode == null ? meshing : meshing.withMode(mode));
  }
}
