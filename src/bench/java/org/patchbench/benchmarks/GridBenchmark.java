package org.patchbench.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.patchbench.evaluator.DocumentCalls;
import org.patchbench.evaluator.VertexBuffers;
import org.patchbench.gl.driver.CapturingDriver;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;

/**
 * From a document to positions, unit normals and texture coordinates, each patch in its own
 * buffers.
 */
@State(Scope.Thread)
public class GridBenchmark {
  static final int SEGMENTS = 64;
  static final int VERTICES_PER_PATCH = (SEGMENTS + 1) * (SEGMENTS + 1);
  static final String STACK = "stack";
  static final String ATLAS = "atlas";
  static final int STACK_PATCHES = 3200;

  @Param("bicubic")
  public String model;

  private Document document;
  private VertexBuffers[] buffers;
  private int[] shapes;
  private float filler;

  /** The driver's context, for the one benchmark that needs a display. */
  @State(Scope.Thread)
  public static class Context {
    private CapturingDriver driver;

    @Setup
    public void open() {
      driver = CapturingDriver.open(false);
    }

    @TearDown
    public void close() {
      driver.close();
    }
  }

  static Document document(String model) {
    Document shapes =
        switch (model) {
          case STACK -> Teapots.stack(STACK_PATCHES);
          case ATLAS -> Teapots.atlas();
          default -> Teapots.variant(model);
        };
    return shapes.withMeshing(
        Meshing.DEFAULT.withMode(MeshMode.POINT).withGrid(SEGMENTS, SEGMENTS));
  }

  @Setup
  public void load() {
    document = document(model);
    shapes = IntStream.range(0, document.patchCount()).toArray();
    buffers =
        Stream.generate(VertexBuffers::new).limit(shapes.length).toArray(VertexBuffers[]::new);
    java();
  }

  @Benchmark
  public void java() {
    for (int n : shapes) {
      DocumentCalls.of(document, document.shape(n)).fill(buffers[n]);
    }
  }

  @Benchmark
  public void javaParallel() {
    DocumentCalls.fillAll(document, shapes, n -> buffers[n]);
  }

  @Benchmark
  public void driver(Context context) {
    context.driver.finish(gl -> DocumentCalls.drawAll(document, gl));
  }

  /** The limit: the same bytes written, with nothing computed. */
  @Benchmark
  public void write() {
    filler++;
    Arrays.stream(buffers).forEach(this::overwrite);
  }

  @Benchmark
  public void writeParallel() {
    filler++;
    Arrays.stream(buffers).parallel().forEach(this::overwrite);
  }

  private void overwrite(VertexBuffers out) {
    Arrays.fill(out.positions(), 0, out.positionSize() * out.vertexCount(), filler);
    Arrays.fill(out.normals(), 0, 3 * out.vertexCount(), filler);
    Arrays.fill(out.texCoords(), 0, out.texCoordSize() * out.vertexCount(), filler);
  }
}
