package org.shaftbench.fea.internal.element;

import org.shaftbench.mesh.internal.triangle.BoundarySide;

/** The shape functions that do not vanish on a boundary side, at a share of its span. */
public final class SideTrace {
  private final int[] functions;
  private final double[] values;
  private final double[] slopes;
  private final int edgeFunctions;

  /** Whether the edge's own direction, from its lower vertex, is against the span's. */
  private final boolean reversed;

  public SideTrace(Space space, BoundarySide side) {
    Nodes nodes = space.nodes();
    int edge = nodes.of(side.element(), 3 + side.side());
    int start = nodes.of(side.element(), (side.side() + 1) % 3);
    int end = nodes.of(side.element(), side.side());
    reversed = start > end;
    edgeFunctions = space.size(edge);
    functions = new int[edgeFunctions + 2];
    values = new double[functions.length];
    slopes = new double[functions.length];
    for (int m = 0; m < edgeFunctions; m++) {
      functions[m] = space.first(edge) + m;
    }
    functions[edgeFunctions] = space.first(Math.min(start, end));
    functions[edgeFunctions + 1] = space.first(Math.max(start, end));
  }

  public void moveTo(double share) {
    double s = reversed ? 1 - share : share;
    Shapes.alongSide(edgeFunctions, s, values, slopes);
    values[edgeFunctions] = 1 - s;
    slopes[edgeFunctions] = -1;
    values[edgeFunctions + 1] = s;
    slopes[edgeFunctions + 1] = 1;
  }

  public int count() {
    return functions.length;
  }

  /** The index of a function in the space. */
  public int function(int i) {
    return functions[i];
  }

  public double value(int i) {
    return values[i];
  }

  /** The derivative by the share of the span. */
  public double slope(int i) {
    return reversed ? -slopes[i] : slopes[i];
  }
}
