package org.patchbench.ui.tools;

import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyAdapter;
import java.awt.event.KeyEvent;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.patchbench.edit.Workspace;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Ground;
import org.patchbench.ui.kit.Text;
import org.patchbench.ui.window.Workbench;

/** The arrow keys move the selection. Holding one down is a single undo step. */
final class Nudge extends KeyAdapter {
  private final Workbench bench;
  private Workspace.@Nullable Draft draft;

  private Nudge(Workbench bench) {
    this.bench = bench;
  }

  static void install(Workbench bench) {
    Nudge nudge = new Nudge(bench);
    bench.viewport().addKeyListener(nudge);
    bench
        .viewport()
        .addFocusListener(
            new FocusAdapter() {
              @Override
              public void focusLost(FocusEvent event) {
                nudge.finish();
              }
            });
  }

  private Optional<Vec3> direction(KeyEvent event) {
    Camera camera = bench.viewport().view().destination();
    int across = strongestAxis(camera.right(), -1);
    Vec3 right = Vec3.ZERO.with(across, Math.signum(camera.right().get(across)));
    int upward = strongestAxis(camera.up(), across);
    Vec3 up = Vec3.ZERO.with(upward, Math.signum(camera.up().get(upward)));
    return Optional.ofNullable(
        switch (event.getKeyCode()) {
          case KeyEvent.VK_RIGHT -> right;
          case KeyEvent.VK_LEFT -> right.times(-1);
          case KeyEvent.VK_UP -> up;
          case KeyEvent.VK_DOWN -> up.times(-1);
          case KeyEvent.VK_PAGE_UP -> up.cross(right);
          case KeyEvent.VK_PAGE_DOWN -> right.cross(up);
          default -> null;
        });
  }

  private static int strongestAxis(Vec3 direction, int except) {
    return Stream.of(0, 1, 2)
        .filter(axis -> axis != except)
        .max(Comparator.comparingDouble(axis -> Math.abs(direction.get(axis))))
        .orElseThrow();
  }

  @Override
  public void keyPressed(KeyEvent event) {
    Optional<Vec3> direction = direction(event);
    if (event.isConsumed() || direction.isEmpty()) {
      return;
    }
    event.consume();
    Workspace workspace = bench.workspace();
    if (workspace.selection().points().isEmpty()) {
      return;
    }
    if (draft == null || !draft.isOpen()) {
      draft = workspace.begin(Text.of("tools.nudge"));
    }
    BigDecimal cell = Ground.spacing(bench.viewport().view().destination());
    Vec3 shift =
        direction.get().times((event.isShiftDown() ? cell : cell.movePointLeft(1)).doubleValue());
    draft.update(bench.move(workspace.selection().points()).apply(point -> point.plus(shift)));
  }

  @Override
  public void keyReleased(KeyEvent event) {
    finish();
  }

  private void finish() {
    if (draft != null) {
      draft.commit();
      draft = null;
    }
  }
}
