package org.shaftbench.fea.internal.element;

import java.util.Arrays;

/** The shape functions of a whole mesh, for an order in each element. */
public final class Space {
  private final Nodes nodes;
  private final int[] orders;
  private final int[] first;

  /** An edge takes the lower order of its two elements. */
  public Space(Nodes nodes, int[] orders) {
    this.nodes = nodes;
    this.orders = orders;
    int[] sizes = new int[nodes.count()];
    Arrays.fill(sizes, Integer.MAX_VALUE);
    for (int element = 0; element < orders.length; element++) {
      for (int k = 0; k < 3; k++) {
        sizes[nodes.of(element, k)] = 1;
        int edge = nodes.of(element, 3 + k);
        sizes[edge] = Math.min(sizes[edge], orders[element] - 1);
      }
      sizes[nodes.of(element, Shapes.INTERIOR)] = Shapes.interiorCount(orders[element]);
    }
    first = new int[sizes.length + 1];
    for (int node = 0; node < sizes.length; node++) {
      first[node + 1] = first[node] + sizes[node];
    }
  }

  public Nodes nodes() {
    return nodes;
  }

  public int order(int element) {
    return orders[element];
  }

  /** The number of a node's functions. */
  public int size(int node) {
    return first[node + 1] - first[node];
  }

  /** The index of a node's first function. */
  public int first(int node) {
    return first[node];
  }

  public int functionCount() {
    return first[first.length - 1];
  }

  /** The number of functions on the first so many of these nodes. */
  public int functionCount(int[] someNodes, int count) {
    int functions = 0;
    for (int i = 0; i < count; i++) {
      functions += size(someNodes[i]);
    }
    return functions;
  }
}
