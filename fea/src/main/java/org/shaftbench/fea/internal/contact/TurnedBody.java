package org.shaftbench.fea.internal.contact;

import java.util.Set;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.EliminationTree;
import org.shaftbench.fea.internal.notch.Orders;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesher;

/** The shaft or a hub, meshed. */
final class TurnedBody {
  /** The shaft's number; a hub's is its place in their list. */
  static final int SHAFT = -1;

  final int number;
  final Mesh mesh;
  final Elasticity steel;
  final double youngsModulus;
  final EliminationTree tree;
  private final Nodes nodes;
  private final Mesher mesher;

  TurnedBody(int number, Region region, Set<String> watched, double youngsModulus, double poisson) {
    this.number = number;
    this.youngsModulus = youngsModulus;
    mesher = new Mesher(region, watched, 1);
    mesh = mesher.mesh();
    nodes = new Nodes(mesh);
    tree = nodes.tree();
    steel = Elasticity.of(poisson);
  }

  Space space(Resolution resolution) {
    return Orders.space(nodes, mesher, resolution.order());
  }
}
