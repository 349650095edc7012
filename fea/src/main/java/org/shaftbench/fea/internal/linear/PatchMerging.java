package org.shaftbench.fea.internal.linear;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.mesh.internal.triangle.Mesh;

/**
 * A fill-reducing order: joins, again and again, the two neighbouring patches of elements whose
 * union has the shortest rim. Patches are numbered as they arise, the elements first.
 */
final class PatchMerging {
  /** A candidate is one long: its cost, then its two patches in this many bits each. */
  private static final int PATCH_BITS = 21;

  private static final int PATCH_MASK = (1 << PATCH_BITS) - 1;

  private final Mesh mesh;
  private final Nodes nodes;
  private final int[] eliminatedIn;
  private final int[] children;

  /** For each patch, its sides that border another patch, as 3 × element + side. */
  private final int[][] rims;

  private final int[] patchOfSide;
  private final int[] rimSidesFromVertex;
  private final int[] shared;
  private final boolean[] joined;
  private final PriorityQueue<Long> candidates = new PriorityQueue<>();

  PatchMerging(Nodes nodes) {
    this.nodes = nodes;
    mesh = nodes.mesh();
    int elements = mesh.elementCount();
    eliminatedIn = new int[nodes.count()];
    rims = new int[2 * elements - 1][];
    children = new int[2 * rims.length];
    shared = new int[rims.length];
    joined = new boolean[rims.length];
    patchOfSide = new int[3 * elements];
    rimSidesFromVertex = new int[mesh.vertices().size()];
    for (int element = 0; element < elements; element++) {
      addLeaf(element);
    }
    for (int element = 0; element < elements; element++) {
      propose(element);
    }
    for (int patch = elements; patch < rims.length; ) {
      long best = candidates.remove();
      int a = (int) (best >> PATCH_BITS) & PATCH_MASK;
      int b = (int) best & PATCH_MASK;
      if (!joined[a] && !joined[b]) {
        join(a, b, patch);
        propose(patch++);
      }
    }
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

  private void addLeaf(int element) {
    for (int group = 0; group < Nodes.PER_ELEMENT; group++) {
      eliminatedIn[nodes.of(element, group)] = element;
    }
    int[] rim = new int[3];
    int count = 0;
    for (int k = 0; k < 3; k++) {
      patchOfSide[3 * element + k] = element;
      if (mesh.twin(element, k) >= 0) {
        rim[count++] = 3 * element + k;
        rimSidesFromVertex[mesh.corner(element, k)]++;
      }
    }
    rims[element] = Arrays.copyOf(rim, count);
  }

  private int across(int side) {
    return patchOfSide[mesh.twin(side / 3, side % 3)];
  }

  private void join(int a, int b, int patch) {
    children[2 * patch] = a;
    children[2 * patch + 1] = b;
    joined[a] = true;
    joined[b] = true;
    int[] rim = Arrays.copyOf(rims[a], rims[a].length + rims[b].length);
    System.arraycopy(rims[b], 0, rim, rims[a].length, rims[b].length);
    for (int side : rim) {
      patchOfSide[side] = patch;
    }
    int count = 0;
    for (int side : rim) {
      if (across(side) != patch) {
        rim[count++] = side;
        continue;
      }
      eliminatedIn[nodes.of(side / 3, 3 + side % 3)] = patch;
      int vertex = mesh.corner(side / 3, side % 3);
      if (--rimSidesFromVertex[vertex] == 0) {
        eliminatedIn[vertex] = patch;
      }
    }
    rims[patch] = Arrays.copyOf(rim, count);
  }

  private void propose(int patch) {
    for (int side : rims[patch]) {
      shared[across(side)]++;
    }
    for (int side : rims[patch]) {
      int other = across(side);
      if (shared[other] > 0 && other < patch) {
        long cost = rims[patch].length + rims[other].length - 2L * shared[other];
        candidates.add((((cost << PATCH_BITS) + patch) << PATCH_BITS) + other);
      }
      shared[other] = 0;
    }
  }
}
