package org.patchbench.mesh;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;
import org.patchbench.mesh.internal.AdaptiveMesher;
import org.patchbench.mesh.internal.Elements;
import org.patchbench.mesh.internal.Limits;
import org.patchbench.mesh.internal.Triangles;
import org.patchbench.mesh.internal.UniformMesher;

/**
 * Patches as welded triangles. Immutable.
 *
 * <p>A triangle has three <em>vertices</em>, counter-clockwise seen from their normals' side. A
 * vertex belongs to one patch and has its own normal and (u, v). Where patches meet, their vertices
 * share one <em>position</em>. No triangle has zero area and every normal has length 1.
 *
 * <p>Meshing throws {@link IllegalArgumentException}, with a message for the user, before it
 * allocates a mesh that is too large, and {@link java.util.concurrent.CancellationException} when
 * its thread is interrupted.
 */
public final class Mesh {
  /** The most vertices that a mesh may have. */
  public static final int MAX_VERTICES = Limits.MAX_VERTICES;

  private final Elements elements;
  private final boolean watertight;

  /** Holds on to the mesher's working state until it has been asked once. */
  private DoubleSupplier deviation;

  private Mesh(Triangles triangles) {
    watertight = triangles.watertight();
    deviation = triangles.deviation();
    elements = triangles.elements();
  }

  /** The same grid on every patch. */
  public static Mesh uniform(List<Patch> patches, int uSegments, int vSegments) {
    return new Mesh(UniformMesher.mesh(List.copyOf(patches), uSegments, vSegments));
  }

  /** A mesh with no point further than {@code tolerance}, in model units, from the surface. */
  public static Mesh adaptive(List<Patch> patches, double tolerance) {
    return new Mesh(AdaptiveMesher.mesh(List.copyOf(patches), tolerance));
  }

  public int triangleCount() {
    return elements.count();
  }

  public int vertexCount() {
    return elements.vertexCount();
  }

  public int positionCount() {
    return elements.positionCount();
  }

  /** Whether every edge joins exactly two triangles, which run along it in opposite directions. */
  public boolean isWatertight() {
    return watertight;
  }

  /**
   * The furthest that the mesh strays from the surface, or its seams from their curves, measured to
   * about 1%. The first call may take longer than meshing did, and can be interrupted likewise.
   */
  public synchronized double deviation() {
    double measured = deviation.getAsDouble();
    deviation = () -> measured;
    return measured;
  }

  /** A patch's triangles run from here up to the next patch's first; the last one's to the end. */
  public int firstTriangle(int patch) {
    return elements.firstElement(patch);
  }

  /** The vertex at corner 0, 1 or 2. */
  public int vertex(int triangle, int corner) {
    return elements.vertex(
        Objects.checkIndex(triangle, triangleCount()), Objects.checkIndex(corner, 3));
  }

  /** The number of a vertex's position, which is the same for all vertices that are welded. */
  public int positionIndex(int vertex) {
    return elements.positionOf(checked(vertex));
  }

  public Vec3 position(int vertex) {
    return elements.position(positionIndex(vertex));
  }

  /** In single precision. It opposes the patch's own where a closed mesh turned the patch over. */
  public Vec3 normal(int vertex) {
    return elements.normal(checked(vertex));
  }

  /** Where the vertex lies in its patch's unit square. */
  public double u(int vertex) {
    return elements.u(checked(vertex));
  }

  public double v(int vertex) {
    return elements.v(checked(vertex));
  }

  private int checked(int vertex) {
    return Objects.checkIndex(vertex, vertexCount());
  }
}
