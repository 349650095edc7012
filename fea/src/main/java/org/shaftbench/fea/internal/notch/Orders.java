package org.shaftbench.fea.internal.notch;

import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesher;

/**
 * Gives the full order to the elements that touch a likely peak, and one less to the rest. A still
 * lower order far off raises the error estimate, and the refinement then costs more than was saved.
 */
public final class Orders {
  private Orders() {}

  public static Space space(Nodes nodes, Mesher mesher, int order) {
    Mesh mesh = nodes.mesh();
    boolean[] atPeak = new boolean[mesh.vertices().size()];
    for (BoundarySide side : mesh.boundary()) {
      if (mesher.mayHoldPeak(side)) {
        atPeak[mesh.corner(side.element(), side.side())] = true;
        atPeak[mesh.corner(side.element(), side.side() + 1)] = true;
      }
    }
    int[] orders = new int[mesh.elementCount()];
    for (int e = 0; e < orders.length; e++) {
      boolean touches =
          atPeak[mesh.corner(e, 0)] || atPeak[mesh.corner(e, 1)] || atPeak[mesh.corner(e, 2)];
      orders[e] = touches ? order : order - 1;
    }
    return new Space(nodes, orders);
  }
}
