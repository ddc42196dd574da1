package org.patchbench.ui.viewport;

import java.awt.Rectangle;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.Pane;
import org.patchbench.ui.kit.Text;

/** The drags and scrolls that move the camera. */
final class Navigation {
  private static final double RADIANS_PER_PIXEL = 0.008;
  private static final double ZOOM_PER_NOTCH = 1.15;
  private static final double PIXELS_PER_NOTCH = 24;

  private final ViewState view;
  private final Picker picker;

  Navigation(ViewState view, Picker picker) {
    this.view = view;
    this.picker = picker;
  }

  /** Orbits, or pans with Shift or in a pane whose direction is fixed. */
  Gesture drag(Pointer start) {
    Camera before = view.camera();
    boolean pans = start.shift() || isFixed(start.pane());
    return new Gesture() {
      @Override
      public void update(Pointer now) {
        double dx = now.x() - start.x();
        double dy = now.y() - start.y();
        view.setCamera(pans ? panned(before, start, dx, dy) : orbited(before, dx, dy));
      }

      @Override
      public void cancel() {
        view.setCamera(before);
      }

      @Override
      public String hint() {
        return Text.of(pans ? "view.panning" : "view.orbiting");
      }
    };
  }

  /**
   * Swing reports sideways scrolling as scrolling with Shift, and most systems a pinch with Ctrl.
   */
  void scroll(Pointer pointer, double notches, boolean alt) {
    Camera camera = view.camera();
    double dx = pointer.shift() ? -notches * PIXELS_PER_NOTCH : 0;
    double dy = pointer.shift() ? 0 : -notches * PIXELS_PER_NOTCH;
    if (view.isTrackpad() && !pointer.control()) {
      view.setCamera(
          alt || isFixed(pointer.pane())
              ? panned(camera, pointer, dx, dy)
              : orbited(camera, dx, dy));
    } else if (pointer.shift()) {
      view.setCamera(panned(camera, pointer, dx, dy));
    } else {
      Vec3 fixed =
          picker
              .surface(pointer)
              .map(Picker.SurfaceHit::position)
              .orElseGet(
                  () -> pointer.projection().unproject(pointer.x(), pointer.y(), camera.target()));
      view.setCamera(camera.zoomed(Math.pow(ZOOM_PER_NOTCH, notches), fixed));
    }
  }

  private boolean isFixed(Pane pane) {
    return !pane.camera().equals(view.camera());
  }

  private static Camera orbited(Camera camera, double dx, double dy) {
    double upright = camera.up().z() < -1e-9 ? -1 : 1;
    return camera.orbited(upright * dx * RADIANS_PER_PIXEL, dy * RADIANS_PER_PIXEL);
  }

  private static Camera panned(Camera camera, Pointer from, double dx, double dy) {
    Rectangle bounds = from.pane().bounds();
    return camera.lookingAt(
        from.projection()
            .unproject(bounds.getCenterX() - dx, bounds.getCenterY() - dy, camera.target()),
        camera.extent());
  }
}
