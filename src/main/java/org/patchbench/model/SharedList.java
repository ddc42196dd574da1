package org.patchbench.model;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable list as a shallow tree. Replacing an element, and finding which were replaced, cost
 * the logarithm of the size, which keeps a drag step and an undo step small on any model.
 */
final class SharedList<T> extends AbstractList<T> implements RandomAccess {
  private static final int BITS = 5;
  private static final int WIDTH = 1 << BITS;

  private final Object[] root;
  private final int rootShift;
  private final int size;

  private SharedList(Object[] root, int rootShift, int size) {
    this.root = root;
    this.rootShift = rootShift;
    this.size = size;
  }

  static <T> SharedList<T> copyOf(List<T> elements) {
    if (elements instanceof SharedList<T> shared) {
      return shared;
    }
    Object[] level = elements.toArray();
    int shift = 0;
    for (; level.length > WIDTH; shift += BITS) {
      Object[] parents = new Object[(level.length + WIDTH - 1) / WIDTH];
      for (int n = 0; n < parents.length; n++) {
        parents[n] = Arrays.copyOfRange(level, n * WIDTH, Math.min(level.length, (n + 1) * WIDTH));
      }
      level = parents;
    }
    return new SharedList<>(level, shift, elements.size());
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  @SuppressWarnings("unchecked") // The leaves hold only T.
  public T get(int index) {
    Objects.checkIndex(index, size);
    Object[] node = root;
    for (int shift = rootShift; shift > 0; shift -= BITS) {
      node = (Object[]) node[(index >> shift) % WIDTH];
    }
    return (T) node[index % WIDTH];
  }

  SharedList<T> with(int index, T element) {
    Objects.checkIndex(index, size);
    return new SharedList<>(replaced(root, rootShift, index, element), rootShift, size);
  }

  private static Object[] replaced(Object[] node, int shift, int index, Object element) {
    int slot = (index >> shift) % WIDTH;
    Object[] copy = node.clone();
    copy[slot] =
        shift == 0 ? element : replaced((Object[]) node[slot], shift - BITS, index, element);
    return copy;
  }

  /** Looks only at the elements that the lists do not share. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedList<?> list
        ? size == list.size && Arrays.deepEquals(root, list.root)
        : super.equals(other);
  }

  @Override
  public int hashCode() {
    return super.hashCode();
  }

  /** Reports, in order, each index at which a list of the same size holds another object. */
  void forEachDifference(SharedList<T> other, IntConsumer action) {
    visit(root, other.root, rootShift, 0, action);
  }

  private static void visit(Object[] a, Object[] b, int shift, int first, IntConsumer action) {
    for (int slot = 0; slot < a.length; slot++) {
      if (a[slot] == b[slot]) {
        continue;
      }
      if (shift == 0) {
        action.accept(first + slot);
      } else {
        visit(
            (Object[]) a[slot], (Object[]) b[slot], shift - BITS, first + (slot << shift), action);
      }
    }
  }
}
