package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.fea.internal.linear.EliminationTree;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.Hexahedron;

/**
 * The nodes of a mesh, being its vertices, edges, faces and cells, and the order of eliminating
 * them.
 */
final class HexNodes {
  /**
   * A node as one element sees it.
   *
   * @param ends for each of the cube's axes, the end at which it lies; along it, 2 or, against the
   *     direction that all its elements agree on, 3
   * @param axes those that run along it, in the agreed order
   */
  record View(int node, List<Integer> ends, List<Integer> axes) {}

  /** The order for which the elimination is planned. */
  private static final int TYPICAL_ORDER = 5;

  final HexMesh mesh;
  final EliminationTree tree;

  private final List<List<Integer>> vertices = new ArrayList<>();
  private final BitSet hot = new BitSet();
  private final List<List<View>> views = new ArrayList<>();

  HexNodes(HexMesh mesh) {
    this.mesh = mesh;
    Map<List<Integer>, Integer> numbers = new HashMap<>();
    int[][] nodesOfElements = new int[mesh.elements().size()][27];
    for (int element = 0; element < nodesOfElements.length; element++) {
      List<View> own = new ArrayList<>();
      for (int slot = 0; slot < 27; slot++) {
        own.add(
            view(
                mesh.elements().get(element),
                new int[] {slot % 3, slot / 3 % 3, slot / 9},
                numbers));
        nodesOfElements[element][slot] = own.get(slot).node;
      }
      views.add(own);
    }
    int[] functions = new int[count()];
    Arrays.setAll(functions, node -> HexSpace.count(this, node, TYPICAL_ORDER));
    tree =
        new EliminationTree(
            nodesOfElements,
            count(),
            new JoinAnnealing(new EliminationTree(nodesOfElements, count()), functions).joins());
    for (EliminationTree.Front front : tree.fronts()) {
      if (front.leaf) {
        Map<Integer, View> byNode = new HashMap<>();
        views.get(front.patch).forEach(view -> byNode.put(view.node, view));
        views.set(front.patch, Arrays.stream(front.nodes).mapToObj(byNode::get).toList());
      }
    }
  }

  int count() {
    return vertices.size();
  }

  /** An element's nodes, in the order of its front. */
  List<View> of(int element) {
    return views.get(element);
  }

  /** From 0 for a vertex to 3 for a cell. */
  int dimension(int node) {
    return Integer.numberOfTrailingZeros(vertices.get(node).size());
  }

  /** Whether stresses may peak in one of its elements. */
  boolean hot(int node) {
    return hot.get(node);
  }

  /** Whether the whole node has this coordinate along an axis. */
  boolean liesAt(int node, int axis, double coordinate) {
    for (int vertex : vertices.get(node)) {
      if (!mesh.liesAt(vertex, axis, coordinate)) {
        return false;
      }
    }
    return true;
  }

  /** Elements agree by starting at the lowest vertex, and going to its lower neighbour first. */
  private View view(Hexahedron element, int[] ends, Map<List<Integer>, Integer> numbers) {
    List<Integer> corners = element.corners();
    List<Integer> own = new ArrayList<>();
    for (int corner = 0; corner < 8; corner++) {
      if (ends[0] != 1 - corner % 2 && ends[1] != 1 - corner / 2 % 2 && ends[2] != 1 - corner / 4) {
        own.add(corners.get(corner));
      }
    }
    Collections.sort(own);
    int origin = corners.indexOf(own.get(0));
    List<Integer> axes = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      if (ends[axis] == 2) {
        axes.add(axis);
        ends[axis] += (origin >> axis) % 2;
      }
    }
    axes.sort(Comparator.comparing(axis -> corners.get(origin ^ (1 << axis))));
    int node = numbers.computeIfAbsent(own, key -> count());
    if (node == count()) {
      vertices.add(own);
    }
    if (element.hot()) {
      hot.set(node);
    }
    return new View(node, List.of(ends[0], ends[1], ends[2]), axes);
  }
}
