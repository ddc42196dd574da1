package org.patchbench.gl;

import com.jogamp.opengl.GL;
import java.math.BigDecimal;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Programs.Input;

/** The grid and the axes. The grid lies in z = 0, or faces a view that runs along x or y. */
public final class Ground {
  /** In extents: how far from the target the grid has faded away. */
  static final double REACH = 3.2;

  private static final int MOST_CELLS_PER_EXTENT = 10;
  private static final int HALF_LINES = (int) Math.ceil(REACH * MOST_CELLS_PER_EXTENT) + 1;

  private final Device device;

  /** First the x axis alone, then the grid of unit cells. */
  private final Device.Store lines;

  Ground(Device device) {
    this.device = device;
    FloatBuffer ends =
        FloatBuffer.allocate(4 + 8 * (2 * HALF_LINES + 1)).put(new float[] {-1, 0, 1, 0});
    for (int n = -HALF_LINES; n <= HALF_LINES; n++) {
      ends.put(new float[] {n, -HALF_LINES, n, HALF_LINES, -HALF_LINES, n, HALF_LINES, n});
    }
    lines = device.vertices(ends.array());
  }

  /** The size of a cell at this zoom: 1, 2 or 5 times a power of ten. Snapping uses it too. */
  public static BigDecimal spacing(Camera camera) {
    double least = camera.extent() / MOST_CELLS_PER_EXTENT;
    BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(Math.log10(least)));
    return Stream.of(1, 2, 5, 10)
        .map(factor -> power.multiply(BigDecimal.valueOf(factor)))
        .filter(size -> size.doubleValue() >= least)
        .findFirst()
        .orElse(power.movePointRight(1));
  }

  void draw(Scene scene, Pane pane) {
    Camera camera = pane.camera();
    Projection projection = pane.projection();
    double reach = REACH * camera.extent();
    Programs.Program program = device.use("guide", List.of("FADING"));
    program.set("projection", projection.clipMatrix(scene.bounds()));
    program.set("pull", -0.002 * camera.extent());
    lines.feed(Input.POSITION, 2);

    int normal = camera.viewAxis().orElse(2);
    Vec3 middle = camera.target().with(normal, 0);
    Vector3d center =
        projection.modelView().transformPosition(new Vector3d(middle.x(), middle.y(), middle.z()));
    program.set("fade", center.x, center.y, center.z, reach);
    device.lineWidth(1);
    double fine = spacing(camera).doubleValue();
    for (double cell : new double[] {fine, Math.pow(10, Math.ceil(Math.log10(1.5 * fine)))}) {
      Vec3 origin =
          new Vec3(
                  Math.rint(middle.x() / cell),
                  Math.rint(middle.y() / cell),
                  Math.rint(middle.z() / cell))
              .times(cell);
      program.set(
          "modelView",
          projection.modelView(
              origin,
              Vec3.ZERO.with((normal + 1) % 3, cell),
              Vec3.ZERO.with((normal + 2) % 3, cell)));
      Guides.tint(program, scene.palette().ground(), 0.24);
      device.drawArrays(GL.GL_LINES, 2, 4 * (2 * HALF_LINES + 1));
    }
    device.lineWidth(1.5);
    for (int axis = 0; axis < 3; axis++) {
      program.set(
          "modelView",
          projection.modelView(
              Vec3.ZERO.with(axis, middle.get(axis)), Vec3.ZERO.with(axis, reach), Vec3.ZERO));
      Guides.tint(program, Palette.axis(axis), axis == normal ? 0.35 : 0.7);
      device.drawArrays(GL.GL_LINES, 0, 2);
    }
    device.unbind();
  }
}
