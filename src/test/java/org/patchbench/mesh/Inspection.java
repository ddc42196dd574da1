package org.patchbench.mesh;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.patchbench.geometry.Net;
import org.patchbench.geometry.Patch;
import org.patchbench.geometry.Vec3;

/** Facts about a mesh, worked out from its triangles and from de Casteljau's algorithm alone. */
final class Inspection {
  private final Mesh mesh;
  private final List<Patch> patches;
  private final Map<List<Integer>, Integer> directedEdges = new HashMap<>();

  Inspection(Mesh mesh, List<Patch> patches) {
    this.mesh = mesh;
    this.patches = patches;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        directedEdges.merge(
            List.of(
                mesh.positionIndex(mesh.vertex(triangle, corner)),
                mesh.positionIndex(mesh.vertex(triangle, (corner + 1) % 3))),
            1,
            Integer::sum);
      }
    }
  }

  long openEdges() {
    return directedEdges.keySet().stream()
        .filter(edge -> !directedEdges.containsKey(List.of(edge.get(1), edge.get(0))))
        .count();
  }

  /** Vertices - edges + faces: 2 for a sphere, 1 for a disc, 0 for a torus or a tube. */
  long euler() {
    return mesh.positionCount() - (directedEdges.size() + openEdges()) / 2 + mesh.triangleCount();
  }

  double volume() {
    return IntStream.range(0, mesh.triangleCount())
        .mapToDouble(triangle -> corner(triangle, 0).dot(area(triangle)) / 6)
        .sum();
  }

  private Vec3 corner(int triangle, int corner) {
    return mesh.position(mesh.vertex(triangle, corner));
  }

  private Vec3 area(int triangle) {
    return corner(triangle, 1)
        .minus(corner(triangle, 0))
        .cross(corner(triangle, 2).minus(corner(triangle, 0)));
  }

  /** What holds for every mesh. */
  Inspection assertSound() {
    assertTrue(
        directedEdges.values().stream().allMatch(count -> count == 1),
        "an edge is used twice in one direction");
    assertEquals(openEdges() == 0, mesh.isWatertight());
    for (int patch = 0; patch < patches.size(); patch++) {
      double size = patches.get(patch).netBounds().diagonal();
      for (int triangle = mesh.firstTriangle(patch);
          triangle < mesh.firstTriangle(patch + 1);
          triangle++) {
        assertTrue(area(triangle).length() > 1e-14 * size * size, "a face has no area");
        int vertex = mesh.vertex(triangle, triangle % 3);
        for (int corner = 0; corner < 3; corner++) {
          Vec3 normal = mesh.normal(mesh.vertex(triangle, corner));
          assertEquals(1, normal.length(), 1e-6);
          assertTrue(normal.dot(area(triangle)) > 0, "a face is clockwise");
        }
        assertEquals(
            0,
            patches
                .get(patch)
                .pointAt(mesh.u(vertex), mesh.v(vertex))
                .distanceTo(mesh.position(vertex)),
            1e-5 * size);
      }
    }
    return this;
  }

  Inspection assertClosed(int euler) {
    assertSound();
    assertEquals(0, openEdges(), "open edges");
    assertEquals(euler, euler(), "Euler characteristic");
    return this;
  }

  /** The faces that are clockwise seen from where dP/du x dP/dv points in their middle. */
  int backwardFaces() {
    int count = 0;
    for (int patch = 0; patch < patches.size(); patch++) {
      Net net = patches.get(patch).homogeneous();
      for (int triangle = mesh.firstTriangle(patch);
          triangle < mesh.firstTriangle(patch + 1);
          triangle++) {
        Vec3 uv = blend(triangle, new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, this::parameters);
        Vec3 here = at(net, uv.x(), uv.y());
        Vec3 normal =
            at(net, uv.x() + 1e-7, uv.y())
                .minus(here)
                .cross(at(net, uv.x(), uv.y() + 1e-7).minus(here));
        count += normal.dot(area(triangle)) > 0 ? 0 : 1;
      }
    }
    return count;
  }

  private Vec3 parameters(int vertex) {
    return new Vec3(mesh.u(vertex), mesh.v(vertex), 0);
  }

  /** The largest value of a distance function on a lattice of n steps on every triangle. */
  double furthest(int n, ToDoubleFunction<Vec3> distance) {
    double worst = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      for (double[] weights : lattice(n)) {
        worst = Math.max(worst, distance.applyAsDouble(blend(triangle, weights, mesh::position)));
      }
    }
    return worst;
  }

  /** The same for the distance to each triangle's own patch. */
  double deviation(int n) {
    double worst = 0;
    List<double[]> lattice = lattice(n);
    for (int patch = 0; patch < patches.size(); patch++) {
      Net net = patches.get(patch).homogeneous();
      for (int triangle = mesh.firstTriangle(patch);
          triangle < mesh.firstTriangle(patch + 1);
          triangle++) {
        for (double[] weights : lattice) {
          Vec3 uv = blend(triangle, weights, this::parameters);
          Vec3 point = blend(triangle, weights, mesh::position);
          double least = distance(net, point, uv.x(), uv.y(), worst);
          // A patch with very uneven weights has false minima, so start from the corners too.
          for (int corner = 0; corner < 3 && least > worst; corner++) {
            int vertex = mesh.vertex(triangle, corner);
            least = Math.min(least, distance(net, point, mesh.u(vertex), mesh.v(vertex), worst));
          }
          worst = Math.max(worst, least);
        }
      }
    }
    return worst;
  }

  private static List<double[]> lattice(int n) {
    List<double[]> lattice = new ArrayList<>();
    for (double i = 0; i <= n; i++) {
      for (double j = 0; i + j <= n; j++) {
        lattice.add(new double[] {i / n, j / n, (n - i - j) / n});
      }
    }
    return lattice;
  }

  private Vec3 blend(int triangle, double[] weights, IntFunction<Vec3> value) {
    Vec3 sum = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      sum = sum.plus(value.apply(mesh.vertex(triangle, corner)).times(weights[corner]));
    }
    return sum;
  }

  /**
   * Levenberg-Marquardt with difference quotients; it stops once the distance is below {@code
   * enough}.
   */
  private static double distance(Net net, Vec3 point, double u, double v, double enough) {
    Vec3 gap = point.minus(at(net, u, v));
    double damping = 1e-6;
    for (int step = 0; step < 60 && gap.length() > enough; step++) {
      Vec3 here = point.minus(gap);
      Vec3 du = at(net, u + 1e-8, v).minus(here).times(1e8);
      Vec3 dv = at(net, u, v + 1e-8).minus(here).times(1e8);
      double e = du.dot(du) * (1 + damping) + 1e-20,
          f = du.dot(dv),
          g = dv.dot(dv) * (1 + damping) + 1e-20;
      double nextU = clamped(u + (gap.dot(du) * g - gap.dot(dv) * f) / (e * g - f * f));
      double nextV = clamped(v + (gap.dot(dv) - f * (nextU - u)) / g);
      nextU = clamped(u + (gap.dot(du) - f * (nextV - v)) / e);
      Vec3 next = point.minus(at(net, nextU, nextV));
      if (next.length() < gap.length()) {
        gap = next;
        u = nextU;
        v = nextV;
        damping /= 2;
      } else {
        damping *= 10;
      }
    }
    return gap.length();
  }

  private static double clamped(double t) {
    return Math.max(0, Math.min(1, t));
  }

  private static Vec3 at(Net net, double u, double v) {
    double[] value = net.valueAt(u, v);
    return Vec3.of(value, 0).dividedBy(value[3]);
  }
}
