package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Rainflow counting after ASTM E1049, 5.4.4, of values as they come. What is left at the end counts
 * as half cycles.
 *
 * @param <T> what each value carries along, such as its time
 */
final class Rainflow<T> {
  /** Only a vibration that dies away for so many reversals fills the stack. */
  private static final int DEEPEST = 1 << 14;

  private final Recorder<T> recorder;
  private final List<T> tags = new ArrayList<>();
  private double[] stack = new double[64];
  private int size;
  private double newest;
  private @Nullable T newestTag;
  private int direction;

  /** Keeps the cycles. */
  @FunctionalInterface
  interface Recorder<T> {
    /** A whole cycle or half of one, between two reversals in their order. */
    void cycle(double from, T start, double to, T end, boolean whole);
  }

  Rainflow(Recorder<T> recorder) {
    this.recorder = recorder;
  }

  void add(double value, T tag) {
    if (newestTag != null) {
      if (value == newest) {
        return;
      }
      int way = value > newest ? 1 : -1;
      if (way != direction) {
        reversal(newest, newestTag);
        direction = way;
      }
    }
    newest = value;
    newestTag = tag;
  }

  /** Ends the record. */
  void finish() {
    if (newestTag != null) {
      reversal(newest, newestTag);
    }
    for (int i = 0; i + 1 < size; i++) {
      count(i, false);
    }
  }

  private void reversal(double value, T tag) {
    while (size >= 2
        && Math.abs(value - stack[size - 1]) >= Math.abs(stack[size - 1] - stack[size - 2])) {
      count(size - 2, size > 2);
      if (size > 2) {
        size -= 2;
      } else {
        move(1, 0);
        size = 1;
      }
    }
    if (size == DEEPEST) {
      closeOldest();
    } else if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    if (size == tags.size()) {
      tags.add(tag);
    }
    tags.set(size, tag);
    stack[size++] = value;
  }

  /** Counts the older half, less the largest range, as the whole cycles that they will become. */
  private void closeOldest() {
    int closed = DEEPEST / 2;
    for (int i = 2; i < 2 + closed; i += 2) {
      count(i, true);
    }
    size -= closed;
    for (int i = 2; i < size; i++) {
      move(i + closed, i);
    }
  }

  private void move(int from, int to) {
    stack[to] = stack[from];
    tags.set(to, tags.get(from));
  }

  private void count(int first, boolean whole) {
    recorder.cycle(stack[first], tags.get(first), stack[first + 1], tags.get(first + 1), whole);
  }
}
