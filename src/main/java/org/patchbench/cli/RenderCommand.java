package org.patchbench.cli;

import java.awt.Dimension;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Quantity;
import org.patchbench.compare.Report;
import org.patchbench.gl.Camera;
import org.patchbench.gl.DiffShading;
import org.patchbench.gl.Palette;
import org.patchbench.gl.Pane;
import org.patchbench.gl.Scene;
import org.patchbench.gl.Shading;
import org.patchbench.gl.Still;
import org.patchbench.gl.ViewMode;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.io.internal.AtomicFile;
import org.patchbench.model.Document;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "render",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    sortOptions = false,
    description = "Write a picture, as the editor draws it.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class RenderCommand implements Callable<Integer> {
  private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");

  @Spec private CommandSpec spec;
  @Mixin private DocumentArgument input;

  @Parameters(index = "1", paramLabel = "OUT.png", description = "The picture to write.")
  private String output;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      defaultValue = "java",
      description = "java (the default), native, split, wipe, diff or quad.")
  private ViewMode view;

  @Option(
      names = "--quantity",
      paramLabel = "NAME",
      defaultValue = "position",
      description = "What the diff view shows: position (the default), normal, color or texCoord.")
  private String quantity;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      defaultValue = "800x600",
      description = "In pixels; 800x600 by default.")
  private String size;

  @Mixin private MeshingOptions meshing;

  @Option(names = "--guides", description = "Also draw the control net and the ground grid.")
  private boolean guides;

  @Option(names = "--light", description = "Use the light theme's colours.")
  private boolean light;

  @Override
  public Integer call() throws IOException {
    Dimension pixels = pixels();
    Quantity shown = quantity();
    if (!output.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new IllegalArgumentException(
          output + ": pictures are PNG, so the name must end in .png");
    }
    Document document = meshing.applyTo(input.load());
    List<Pane> panes = view.panes(Camera.of(document), pixels.width, pixels.height, 0.5);
    Scene scene =
        new Scene(
            document,
            document.netBounds(),
            panes,
            light ? Palette.LIGHT : Palette.DARK,
            view == ViewMode.DIFF ? differences(document, shown) : Shading.Style.DOCUMENT,
            guides,
            guides,
            List.of());
    Still still = Still.of(scene, pixels, 1);
    AtomicFile.write(PathArgument.of(output), still::writePng);
    still.notes().forEach(note -> spec.commandLine().getErr().println("warning: " + note));
    return Main.DONE;
  }

  private Shading differences(Document document, Quantity shown) {
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      Report report =
          new Comparison(driver, Comparison.Options.PER_VERTEX)
              .compare(DiffShading.asDrawn(document));
      report
          .total()
          .problems()
          .forEach(problem -> spec.commandLine().getErr().println("warning: " + problem));
      return DiffShading.of(report, shown);
    }
  }

  private Quantity quantity() {
    return Arrays.stream(Quantity.values())
        .filter(each -> each.id().equalsIgnoreCase(quantity))
        .findAny()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "--quantity takes position, normal, color or texCoord, not '"
                        + quantity
                        + "'"));
  }

  private Dimension pixels() {
    Matcher match = SIZE.matcher(size);
    Dimension pixels =
        match.matches()
            ? new Dimension(Integer.parseInt(match.group(1)), Integer.parseInt(match.group(2)))
            : new Dimension();
    if (Math.min(pixels.width, pixels.height) < 2
        || Math.max(pixels.width, pixels.height) > Still.MAX_SIDE) {
      throw new IllegalArgumentException(
          "--size takes WxH, each from 2 to " + Still.MAX_SIDE + ", not '" + size + "'");
    }
    return pixels;
  }
}
