package org.patchbench.ui.viewport;

import org.jspecify.annotations.Nullable;

/** What the left mouse button does. Navigation works the same under every tool. */
public interface Tool extends Overlay {
  /** The mouse is here with no button down, or has left. Returns what a press would do. */
  String hover(@Nullable Pointer pointer);

  /** The drag that a press starts, or null if the press is all there is to it. */
  @Nullable Gesture press(Pointer pointer, int clickCount);

  /** Returns whether the tool took the key. */
  default boolean key(int keyCode) {
    return false;
  }

  /** Another tool takes over. */
  default void leave() {}
}
