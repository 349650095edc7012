package org.shaftbench.fea.internal.element;

import org.shaftbench.fea.internal.linear.EliminationTree.Front;

/** The shape functions of a leaf's element, in the order of the leaf's nodes. */
final class ElementFunctions {
  final int element;
  final int order;

  /** Each function's index in {@link Shapes}. */
  final int[] shapes;

  final double[] signs;

  ElementFunctions(Space space, Front leaf) {
    Nodes nodes = space.nodes();
    element = leaf.element;
    order = space.order(element);
    shapes = new int[space.functionCount(leaf.nodes, leaf.nodes.length)];
    signs = new double[shapes.length];
    int count = 0;
    for (int node : leaf.nodes) {
      int group = 0;
      while (nodes.of(element, group) != node) {
        group++;
      }
      for (int m = 0; m < space.size(node); m++, count++) {
        shapes[count] = Shapes.first(order, group) + m;
        signs[count] = nodes.sign(element, group, m);
      }
    }
  }
}
