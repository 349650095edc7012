package org.shaftbench.fea.internal;

import java.util.Arrays;
import org.shaftbench.mesh.internal.BoundarySide;
import org.shaftbench.mesh.internal.Mesh;
import org.shaftbench.mesh.internal.Span;
import org.shaftbench.mesh.internal.Tune;

/** Gives the full order to the elements at the watched fillets, and less to those further off. */
final class Orders {
  static int RING1 = (int) Tune.get("ring1", 1);
  static int RING2 = (int) Tune.get("ring2", 99);
  static double HOT = Tune.get("hot", 0.3);

  /** One order lower must still hold the quadratic displacement of plain bending. */
  private static final int LOWEST = 3;

  private Orders() {}

  static Space space(Nodes nodes, FeProblem problem, int order) {
    Mesh mesh = nodes.mesh();
    int[] ring = new int[mesh.vertices().size()];
    Arrays.fill(ring, 50);
    for (BoundarySide side : mesh.boundary()) {
      Span span = side.span();
      if (problem.watches(span) && span.curve().curvature(span.parameter(0.5)) > 0
          && span.derivative(0.5).x() > HOT * span.derivative(0.5).norm()) {
        ring[mesh.corner(side.element(), side.side())] = 0;
        ring[mesh.corner(side.element(), side.side() + 1)] = 0;
      }
    }
    int[] orders = new int[mesh.elementCount()];
    for (int pass = 0; pass < 3; pass++) {
      int[] next = ring.clone();
      for (int e = 0; e < orders.length; e++) {
        int near = Math.min(ring[mesh.corner(e, 0)], Math.min(ring[mesh.corner(e, 1)], ring[mesh.corner(e, 2)]));
        for (int k = 0; k < 3; k++) {
          next[mesh.corner(e, k)] = Math.min(next[mesh.corner(e, k)], near + 1);
        }
        orders[e] = Math.max(LOWEST, order - (near >= RING1 ? 1 : 0) - (near >= RING2 ? 1 : 0));
      }
      ring = next;
    }
    return new Space(nodes, orders);
  }
}
