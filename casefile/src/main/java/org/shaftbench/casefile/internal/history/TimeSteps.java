package org.shaftbench.casefile.internal.history;

import org.shaftbench.model.internal.BadInput;

/** Refuses time that runs backwards, and a gap: one long step among even ones. */
final class TimeSteps {
  /** The steps on each side that a step is compared with. */
  private static final int NEIGHBOURS = 3;

  /** Steps within this factor of each other are even. */
  private static final double EVEN = 1.5;

  /** A step over so many even ones lacks rows. */
  private static final double GAP = 2.5;

  private static final int KEPT = 8;

  private final double[] steps = new double[KEPT];
  private final long[] lines = new long[KEPT];
  private long count;

  /**
   * Takes the step in seconds that leads to this line. Rows of one time are a jump in the loads.
   */
  void add(double step, long line) {
    if (step < 0) {
      throw new BadInput(
          "line " + line,
          "the time runs backwards, by {} s. Sort the rows by time, or give each run as a history of its own.",
          -step);
    }
    if (step > 0) {
      steps[(int) (count % KEPT)] = step;
      lines[(int) (count % KEPT)] = line;
      check(count++ - NEIGHBOURS);
    }
  }

  /** Checks the last steps. */
  void finish() {
    for (long index = count - NEIGHBOURS; index < count; index++) {
      check(index);
    }
  }

  private void check(long index) {
    if (index < 0 || count <= NEIGHBOURS) {
      return;
    }
    double step = steps[(int) (index % KEPT)];
    double shortest = Double.POSITIVE_INFINITY;
    double longest = 0;
    for (long other = Math.max(0, index - NEIGHBOURS); other < count; other++) {
      if (other != index) {
        shortest = Math.min(shortest, steps[(int) (other % KEPT)]);
        longest = Math.max(longest, steps[(int) (other % KEPT)]);
        if (step <= GAP * longest) {
          return;
        }
      }
    }
    if (longest <= EVEN * shortest) {
      throw new BadInput(
          "line " + lines[(int) (index % KEPT)],
          "follows a gap of {} s, where the rows are {} s apart. Fill the gap, start after it with \"from\", or give each part as a history of its own.",
          step,
          longest);
    }
  }
}
