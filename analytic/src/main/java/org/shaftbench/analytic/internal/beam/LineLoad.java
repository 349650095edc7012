package org.shaftbench.analytic.internal.beam;

/** One component of load along the shaft: amounts at the nodes, and densities in the cells. */
final class LineLoad {
  final double[] atNode;
  final double[] inCell;
  private final Grid grid;

  LineLoad(Grid grid) {
    this.grid = grid;
    atNode = new double[grid.size()];
    inCell = new double[grid.size()];
  }

  LineLoad(LineLoad other) {
    grid = other.grid;
    atNode = other.atNode.clone();
    inCell = other.inCell.clone();
  }

  /** Adds an amount, spread evenly over a length about its centre. */
  void add(double at, double length, double amount) {
    int first = grid.node(at - length / 2);
    int last = grid.node(at + length / 2);
    if (first == last) {
      atNode[first] += amount;
    }
    for (int cell = first; cell < last; cell++) {
      inCell[cell] += amount / (grid.x(last) - grid.x(first));
    }
  }

  /** At each point, the sum of all that lies to its left. */
  double[] carried() {
    double[] carried = new double[grid.points()];
    for (int node = 0; node < grid.size(); node++) {
      if (node > 0) {
        double width = grid.x(node) - grid.x(node - 1);
        carried[2 * node] = carried[2 * node - 1] + inCell[node - 1] * width;
      }
      carried[2 * node + 1] = carried[2 * node] + atNode[node];
    }
    return carried;
  }
}
