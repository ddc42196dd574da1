package org.patchbench.io.mesh.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Target;
import org.patchbench.mesh.internal.Elements;
import org.patchbench.model.Appearance;
import org.patchbench.model.Material;
import org.patchbench.model.Rgb;
import org.patchbench.model.Texture;

/** Wavefront OBJ as a mesh, with a material file and the image beside it when textured. */
public final class ObjWriter {
  /** Positions resolve at least this many digits of the smallest shape's size. */
  private static final int POSITION_DIGITS = 10;

  /** All that single precision gives for normals, colours and texture coordinates near 1. */
  private static final int ATTRIBUTE_DECIMALS = 7;

  /** Keeps `l` lines within what readers with a fixed line buffer take. */
  private static final int SEGMENTS_PER_LINE = 16;

  private static final String MATERIAL = "surface";

  private final Output out;
  private final int decimals;
  private final boolean colored;
  private final Set<String> groups = new HashSet<>();

  /** The numbers of the current part's first `v` and first `vt`. Only the first part has `vn`. */
  private int firstPosition = 1;

  private int firstVertex = 1;

  private ObjWriter(Exported exported, List<Part> parts, Target target) {
    out =
        new Output(
            target,
            parts.stream()
                .mapToLong(part -> 3L * part.elements.vertexCount() + part.elements.count())
                .sum());
    decimals = Math.max(0, POSITION_DIGITS - (int) Math.floor(Math.log10(exported.detail())));
    colored = parts.stream().anyMatch(Part::hasColors);
  }

  public static void write(Exported exported, Target target) throws IOException {
    List<Part> parts = exported.parts();
    ObjWriter writer = new ObjWriter(exported, parts, target);
    writer.out.text("# Patchbench mesh, z up\n");
    Optional<String> image = TextureFile.writeBeside(exported.appearance.texture(), target);
    if (image.isPresent()) {
      String library = TextureFile.stem(target) + ".mtl";
      target.companion(library).write(material(exported.appearance, image.get()).getBytes(UTF_8));
      writer.out.text("mtllib " + library + "\n");
    }
    for (Part part : parts) {
      writer.writePositions(part);
      writer.writeAttributes(part);
      writer.writeGroups(part, image.isPresent());
    }
    writer.out.flush();
  }

  private static String material(Appearance appearance, String image) {
    Material material = appearance.material();
    Rgb color =
        appearance.texture().blend() == Texture.Blend.DECAL ? new Rgb(1, 1, 1) : material.diffuse();
    return String.format(
        Locale.ROOT,
        "newmtl %s\nKd %.4f %.4f %.4f\nKs %5$.4f %5$.4f %5$.4f\nNs %6$.2f\nillum %7$d\nmap_Kd %8$s\n",
        MATERIAL,
        color.red(),
        color.green(),
        color.blue(),
        material.specular(),
        material.shininess(),
        appearance.lighting() ? 2 : 0,
        image);
  }

  /** OBJ's colours are an extension of `v`, so where patches meet the first one's colour holds. */
  private void writePositions(Part part) throws IOException {
    Elements elements = part.elements;
    float[] colors = colored ? part.colors() : new float[0];
    int[] vertexAt = new int[colored ? elements.positionCount() : 0];
    for (int vertex = elements.vertexCount() - 1; colored && vertex >= 0; vertex--) {
      vertexAt[elements.positionOf(vertex)] = vertex;
    }
    for (int position = 0; position < elements.positionCount(); position++) {
      out.put('v');
      write(elements.position(position), decimals);
      for (int k = 0; colored && k < 3; k++) {
        out.decimal(colors[4 * vertexAt[position] + k], ATTRIBUTE_DECIMALS);
      }
      out.put('\n').next();
    }
  }

  private void writeAttributes(Part part) throws IOException {
    Elements elements = part.elements;
    float[] texCoords = elements.arity() > 1 ? part.texCoords() : new float[0];
    for (int at = 0; at < texCoords.length; at += 2) {
      out.put('v')
          .put('t')
          .decimal(texCoords[at], ATTRIBUTE_DECIMALS)
          .decimal(texCoords[at + 1], ATTRIBUTE_DECIMALS)
          .put('\n')
          .next();
    }
    for (int vertex = 0; part.hasNormals() && vertex < elements.vertexCount(); vertex++) {
      out.put('v').put('n');
      write(elements.normal(vertex), ATTRIBUTE_DECIMALS);
      out.put('\n').next();
    }
  }

  private void write(Vec3 vector, int places) {
    out.decimal(vector.x(), places).decimal(vector.y(), places).decimal(vector.z(), places);
  }

  private void writeGroups(Part part, boolean textured) throws IOException {
    Elements elements = part.elements;
    for (int shape = 0; shape < part.shapeCount(); shape++) {
      int end = elements.firstElement(shape + 1);
      int element = elements.firstElement(shape);
      if (element < end) {
        out.text(
            "g " + uniqueName(part.label(shape)) + (textured ? "\nusemtl " + MATERIAL : "") + "\n");
      }
      while (element < end) {
        out.put("plf".charAt(elements.arity() - 1));
        for (int corner = 0; corner < elements.arity(); corner++) {
          writeCorner(elements, elements.vertex(element, corner));
        }
        int last = Math.min(end, element + SEGMENTS_PER_LINE);
        element++;
        while (elements.arity() == 2
            && element < last
            && elements.vertex(element, 0) == elements.vertex(element - 1, 1)) {
          writeCorner(elements, elements.vertex(element++, 1));
        }
        out.put('\n').next();
      }
    }
    firstPosition += elements.positionCount();
    firstVertex += elements.vertexCount();
  }

  /** `p` takes v, `l` takes v/vt, and `f` takes v/vt/vn. */
  private void writeCorner(Elements elements, int vertex) {
    out.put(' ').whole((long) firstPosition + elements.positionOf(vertex));
    for (int more = 1; more < elements.arity(); more++) {
      out.put('/').whole((long) firstVertex + vertex);
    }
  }

  /** Readers merge groups of one name. */
  private String uniqueName(String label) {
    String name = TextureFile.word(label);
    while (!groups.add(name)) {
      name += "_" + groups.size();
    }
    return name;
  }
}
