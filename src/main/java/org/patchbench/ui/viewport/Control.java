package org.patchbench.ui.viewport;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something in the view itself that takes the left button before any tool does. */
interface Control extends Overlay {
  /** What a press would do, if the pointer is over this control. */
  Optional<String> hover(@Nullable Pointer pointer);

  @Nullable Gesture press(Pointer pointer);
}
