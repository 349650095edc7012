package org.shaftbench.fea.internal.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;

/**
 * Cuts a solve into tasks, and fits it into a budget of memory. The tree is cut into subtrees and
 * the joins above them. The factors of a subtree that the budget cannot hold are dropped, and made
 * again when the back substitution reaches it. That at most doubles the work, and changes no digit.
 */
public final class Schedule {
  /** A solve with fewer bytes of factors is done before a second thread would be under way. */
  private static final long SMALL = 16L << 20;

  /** A larger one that fits the budget is cut into at least so many subtrees. */
  private static final int SUBTREES = 64;

  /** Of one that does not fit, so many dropped subtrees may be made again at once. */
  static final int LANES = 4;

  /** Larger subtrees would save little more on the joins above them, which are always stored. */
  private static final long LARGEST_SUBTREE = 16L << 20;

  /**
   * Fronts that follow one another: a whole subtree, or one join.
   *
   * @param parent the index of the join above; −1 at the root
   */
  record Run(List<Front> fronts, int parent, long bytes, boolean stored) {
    boolean subtree() {
      return fronts.get(0).leaf;
    }
  }

  private final List<Run> runs = new ArrayList<>();
  private long bytes;

  /** Plans for fronts that each follow their two subtrees. */
  public Schedule(List<Front> fronts, ToLongFunction<Front> bytesOf, long budget) {
    // The subtree of front i begins at starts[i]; the fronts before i take before[i] bytes.
    int[] starts = new int[fronts.size()];
    long[] before = new long[fronts.size() + 1];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = fronts.get(i).leaf ? i : starts[starts[i - 1] - 1];
      before[i + 1] = before[i] + bytesOf.applyAsLong(fronts.get(i));
    }
    long all = before[starts.length];
    long largest =
        all > budget
            ? Math.min(budget / LANES, LARGEST_SUBTREE)
            : all < SMALL ? all : all / SUBTREES;
    int[] parents = new int[starts.length];
    parents[starts.length - 1] = -1;
    for (int root = starts.length - 1; root >= 0; ) {
      boolean whole = starts[root] == root || before[root + 1] - before[starts[root]] <= largest;
      int start = whole ? starts[root] : root;
      long own = before[root + 1] - before[start];
      if (!whole) {
        parents[root - 1] = runs.size();
        parents[starts[root - 1] - 1] = runs.size();
      }
      runs.add(new Run(fronts.subList(start, root + 1), parents[root], own, !whole));
      bytes += whole ? 0 : own;
      root = start - 1;
    }
    store(budget);
  }

  /** Stores as many subtrees as the joins leave room for. */
  private void store(long budget) {
    long dropped = 0;
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      if (!run.stored && bytes + run.bytes <= budget) {
        bytes += run.bytes;
        runs.set(i, new Run(run.fronts, run.parent, run.bytes, true));
      } else if (!run.stored) {
        dropped = Math.max(dropped, run.bytes);
      }
    }
    bytes = Math.max(bytes, LANES * dropped);
  }

  /** The runs from the root down: the order of substitution, and the reverse of elimination's. */
  List<Run> runs() {
    return runs;
  }

  /** The most that factors take at any time. The joins may bring it over the budget. */
  public long bytes() {
    return bytes;
  }
}
