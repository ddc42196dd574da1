package org.patchbench.ui.files;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.geometry.Box;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Marks;
import org.patchbench.gl.Palette;
import org.patchbench.mesh.Mesh;
import org.patchbench.ui.kit.Text;

/** The mesh that an export would write: its figures and its edges, made in the background. */
final class MeshPreview {
  /** More edges than this would fill every pixel, and slow the view. */
  static final int MAX_DRAWN_TRIANGLES = 200_000;

  /** Lets a drag or a held arrow key come to rest first. */
  private static final int REST_MILLIS = 120;

  /** A middle tone, which shows on a lit surface and on either background. */
  private static final Color EDGE_COLOR = Palette.faded(new Color(0x0b7f73), 0.55);

  /**
   * A deviation, as a fraction of the mesh's size, past which edges sink under the drawn surface.
   * They are then shown through it; finer meshes are clearer without their far side.
   */
  private static final double SUNKEN = 3e-3;

  sealed interface Result {}

  record Figures(int triangles, double deviation, boolean watertight, List<Marks> edges)
      implements Result {}

  record Refusal(String reason) implements Result {}

  private final Runnable listener;
  private final Timer rest = new Timer(REST_MILLIS, event -> begin());
  private @Nullable Supplier<Mesh> wanted;
  private @Nullable Thread worker;
  private @Nullable Result result;

  /** The listener hears on the event thread when a result has come. */
  MeshPreview(Runnable listener) {
    this.listener = listener;
    rest.setRepeats(false);
  }

  /** Empty until the mesh asked for last is measured. */
  Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** The supplier is called on another thread. */
  void request(Supplier<Mesh> mesh) {
    clear();
    wanted = mesh;
    rest.restart();
  }

  void clear() {
    rest.stop();
    wanted = null;
    result = null;
    if (worker != null) {
      worker.interrupt();
      worker = null;
    }
  }

  private void begin() {
    Supplier<Mesh> mesh = Objects.requireNonNull(wanted);

    worker =
        new Thread(
            () -> {
              Result measured = measure(mesh);
              Thread finished = Thread.currentThread();
              SwingUtilities.invokeLater(
                  () -> {
                    if (finished.equals(worker)) {
                      result = measured;
                      listener.run();
                    }
                  });
            },
            "mesh preview");
    worker.setDaemon(true);
    worker.start();
  }

  private static Result measure(Supplier<Mesh> source) {
    try {
      Mesh mesh = source.get();
      return new Figures(
          mesh.triangleCount(),
          mesh.deviation(),
          mesh.isWatertight(),
          mesh.triangleCount() > MAX_DRAWN_TRIANGLES ? List.of() : List.of(edges(mesh)));
    } catch (IllegalArgumentException | CancellationException e) {
      return new Refusal(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return new Refusal(Text.of("export.outOfMemory"));
    }
  }

  private static Marks edges(Mesh mesh) {
    float[] xyz = new float[18 * mesh.triangleCount()];
    Box bounds = Box.EMPTY;
    for (int end = 0; end < xyz.length / 3; end++) {
      Vec3 position = mesh.position(mesh.vertex(end / 6, (end % 6 + 1) / 2 % 3));
      bounds = bounds.including(position);
      for (int axis = 0; axis < 3; axis++) {
        xyz[3 * end + axis] = (float) position.get(axis);
      }
    }
    boolean sunken = mesh.deviation() > SUNKEN * bounds.diagonal();
    return new Marks(Marks.Kind.LINES, xyz, EDGE_COLOR, 1, sunken ? 0.7f : 0);
  }
}
