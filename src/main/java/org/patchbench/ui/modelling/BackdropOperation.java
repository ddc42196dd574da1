package org.patchbench.ui.modelling;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.patchbench.geometry.Vec3;
import org.patchbench.gl.Camera;
import org.patchbench.gl.ViewMode;
import org.patchbench.model.Backdrop;
import org.patchbench.ui.viewport.ViewState;
import org.patchbench.ui.window.PictureChooser;
import org.patchbench.ui.window.Workbench;

/** Places the picture that stands behind the model to be traced over. */
record BackdropOperation(Backdrop start) implements Operation {
  static final String KEY = "modelling.backdrop";
  private static final double USUAL_OPACITY = 0.6;

  /** On the document's picture, or else on one that the user is asked for. */
  static Optional<BackdropOperation> ask(Workbench bench) {
    Backdrop present = bench.workspace().document().backdrop();
    if (present != null) {
      return Optional.of(new BackdropOperation(present));
    }
    return PictureChooser.ask(bench, KEY + ".title")
        .map(
            file -> {
              Backdrop.Facing facing =
                  switch (bench.viewport().view().destination().viewAxis().orElse(1)) {
                    case 0 -> Backdrop.Facing.SIDE;
                    case 2 -> Backdrop.Facing.TOP;
                    default -> Backdrop.Facing.FRONT;
                  };
              face(bench, facing);
              return new BackdropOperation(
                  new Backdrop(file, facing, Vec3.ZERO, Sizes.ofModel(bench, 1), USUAL_OPACITY));
            });
  }

  @Override
  public String key() {
    return KEY;
  }

  @Override
  public Edit prepare(Workbench bench, Options options) {
    DoubleSupplier width = options.length("width", start.width());
    Supplier<Vec3> center =
        options.vector("center", start.center(), Sizes.round(start.width() / 50));
    DoubleSupplier opacity = options.slider("opacity", start.opacity(), 1);
    Supplier<Backdrop.Facing> facing = options.choice("facing", start.facing());
    Set<Backdrop.Facing> faced = EnumSet.of(start.facing());
    options.onChange(
        () -> {
          if (faced.add(facing.get())) {
            faced.retainAll(Set.of(facing.get()));
            face(bench, facing.get());
          }
        });
    AtomicReference<Path> file = new AtomicReference<>(start.file());
    options
        .form()
        .button(
            Options.key("picture"),
            () ->
                PictureChooser.ask(bench, KEY + ".title")
                    .ifPresent(
                        chosen -> {
                          file.set(chosen);
                          options.changed();
                        }));
    return state -> {
      Path path = Objects.requireNonNull(file.get());
      return new Result(
          state.with(
              state
                  .document()
                  .withBackdrop(
                      new Backdrop(
                          path,
                          facing.get(),
                          center.get(),
                          width.getAsDouble(),
                          opacity.getAsDouble()))),
          String.valueOf(path.getFileName()));
    };
  }

  /** Tracing wants the picture square on. */
  private static void face(Workbench bench, Backdrop.Facing facing) {
    ViewState view = bench.viewport().view();
    Camera.Direction direction =
        switch (facing) {
          case FRONT -> Camera.Direction.FRONT;
          case SIDE -> Camera.Direction.SIDE;
          case TOP -> Camera.Direction.TOP;
        };
    if (view.mode() != ViewMode.QUAD) {
      view.flyTo(view.destination().from(direction).withPerspective(false));
    }
  }
}
