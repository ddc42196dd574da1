package org.patchbench.io;

import java.io.IOException;
import java.util.List;
import org.patchbench.io.internal.Source;
import org.patchbench.io.internal.Target;
import org.patchbench.io.internal.cad.IgesReader;
import org.patchbench.io.internal.cad.IgesWriter;
import org.patchbench.io.internal.cad.StepWriter;
import org.patchbench.io.internal.json.DocumentReader;
import org.patchbench.io.internal.json.DocumentWriter;
import org.patchbench.io.internal.json.GeomdlReader;
import org.patchbench.io.internal.text.ArrayReader;
import org.patchbench.io.internal.text.Bez;
import org.patchbench.io.internal.text.BezierView;
import org.patchbench.io.internal.text.BptReader;
import org.patchbench.io.internal.text.BptWriter;
import org.patchbench.io.internal.text.FreeformReader;
import org.patchbench.io.internal.text.FreeformWriter;
import org.patchbench.io.internal.text.Newell;
import org.patchbench.io.mesh.internal.Exported;
import org.patchbench.io.mesh.internal.GlbWriter;
import org.patchbench.io.mesh.internal.ObjWriter;
import org.patchbench.io.mesh.internal.PlyWriter;
import org.patchbench.io.mesh.internal.StlWriter;
import org.patchbench.io.program.ProgramWriter;
import org.patchbench.model.Document;

/** A file format. A format's code and libraries load only when it is used. */
public enum Format {
  DOCUMENT("patchbench", "Patchbench document", Use.BOTH, "patchbench", "json"),
  BPT("bpt", "Bezier patches (BPT)", Use.BOTH, "bpt"),
  NEWELL("newell", "Newell teaset", Use.BOTH, "newell"),
  BEZ("bez", "Bicubic patches (BEZ)", Use.BOTH, "bez"),
  BEZIER_VIEW("bv", "BezierView", Use.BOTH, "bv"),
  /** Read as free-form surfaces; written as a mesh unless {@link WriteOptions#freeform} is set. */
  OBJ("obj", "Wavefront OBJ", Use.BOTH, "obj"),
  IGES("iges", "IGES", Use.BOTH, "igs", "iges"),
  STEP("step", "STEP", Use.WRITE, "step", "stp"),
  STL("stl", "Binary STL", Use.MESH, "stl"),
  PLY("ply", "Binary PLY", Use.MESH, "ply"),
  GLB("glb", "Binary glTF", Use.MESH, "glb"),
  GEOMDL("geomdl", "NURBS-Python JSON", Use.READ, "json"),
  ARRAY("array", "Control points in C or Java source", Use.READ, "c", "h", "cpp", "java"),
  GLUT("c", "C program (GLUT)", Use.WRITE, "c"),
  JOGL("java", "Java program (JOGL)", Use.WRITE, "java"),
  PYOPENGL("py", "Python program (PyOpenGL)", Use.WRITE, "py");

  private enum Use {
    READ,
    WRITE,
    BOTH,
    MESH
  }

  private final String id;
  private final String description;
  private final Use use;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> extensions;

  Format(String id, String description, Use use, String... extensions) {
    this.id = id;
    this.description = description;
    this.use = use;
    this.extensions = List.of(extensions);
  }

  /** The name that {@code --from} and {@code --to} take. */
  public String id() {
    return id;
  }

  public String description() {
    return description;
  }

  /** In lower case and without the dot, the usual one first. */
  public List<String> extensions() {
    return extensions;
  }

  public boolean canRead() {
    return use == Use.READ || use == Use.BOTH;
  }

  public boolean canWrite() {
    return use != Use.READ;
  }

  /**
   * Whether it is written as triangles, lines or points, so that the grid or a tolerance applies.
   */
  public boolean isMesh() {
    return this == OBJ || use == Use.MESH;
  }

  Document read(Source source) throws IOException {
    return switch (this) {
      case DOCUMENT -> DocumentReader.read(source);
      case BPT -> BptReader.read(source);
      case NEWELL -> Newell.read(source);
      case BEZ -> Bez.read(source);
      case BEZIER_VIEW -> BezierView.read(source);
      case OBJ -> FreeformReader.read(source);
      case IGES -> IgesReader.read(source);
      case GEOMDL -> GeomdlReader.read(source);
      case ARRAY -> ArrayReader.read(source);
      default -> throw source.error(0, description + " files cannot be read");
    };
  }

  void write(Document document, Target target) throws IOException {
    if (this == OBJ && target.options().freeform()) {
      FreeformWriter.write(document, target);
      return;
    }
    switch (this) {
      case DOCUMENT -> DocumentWriter.write(document, target);
      case BPT -> BptWriter.write(document, target);
      case NEWELL -> Newell.write(document, target);
      case BEZ -> Bez.write(document, target);
      case BEZIER_VIEW -> BezierView.write(document, target);
      case IGES -> IgesWriter.write(document, target);
      case STEP -> StepWriter.write(document, target);
      case GLUT, JOGL, PYOPENGL -> ProgramWriter.write(document, target, extensions.get(0));
      case OBJ -> Exported.write(document, target, ObjWriter::write);
      case STL -> Exported.write(document, target, StlWriter::write);
      case PLY -> Exported.write(document, target, PlyWriter::write);
      case GLB -> Exported.write(document, target, GlbWriter::write);
      default -> throw target.refusal(description + " files cannot be written");
    }
  }
}
