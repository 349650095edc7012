package org.shaftbench.fea.internal.element;

/** The shape functions of an element, in a given order of its nodes. */
final class ElementFunctions {
  final int element;
  final int order;

  /** Each function's index in {@link Shapes}. */
  final int[] shapes;

  final double[] signs;

  ElementFunctions(Space space, int element, int[] ordered) {
    Nodes nodes = space.nodes();
    this.element = element;
    order = space.order(element);
    shapes = new int[space.functionCount(ordered, ordered.length)];
    signs = new double[shapes.length];
    int count = 0;
    for (int node : ordered) {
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
