package org.patchbench.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.patchbench.mesh.Mesh;

/** The rows on meshing and export. */
final class MeshRows {
  /** Gives the teapot just over two million triangles. */
  private static final int EXPORT_GRID = 177;

  private MeshRows() {}

  static void adaptive(Table table) throws Exception {
    double seconds = Jmh.run(MeshBenchmark.class, "adaptive").seconds();
    JsonNode peer =
        new Program("target/peers/occt-mesh", Teapots.file(), MeshBenchmark.TOLERANCE).json();
    Mesh mesh = new MeshBenchmark().adaptive();
    double peerSeconds = peer.get("seconds").asDouble();
    double peerDeviation = peer.get("deviation").asDouble();
    int peerTriangles = peer.get("triangles").asInt();
    table.atLeast(
        "Adaptive mesh at 0.001",
        Table.times(seconds, "BRepMesh", peerSeconds),
        peerSeconds / seconds,
        10);
    table.add(
        "- triangles (deviation)",
        "%d (%s); BRepMesh %d (%s)"
            .formatted(
                mesh.triangleCount(),
                Table.number(mesh.deviation()),
                peerTriangles,
                Table.number(peerDeviation)),
        Table.ratio((double) mesh.triangleCount() / peerTriangles),
        "no more of either",
        mesh.triangleCount() <= peerTriangles && mesh.deviation() <= peerDeviation);
  }

  /** Ours starts from the patches; assimp is given the finished mesh as binary glTF. */
  static void export(Table table) throws Exception {
    Path binary = Program.SCRATCH.resolve("mesh.glb");
    Path ours = Program.SCRATCH.resolve("ours.obj");
    Path theirs = Program.SCRATCH.resolve("assimp.obj");
    Path copy = Program.SCRATCH.resolve("copy.obj");
    convert(binary).output();
    convert(ours).output();
    byte[] bytes = Files.readAllBytes(ours);
    double[] times =
        Program.medians(
            3,
            List.of(
                convert(ours)::seconds,
                new Program("assimp", "export", binary, theirs)::seconds,
                () -> secondsToWrite(bytes, copy)));
    long faces = faces(ours);
    Check.that(
        faces >= 1_990_000 && faces == faces(theirs), "the two OBJ files differ in their faces");
    table.atLeast(
        "OBJ of " + faces + " triangles, -Xmx512m",
        Table.times(times[0], "assimp", times[1]),
        times[1] / times[0],
        2);
    table.note(
        "- over the limit",
        Table.times(times[0], "writing " + bytes.length / 1_000_000 + " MB alone", times[2]),
        times[0] / times[2]);
  }

  private static Program convert(Path out) {
    return new Program(
        Program.JAVA,
        "-Xmx512m",
        "-jar",
        Program.JAR,
        "convert",
        Teapots.file(),
        out,
        "--grid",
        EXPORT_GRID);
  }

  /** Through to the disk, as every file of ours is. */
  private static double secondsToWrite(byte[] bytes, Path file) throws IOException {
    Files.deleteIfExists(file);
    long start = System.nanoTime();
    Files.write(file, bytes);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.force(true);
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }

  private static long faces(Path obj) throws IOException {
    try (Stream<String> lines = Files.lines(obj)) {
      return lines.filter(line -> line.startsWith("f ")).count();
    }
  }
}
