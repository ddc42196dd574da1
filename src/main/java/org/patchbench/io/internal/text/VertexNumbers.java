package org.patchbench.io.internal.text;

import org.patchbench.geometry.Vec3;
import org.patchbench.io.internal.Doubles;

/** Numbers distinct positions from 1, in a third of the memory that a map of them would take. */
final class VertexNumbers {
  /** 2^64 over the golden ratio. Round coordinates differ in few bits, which this spreads. */
  private static final long SCATTER = 0x9E3779B97F4A7C15L;

  private final Doubles coordinates = new Doubles();

  /** An open-addressed table of numbers, at most half full; 0 is a free slot. */
  private final int[] slots;

  VertexNumbers(int mostPositions) {
    slots = new int[2 * mostPositions + 1];
  }

  /** The number that the position has, or else the next one. */
  int numberOf(Vec3 position) {
    long hash = 0;
    for (int k = 0; k < 3; k++) {
      hash = (hash ^ Double.doubleToLongBits(position.get(k))) * SCATTER;
      hash ^= hash >>> 32;
    }
    int slot = Math.floorMod(hash, slots.length);
    while (slots[slot] != 0 && !position(slots[slot]).equals(position)) {
      slot = (slot + 1) % slots.length;
    }
    if (slots[slot] == 0) {
      coordinates.add(position);
      slots[slot] = count();
    }
    return slots[slot];
  }

  int count() {
    return coordinates.size() / 3;
  }

  Vec3 position(int number) {
    return coordinates.position(3 * (number - 1));
  }
}
