package org.patchbench.gl;

import java.awt.Rectangle;
import java.util.List;
import java.util.stream.IntStream;
import org.patchbench.gl.Pane.Side;

/** The ways to divide the panel into panes. */
public enum ViewMode {
  NATIVE,
  JAVA,
  SPLIT,
  /** One picture, the driver's left of a divider and Java's right of it. */
  WIPE,
  /** Java's surface, coloured by its difference from the driver's. */
  DIFF,
  /** Top, front, side and the free camera, all around one target. */
  QUAD;

  /** {@code wipe} is the divider's place as a fraction of the width. */
  public List<Pane> panes(Camera camera, int width, int height, double wipe) {
    Rectangle all = new Rectangle(width, height);
    int half = width / 2;
    return switch (this) {
      case NATIVE -> List.of(new Pane(Side.NATIVE, camera, all));
      case JAVA, DIFF -> List.of(new Pane(Side.JAVA, camera, all));
      case SPLIT ->
          List.of(
              new Pane(Side.NATIVE, camera, new Rectangle(half, height)),
              new Pane(Side.JAVA, camera, new Rectangle(width - half, 0, half, height)));
      case WIPE -> {
        int divider = (int) Math.round(wipe * width);
        yield List.of(
            new Pane(Side.NATIVE, camera, all, new Rectangle(divider, height)),
            new Pane(Side.JAVA, camera, all, new Rectangle(divider, 0, width - divider, height)));
      }
      case QUAD -> {
        Camera flat = camera.withPerspective(false);
        List<Camera> cameras =
            List.of(
                flat.from(Camera.Direction.TOP),
                camera,
                flat.from(Camera.Direction.FRONT),
                flat.from(Camera.Direction.SIDE));
        int middle = height / 2;
        yield IntStream.range(0, 4)
            .mapToObj(
                n ->
                    new Pane(
                        Side.JAVA,
                        cameras.get(n),
                        new Rectangle(
                            n % 2 * (width - half), n / 2 * (height - middle), half, middle)))
            .toList();
      }
    };
  }
}
