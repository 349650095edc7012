package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * The plan of a multifrontal solve, shared by all systems on a mesh. Each element is a leaf; each
 * inner front joins two patches, and eliminates the nodes that no other patch touches.
 */
public final class EliminationTree {

  /** One dense step of the solve. */
  public static final class Front {
    /** The number of its patch, which for a leaf is that of its element. */
    public final int patch;

    public final boolean leaf;

    /**
     * Its nodes, those that are eliminated last coming first, so that all fronts agree in order.
     */
    public final int[] nodes;

    /** How many of them pass on to the parent. */
    public final int kept;

    Front(int patch, boolean leaf, int[] nodes, int kept) {
      this.patch = patch;
      this.leaf = leaf;
      this.nodes = nodes;
      this.kept = kept;
    }
  }

  private final PatchMerging merging;
  private final List<Front> fronts = new ArrayList<>();

  /**
   * Takes each element's nodes, of so many in all. Two elements are neighbours if they share a node
   * that no third has, so each side needs a node, if only one without unknowns.
   */
  public EliminationTree(int[][] nodesOfElements, int nodes) {
    this(nodesOfElements, new PatchMerging(nodesOfElements, nodes));
  }

  /**
   * A tree with the given joins: two patches for each, numbered as they arise, the elements first.
   */
  public EliminationTree(int[][] nodesOfElements, int nodes, int[] joins) {
    this(nodesOfElements, new PatchMerging(nodesOfElements, nodes, joins));
  }

  private EliminationTree(int[][] nodesOfElements, PatchMerging merging) {
    this.merging = merging;
    int elements = nodesOfElements.length;
    Front[] byPatch = new Front[2 * elements - 1];
    for (int patch = 0; patch < byPatch.length; patch++) {
      int[] own =
          patch < elements
              ? sorted(nodesOfElements[patch])
              : union(byPatch[merging.left(patch)], byPatch[merging.right(patch)]);
      int kept = own.length;
      while (kept > 0 && merging.eliminatedIn(own[kept - 1]) == patch) {
        kept--;
      }
      byPatch[patch] = new Front(patch, patch < elements, own, kept);
    }
    Deque<Integer> pending = new ArrayDeque<>(List.of(byPatch.length - 1));
    while (!pending.isEmpty()) {
      int patch = pending.pop();
      fronts.add(byPatch[patch]);
      if (patch >= elements) {
        pending.push(merging.left(patch));
        pending.push(merging.right(patch));
      }
    }
    Collections.reverse(fronts);
  }

  /** The fronts, each right after its two subtrees, so that their remainders lie on a stack. */
  public List<Front> fronts() {
    return fronts;
  }

  private long rank(int node) {
    return ((long) merging.eliminatedIn(node) << Integer.SIZE) + node;
  }

  private int[] sorted(int[] nodes) {
    int[] own = new int[nodes.length];
    for (int i = 0; i < own.length; i++) {
      int node = nodes[i];
      int slot = i;
      for (; slot > 0 && rank(own[slot - 1]) < rank(node); slot--) {
        own[slot] = own[slot - 1];
      }
      own[slot] = node;
    }
    return own;
  }

  private int[] union(Front a, Front b) {
    int[] both = new int[a.kept + b.kept];
    int count = 0;
    for (int i = 0, j = 0; i < a.kept || j < b.kept; count++) {
      long rankA = i < a.kept ? rank(a.nodes[i]) : -1;
      long rankB = j < b.kept ? rank(b.nodes[j]) : -1;
      both[count] = rankA >= rankB ? a.nodes[i] : b.nodes[j];
      i += rankA >= rankB ? 1 : 0;
      j += rankB >= rankA ? 1 : 0;
    }
    return Arrays.copyOf(both, count);
  }
}
