package org.patchbench.io.mesh.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.patchbench.io.internal.Target;
import org.patchbench.mesh.internal.Elements;

/** Binary PLY: faces, edges or bare vertices, with the texture beside it. */
public final class PlyWriter {
  private PlyWriter() {}

  public static void write(Exported exported, Target target) throws IOException {
    Part part = exported.onePart("a PLY file");
    Elements elements = part.elements;
    Optional<String> image = TextureFile.writeBeside(exported.appearance.texture(), target);
    VertexTable table = new VertexTable(part, image.isPresent(), part.hasColors());
    boolean doubles = exported.needsDoubles();
    Output out = new Output(target, (long) table.rows() + elements.count());
    out.text("ply\nformat binary_little_endian 1.0\ncomment Patchbench mesh, z up\n");
    out.text(image.map(name -> "comment TextureFile " + name + "\n").orElse(""));
    out.text(
        "element vertex "
            + table.rows()
            + "\n"
            + properties(doubles ? "double" : "float", "x", "y", "z"));
    out.text(part.hasNormals() ? properties("float", "nx", "ny", "nz") : "");
    out.text(table.texCoords.length > 0 ? properties("float", "s", "t") : "");
    out.text(table.colors.length > 0 ? properties("uchar", "red", "green", "blue", "alpha") : "");
    if (elements.arity() == 3) {
      out.text(
          "element face "
              + elements.count()
              + "\n"
              + properties("list uchar int", "vertex_indices"));
    } else if (elements.arity() == 2) {
      out.text("element edge " + elements.count() + "\n" + properties("int", "vertex1", "vertex2"));
    }
    out.text("end_header\n");
    for (int row = 0; row < table.rows(); row++) {
      writeVertex(out, table, row, doubles);
    }
    for (int element = 0; elements.arity() > 1 && element < elements.count(); element++) {
      if (elements.arity() == 3) {
        out.put(3);
      }
      for (int corner = 0; corner < elements.arity(); corner++) {
        out.binary(table.row(element, corner));
      }
      out.next();
    }
    out.flush();
  }

  private static String properties(String type, String... names) {
    return Arrays.stream(names)
        .map(name -> "property " + type + " " + name + "\n")
        .collect(Collectors.joining());
  }

  private static void writeVertex(Output out, VertexTable table, int row, boolean doubles)
      throws IOException {
    int vertex = table.vertex(row);
    if (doubles) {
      out.doubles(table.position(row));
    } else {
      out.floats(table.position(row));
    }
    if (table.elements.arity() == 3) {
      out.floats(table.elements.normal(vertex));
    }
    if (table.texCoords.length > 0) {
      out.single(table.texCoords[2 * vertex]).single(table.texCoords[2 * vertex + 1]);
    }
    for (int k = 0; k < 4 && table.colors.length > 0; k++) {
      out.put(Math.round(255 * table.colors[4 * vertex + k]));
    }
    out.next();
  }
}
