package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.ToLongFunction;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;

/**
 * Fits a solve into a budget of memory. The tree is cut into subtrees and the joins above them. The
 * factors of a subtree that the budget cannot hold are dropped, and made again when the back
 * substitution reaches it. That at most doubles the work, and changes no digit.
 */
public final class Schedule {
  /** Larger subtrees would save little more on the joins above them, which are always stored. */
  private static final long LARGEST_SUBTREE = 48L << 20;

  /** Fronts that follow one another: a whole subtree, or one join. */
  record Run(List<Front> fronts, boolean stored) {}

  private record Subtree(int start, long bytes) {}

  private final List<Run> runs = new ArrayList<>();
  private long bytes;

  /** Plans for fronts that each follow their two subtrees. */
  public Schedule(List<Front> fronts, ToLongFunction<Front> bytesOf, long budget) {
    List<Subtree> subtrees = subtrees(fronts, bytesOf);
    boolean allFits = subtrees.get(fronts.size() - 1).bytes <= budget;
    long largest = allFits ? budget : Math.min(budget, LARGEST_SUBTREE);
    long dropped = 0;
    for (int root = fronts.size() - 1; root >= 0; ) {
      Subtree subtree = subtrees.get(root);
      boolean whole = subtree.bytes <= largest;
      boolean stored = allFits || !whole || bytes + subtree.bytes <= budget - largest;
      int start = whole ? subtree.start : root;
      runs.add(new Run(fronts.subList(start, root + 1), stored));
      if (stored) {
        bytes += whole ? subtree.bytes : bytesOf.applyAsLong(fronts.get(root));
      } else {
        dropped = Math.max(dropped, subtree.bytes);
      }
      root = start - 1;
    }
    bytes += dropped;
  }

  /** The runs from the root down: the order of substitution, and the reverse of elimination's. */
  List<Run> runs() {
    return runs;
  }

  /** The most that factors take at any time. The joins may bring it over the budget. */
  public long bytes() {
    return bytes;
  }

  private static List<Subtree> subtrees(List<Front> fronts, ToLongFunction<Front> bytesOf) {
    List<Subtree> subtrees = new ArrayList<>();
    Deque<Subtree> unjoined = new ArrayDeque<>();
    for (Front front : fronts) {
      int start = subtrees.size();
      long bytes = bytesOf.applyAsLong(front);
      for (int child = 0; child < 2 && !front.leaf; child++) {
        Subtree below = unjoined.pop();
        start = below.start;
        bytes += below.bytes;
      }
      unjoined.push(new Subtree(start, bytes));
      subtrees.add(unjoined.element());
    }
    return subtrees;
  }
}
