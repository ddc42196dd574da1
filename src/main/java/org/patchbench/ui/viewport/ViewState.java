package org.patchbench.ui.viewport;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.patchbench.gl.Camera;
import org.patchbench.gl.ViewMode;

/** How the document is being looked at. None of this is an undo step. */
public final class ViewState {
  private static final int FLIGHT_MILLIS = 180;
  private static final int FRAME_MILLIS = 15;

  private final List<Runnable> listeners = new ArrayList<>();
  private ViewMode mode = ViewMode.SPLIT;
  private Camera camera = Camera.DEFAULT;
  private Camera destination = camera;
  private double wipe = 0.5;
  private boolean net = true;
  private boolean ground = true;
  private boolean trackpad;
  private @Nullable Timer flight;
  private Runnable cameraListener = () -> {};

  /** Hears of every change but the camera's, which only needs a repaint. */
  public void addListener(Runnable listener) {
    listeners.add(listener);
  }

  void setCameraListener(Runnable listener) {
    cameraListener = listener;
  }

  public ViewMode mode() {
    return mode;
  }

  public void setMode(ViewMode value) {
    mode = value;
    changed();
  }

  public Camera camera() {
    return camera;
  }

  /** Where the camera will be when its flight ends, which the next change of view starts from. */
  public Camera destination() {
    return destination;
  }

  public void setCamera(Camera value) {
    stopFlight();
    destination = value;
    moveCamera(value);
  }

  /** Glides to another camera, so that the user keeps their bearings. */
  public void flyTo(Camera value) {
    stopFlight();
    destination = value;
    Camera start = camera;
    long began = System.nanoTime();
    flight =
        new Timer(
            FRAME_MILLIS,
            event -> {
              double t = (System.nanoTime() - began) / 1e6 / FLIGHT_MILLIS;
              if (t >= 1) {
                setCamera(value);
              } else {
                moveCamera(start.toward(value, t * t * (3 - 2 * t)));
              }
            });
    flight.start();
  }

  private void stopFlight() {
    if (flight != null) {
      flight.stop();
      flight = null;
    }
  }

  private void moveCamera(Camera value) {
    camera = value;
    cameraListener.run();
  }

  /** The wipe divider's place, as a fraction of the width. */
  public double wipe() {
    return wipe;
  }

  void setWipe(double value) {
    wipe = Math.max(0.02, Math.min(0.98, value));
    changed();
  }

  public boolean showsNet() {
    return net;
  }

  public void setNet(boolean value) {
    net = value;
    changed();
  }

  public boolean showsGround() {
    return ground;
  }

  public void setGround(boolean value) {
    ground = value;
    changed();
  }

  /** Whether scrolling orbits, as two fingers on a trackpad are expected to, instead of zooming. */
  public boolean isTrackpad() {
    return trackpad;
  }

  public void setTrackpad(boolean value) {
    trackpad = value;
    changed();
  }

  private void changed() {
    listeners.forEach(Runnable::run);
  }
}
