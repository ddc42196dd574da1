package org.patchbench.benchmarks;

import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.patchbench.geometry.Patch;
import org.patchbench.mesh.Mesh;
import org.patchbench.model.Shape;

/** The teapot as a welded mesh within a tolerance. */
@State(Scope.Thread)
public class MeshBenchmark {
  static final double TOLERANCE = 0.001;

  final List<Patch> patches = Teapots.one().shapes().stream().map(Shape::patch).toList();

  @Benchmark
  public Mesh adaptive() {
    return Mesh.adaptive(patches, TOLERANCE);
  }
}
