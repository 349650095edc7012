package org.shaftbench.fea.internal.linear;

import java.util.Arrays;
import java.util.PriorityQueue;

/**
 * A fill-reducing order: joins, again and again, the two neighbouring patches of elements whose
 * union has the shortest rim; of equal ones, those that share the most. Patches are numbered as
 * they arise, the elements first.
 */
final class PatchMerging {
  /** A candidate is one long: its cost, then its two patches in this many bits each. */
  private static final int PATCH_BITS = 21;

  private static final int PATCH_MASK = (1 << PATCH_BITS) - 1;

  /** From so many shared sides on, more count for nothing. */
  private static final int SEAMS = 8;

  private final int[] eliminatedIn;
  private final int[] children;

  /** The patch that each was joined into; its own number until then. */
  private final int[] parents;

  /** For each side on a patch's rim, the patch that lay across it when last seen. */
  private final int[][] rims;

  private final int[] shared;
  private final PriorityQueue<Long> candidates = new PriorityQueue<>();

  PatchMerging(int[][] elements, int nodes) {
    this(elements, nodes, new int[0]);
  }

  /** Begins with the given joins, two patches for each. */
  PatchMerging(int[][] elements, int nodes, int[] joins) {
    rims = new int[2 * elements.length - 1][];
    children = new int[2 * rims.length];
    shared = new int[rims.length];
    parents = new int[rims.length];
    Arrays.setAll(parents, patch -> patch);
    int[][] owners = owners(elements, nodes);
    for (int element = 0; element < elements.length; element++) {
      rims[element] = neighbours(element, elements[element], owners);
      propose(element);
    }
    for (int i = 0; i < joins.length; i += 2) {
      join(joins[i], joins[i + 1], elements.length + i / 2);
      propose(elements.length + i / 2);
    }
    for (int patch = elements.length + joins.length / 2; patch < rims.length; ) {
      long best = candidates.remove();
      int a = (int) (best >> PATCH_BITS) & PATCH_MASK;
      int b = (int) best & PATCH_MASK;
      if (parents[a] == a && parents[b] == b) {
        join(a, b, patch);
        propose(patch++);
      }
    }
    eliminatedIn = new int[nodes];
    Arrays.setAll(eliminatedIn, node -> firstPatchOf(owners[node]));
  }

  int left(int patch) {
    return children[2 * patch];
  }

  int right(int patch) {
    return children[2 * patch + 1];
  }

  /** The first patch that holds all of a node's elements. */
  int eliminatedIn(int node) {
    return eliminatedIn[node];
  }

  /** The elements of each node. */
  private static int[][] owners(int[][] elements, int nodes) {
    int[][] owners = new int[nodes][0];
    for (int element = 0; element < elements.length; element++) {
      for (int node : elements[element]) {
        owners[node] = Arrays.copyOf(owners[node], owners[node].length + 1);
        owners[node][owners[node].length - 1] = element;
      }
    }
    return owners;
  }

  private static int[] neighbours(int element, int[] nodes, int[][] owners) {
    int[] found = new int[nodes.length];
    int count = 0;
    for (int node : nodes) {
      if (owners[node].length == 2) {
        found[count] = owners[node][0] + owners[node][1] - element;
        int first = 0;
        while (found[first] != found[count]) {
          first++;
        }
        count += first == count ? 1 : 0;
      }
    }
    return Arrays.copyOf(found, count);
  }

  private int firstPatchOf(int[] elements) {
    int patch = elements[0];
    for (int other : elements) {
      while (other != patch) {
        int later = Math.max(patch, other);
        other = parents[Math.min(patch, other)];
        patch = later;
      }
    }
    return patch;
  }

  private void join(int a, int b, int patch) {
    children[2 * patch] = a;
    children[2 * patch + 1] = b;
    parents[a] = patch;
    parents[b] = patch;
    int[] rim = Arrays.copyOf(rims[a], rims[a].length + rims[b].length);
    System.arraycopy(rims[b], 0, rim, rims[a].length, rims[b].length);
    int count = 0;
    for (int other : rim) {
      while (parents[other] != other) {
        other = parents[other];
      }
      if (other != patch) {
        rim[count++] = other;
      }
    }
    rims[patch] = Arrays.copyOf(rim, count);
  }

  private void propose(int patch) {
    for (int other : rims[patch]) {
      shared[other]++;
    }
    for (int other : rims[patch]) {
      if (shared[other] > 0 && other < patch) {
        long rim = rims[patch].length + rims[other].length - 2L * shared[other];
        long cost = SEAMS * rim + Math.max(0, SEAMS - shared[other]);
        candidates.add((((cost << PATCH_BITS) + patch) << PATCH_BITS) + other);
      }
      shared[other] = 0;
    }
  }
}
