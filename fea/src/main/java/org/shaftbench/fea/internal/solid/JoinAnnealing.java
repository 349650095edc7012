package org.shaftbench.fea.internal.solid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import org.shaftbench.fea.internal.linear.EliminationTree;

/**
 * Lowers the work of an elimination tree by simulated annealing: ((a, b), c) becomes ((c, b), a).
 * In 3D a few large fronts take nearly all the time, and a greedy order chooses those badly.
 */
final class JoinAnnealing {
  private static final int SWEEPS = 400;

  /** At the start, a change that adds about this share to its two fronts' work is taken. */
  private static final double HEAT = 0.15;

  /** Passing a number on to the parent takes as long as this many operations of elimination. */
  private static final double COPYING = 30;

  private final int elements;

  /** The two parts of each patch. */
  private final int[][] parts;

  /** For each patch, a bit for each function that it passes on. */
  private final long[][] rims;

  private final int[] sizes;
  private final Random random = new Random(1);
  private long[] trial;

  /** Starts from a tree, with so many functions at each node. */
  JoinAnnealing(EliminationTree tree, int[] functions) {
    int patches = tree.fronts().size();
    elements = (patches + 1) / 2;
    int[] first = new int[functions.length + 1];
    for (int node = 0; node < functions.length; node++) {
      first[node + 1] = first[node] + functions[node];
    }
    trial = new long[first[functions.length] / Long.SIZE + 1];
    parts = new int[patches][];
    rims = new long[patches][trial.length];
    sizes = new int[patches];
    Deque<Integer> unjoined = new ArrayDeque<>();
    for (EliminationTree.Front front : tree.fronts()) {
      parts[front.patch] = front.leaf ? new int[0] : new int[] {unjoined.pop(), unjoined.pop()};
      unjoined.push(front.patch);
      for (int i = 0; i < front.kept; i++) {
        for (int bit = first[front.nodes[i]]; bit < first[front.nodes[i] + 1]; bit++) {
          rims[front.patch][bit / Long.SIZE] |= 1L << bit;
          sizes[front.patch]++;
        }
      }
    }
  }

  /** The better joins, as {@link EliminationTree} takes them. */
  int[] joins() {
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int patch = elements; patch < parts.length; patch++) {
        tryTurning(patch, HEAT * (1 - (double) sweep / SWEEPS));
      }
    }
    List<Integer> joins = new ArrayList<>();
    number(parts.length - 1, joins);
    return joins.stream().mapToInt(patch -> patch).toArray();
  }

  private void tryTurning(int patch, double heat) {
    int side = random.nextInt(2);
    side = parts[patch][side] < elements ? 1 - side : side;
    int inner = parts[patch][side];
    if (inner < elements) {
      return;
    }
    int leaving = random.nextInt(2);
    int a = parts[inner][leaving];
    int b = parts[inner][1 - leaving];
    int c = parts[patch][1 - side];
    int kept = 0;
    int oldInner = 0;
    int oldOuter = 0;
    int newInner = 0;
    int newOuter = 0;
    for (int i = 0; i < trial.length; i++) {
      trial[i] = (rims[b][i] | rims[c][i]) & (rims[a][i] | rims[patch][i]);
      kept += Long.bitCount(trial[i]);
      oldInner += Long.bitCount(rims[a][i] | rims[b][i]);
      oldOuter += Long.bitCount(rims[inner][i] | rims[c][i]);
      newInner += Long.bitCount(rims[b][i] | rims[c][i]);
      newOuter += Long.bitCount(trial[i] | rims[a][i]);
    }
    double before = work(oldInner, sizes[inner]) + work(oldOuter, sizes[patch]);
    double after = work(newInner, kept) + work(newOuter, sizes[patch]);
    if (after <= before * (1 - heat * StrictMath.log(1 - random.nextDouble()))) {
      long[] spare = rims[inner];
      rims[inner] = trial;
      trial = spare;
      sizes[inner] = kept;
      parts[inner][leaving] = c;
      parts[patch][1 - side] = a;
    }
  }

  /** For three unknowns to a function, over 9. */
  private static double work(double all, double kept) {
    return all * all * all - kept * kept * kept + COPYING * kept * kept / 2;
  }

  private int number(int patch, List<Integer> joins) {
    if (patch < elements) {
      return patch;
    }
    int left = number(parts[patch][0], joins);
    int right = number(parts[patch][1], joins);
    joins.add(left);
    joins.add(right);
    return elements + joins.size() / 2 - 1;
  }
}
