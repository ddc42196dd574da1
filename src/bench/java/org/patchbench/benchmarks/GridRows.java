package org.patchbench.benchmarks;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.patchbench.compare.Comparison;
import org.patchbench.compare.Outcome;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.geometry.Derivatives;
import org.patchbench.geometry.Patch;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.Shape;

/** The rows on evaluating grids. */
final class GridRows {
  /**
   * In model units: OpenSubdiv works in floats, on control points several times the model's size.
   */
  private static final double PEER_POSITION = 1e-4;

  /** The distance between unit normals, which next to a pole is that error over a short tangent. */
  private static final double PEER_NORMAL = 0.02;

  private static final int TEAPOT_VERTICES = Teapots.PATCHES * GridBenchmark.VERTICES_PER_PATCH;

  private GridRows() {}

  static void teapot(Table table) throws Exception {
    Jmh java = againstDriver(table, "Teapot, 64x64, one thread", "bicubic", 30);
    double occt = peer("occt-eval");
    double osd = peer("osd-eval");
    table.atLeast(
        "- against the faster C++ peer",
        "Open CASCADE " + rate(occt) + "; OpenSubdiv " + rate(osd),
        Math.min(occt, osd) / java.seconds(),
        12);
    double perVertex = java.allocatedBytes() / TEAPOT_VERTICES;
    // The smallest object takes 16 bytes.
    table.add(
        "- allocation",
        Table.number(perVertex) + " bytes a vertex, all of it per patch",
        "",
        "none per vertex",
        perVertex < 2);
    checkAgainstDriver("A texture map for each patch", GridBenchmark.ATLAS);
    double atlas = run("java", GridBenchmark.ATLAS).seconds();
    double driver = run("driver", GridBenchmark.ATLAS).seconds();
    table.note(
        "- with a texture map for each patch",
        rate(atlas) + "; driver " + rate(driver),
        driver / atlas);
  }

  static void orders(Table table) throws Exception {
    againstDriver(table, "Rational bicubic", "rational", 20);
    againstDriver(table, "Order 8", "8", 20);
    againstDriver(table, "Order 30", "30", 20);
  }

  static void cores(Table table) throws Exception {
    int cores = Runtime.getRuntime().availableProcessors();
    double one = run("java", GridBenchmark.STACK).seconds();
    double all = run("javaParallel", GridBenchmark.STACK).seconds();
    double limit = run("writeParallel", GridBenchmark.STACK).seconds();
    table.atLeast(
        "3,200 patches on " + cores + " cores, of linear scaling",
        Table.times(all, "one thread", one),
        one / all / cores,
        0.8);
    table.note("- over the limit", Table.times(all, "writing alone", limit), all / limit);
  }

  private static void checkAgainstDriver(String work, String model) {
    try (CapturingDriver driver = CapturingDriver.open(false)) {
      Outcome outcome =
          new Comparison(driver, Comparison.Options.SUMMARY)
              .compare(GridBenchmark.document(model))
              .total();
      Check.that(
          outcome.agree() && outcome.vertices() == TEAPOT_VERTICES,
          work + ": the driver and Java disagree");
    }
  }

  private static Jmh againstDriver(Table table, String work, String model, double target)
      throws Exception {
    checkAgainstDriver(work, model);
    Jmh java = run("java", model);
    double driver = run("driver", model).seconds();
    double limit = run("write", model).seconds();
    table.atLeast(
        work, rate(java.seconds()) + "; driver " + rate(driver), driver / java.seconds(), target);
    table.note(
        "- over the limit",
        Table.times(java.seconds(), "writing alone", limit),
        java.seconds() / limit);
    return java;
  }

  private static Jmh run(String method, String model) throws Exception {
    return Jmh.run(GridBenchmark.class, method, "model", model);
  }

  private static String rate(double seconds) {
    return Table.number(TEAPOT_VERTICES / seconds / 1e6) + " M/s";
  }

  /** The peer's seconds for the teapot, once every vertex of it is found to be ours. */
  private static double peer(String name) throws Exception {
    Path dump = Program.SCRATCH.resolve(name + ".floats");
    double seconds =
        new Program("target/peers/" + name, Teapots.file(), GridBenchmark.SEGMENTS, dump)
            .json()
            .get("seconds")
            .asDouble();
    FloatBuffer theirs =
        ByteBuffer.wrap(Files.readAllBytes(dump)).order(ByteOrder.nativeOrder()).asFloatBuffer();
    Document document = GridBenchmark.document("bicubic");
    VertexBuffers ours = new VertexBuffers();
    for (Shape shape : document.shapes()) {
      DocumentCalls.of(document, shape).fill(ours);
      for (int n = 0; n < GridBenchmark.VERTICES_PER_PATCH; n++) {
        double position = distance(theirs, ours.positions(), n, 3);
        double normal = distance(theirs, ours.normals(), n, 3);
        double texCoord = distance(theirs, ours.texCoords(), n, 2);
        Check.that(
            Math.max(position, texCoord) <= PEER_POSITION
                && (normal <= PEER_NORMAL || isOnCusp(shape.patch(), ours, n)),
            name + " and Java disagree");
      }
    }
    return seconds;
  }

  /** The peers have no normal where a tangent vanishes, as on a pole. */
  private static boolean isOnCusp(Patch patch, VertexBuffers ours, int vertex) {
    Derivatives slopes =
        patch.derivativesAt(ours.texCoords()[2 * vertex], ours.texCoords()[2 * vertex + 1]);
    return slopes.du().cross(slopes.dv()).length() < PEER_POSITION;
  }

  private static double distance(FloatBuffer theirs, float[] ours, int vertex, int size) {
    double distance = 0;
    for (int k = 0; k < size; k++) {
      distance = Math.hypot(distance, theirs.get() - ours[size * vertex + k]);
    }
    return distance;
  }
}
