package org.patchbench.io.mesh.internal;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Patch;
import org.patchbench.io.FormatException;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.Words;
import org.patchbench.mesh.Mesh;
import org.patchbench.mesh.internal.AdaptiveMesher;
import org.patchbench.mesh.internal.Elements;
import org.patchbench.mesh.internal.UniformMesher;
import org.patchbench.mesh.internal.Wires;
import org.patchbench.model.Appearance;
import org.patchbench.model.Attribute;
import org.patchbench.model.Document;
import org.patchbench.model.MeshMode;
import org.patchbench.model.Meshing;
import org.patchbench.model.Shape;

/** What of a document goes into a mesh file: its visible shapes, each over its whole domain. */
public final class Exported {
  /** A writer that may be cancelled while it meshes. */
  @FunctionalInterface
  public interface Writer {
    void write(Exported exported, Target target) throws IOException;
  }

  /** Rounding past this fraction of the smallest shape would show. */
  private static final double VISIBLE_ROUNDING = 1e-4;

  final Appearance appearance;
  final MeshMode mode;
  private final Document document;
  private final Target target;
  private final int[] patches;
  private final int[] curves;

  private Exported(Document document, Target target) {
    this.document = document;
    this.target = target;
    appearance = document.appearance();
    mode = document.meshing().mode();
    patches = visible(document, Shape.Kind.SURFACE);
    curves = visible(document, Shape.Kind.CURVE);
  }

  /** The triangles that an export of the document holds, for telling the user beforehand. */
  public static Mesh mesh(Document document, OptionalDouble tolerance) {
    List<Patch> patches = geometry(document, visible(document, Shape.Kind.SURFACE));
    Meshing grid = document.meshing();
    return tolerance.isPresent()
        ? Mesh.adaptive(patches, tolerance.getAsDouble())
        : Mesh.uniform(patches, grid.uSegments(), grid.vSegments());
  }

  public static void write(Document document, Target target, Writer writer) throws IOException {
    Exported exported = new Exported(document, target);
    exported.warn(Shape::hidden, "hidden shape", "left out ", "");
    exported.warn(
        shape ->
            !shape.hidden()
                && (shape.evaluation().range() != null
                    || !shape.gridDomain().equals(shape.domain())),
        "shape",
        "meshed ",
        " whole, ignoring the grid domain and index range");
    exported.warn(
        shape -> !shape.hidden() && shape.maps().containsKey(Attribute.NORMAL),
        "NORMAL map",
        "left out ",
        "; a mesh has the surface's own normals");
    try {
      writer.write(exported, target);
    } catch (CancellationException e) {
      throw (InterruptedIOException) new InterruptedIOException(e.getMessage()).initCause(e);
    }
  }

  private void warn(Predicate<Shape> which, String noun, String before, String after) {
    long count = document.shapes().stream().filter(which).count();
    if (count > 0) {
      target.warn(before + Words.count(count, noun) + after);
    }
  }

  private static int[] visible(Document document, Shape.Kind kind) {
    return IntStream.range(0, document.shapes().size())
        .filter(index -> document.shape(index).kind() == kind && !document.shape(index).hidden())
        .toArray();
  }

  private static List<Patch> geometry(Document document, int[] indices) {
    return Arrays.stream(indices).mapToObj(index -> document.shape(index).patch()).toList();
  }

  /** The patches and then the curves in the document's mode, without a part that is empty. */
  List<Part> parts() throws FormatException {
    return filled(List.of(surfaces(mode), curves()));
  }

  /** For a format that holds one kind of element: curves only where there are no patches. */
  Part onePart(String format) throws FormatException {
    List<Part> parts = parts();
    if (parts.size() > 1) {
      leaveOutCurves(format + " holds patches or curves, not both");
    }
    return parts.get(0);
  }

  /** For a format that holds nothing else. */
  Part triangles(String format) throws FormatException {
    String reason = format + " holds only triangles";
    if (patches.length == 0 && curves.length > 0) {
      throw target.refusal(reason + ", and there are only curves to write");
    }
    if (mode != MeshMode.FILL) {
      target.warn(reason + ", so the mode " + mode + " is ignored");
    }
    leaveOutCurves(reason);
    return filled(List.of(surfaces(MeshMode.FILL))).get(0);
  }

  private void leaveOutCurves(String reason) {
    warn(shape -> shape.isCurve() && !shape.hidden(), "curve", "left out ", ": " + reason);
  }

  private List<Part> filled(List<Part> parts) throws FormatException {
    List<Part> filled = parts.stream().filter(part -> part.elements.count() > 0).toList();
    if (filled.isEmpty()) {
      throw target.refusal(
          patches.length + curves.length == 0
              ? "there is no visible shape to write"
              : "there is nothing to write: no patch has an area");
    }
    return filled;
  }

  private Part surfaces(MeshMode as) {
    List<Patch> geometry = geometry(document, patches);
    Meshing grid = document.meshing();
    OptionalDouble tolerance = target.options().tolerance();
    int arity = as == MeshMode.POINT ? 1 : 2;
    if (as != MeshMode.FILL) {
      Elements wires =
          tolerance.isPresent()
              ? Wires.of(
                  AdaptiveMesher.mesh(geometry, tolerance.getAsDouble()).elements(),
                  geometry,
                  arity)
              : Wires.grid(
                  geometry, arity, grid.uSegments(), grid.vSegments(), grid.lineSegments());
      return new Part(document, patches, wires);
    }
    Elements triangles =
        (tolerance.isPresent()
                ? AdaptiveMesher.mesh(geometry, tolerance.getAsDouble())
                : UniformMesher.mesh(geometry, grid.uSegments(), grid.vSegments()))
            .elements();
    long empty =
        IntStream.range(0, patches.length)
            .filter(n -> triangles.firstElement(n) == triangles.firstElement(n + 1))
            .count();
    if (empty > 0) {
      target.warn("left out " + Words.count(empty, "patch|es") + " without area");
    }
    return new Part(document, patches, triangles);
  }

  private Part curves() {
    Meshing grid = document.meshing();
    int segments =
        mode == MeshMode.LINE && grid.lineSegments() > 0 ? grid.lineSegments() : grid.uSegments();
    return new Part(
        document,
        curves,
        Wires.curves(
            geometry(document, curves),
            mode == MeshMode.POINT ? 1 : 2,
            segments,
            target.options().tolerance()));
  }

  private Stream<Box> boxes() {
    return document.shapes().stream()
        .filter(shape -> !shape.hidden())
        .map(shape -> shape.patch().netBounds());
  }

  /** The size of the smallest shape that is more than a point, which coordinates must resolve. */
  double detail() {
    return boxes().mapToDouble(Box::diagonal).filter(size -> size > 0).min().orElse(1);
  }

  /** Whether single precision is too coarse, as it is for a small shape far from the origin. */
  boolean needsDoubles() {
    double reach = reach();
    return reach > Float.MAX_VALUE || Math.ulp((float) reach) > VISIBLE_ROUNDING * detail();
  }

  /** For a format that has only single precision. */
  void checkFloats(String format) throws FormatException {
    if (reach() > Float.MAX_VALUE) {
      throw target.refusal("the coordinates are too large for " + format + "'s single precision");
    }
    if (needsDoubles()) {
      target.warn(
          format
              + "'s single precision is coarse for shapes this small or this far from the origin; OBJ and PLY keep more digits");
    }
  }

  private double reach() {
    return boxes()
        .mapToDouble(box -> Math.max(box.min().length(), box.max().length()))
        .max()
        .orElse(0);
  }
}
