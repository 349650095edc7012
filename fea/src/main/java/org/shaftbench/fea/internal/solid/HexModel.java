package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.Hexahedron;

/** A mesh's element matrices at an order, which serve every load and every lower order. */
final class HexModel {
  private final HexSpace space;
  private final Elasticity steel;
  private final List<double[][]> matrices = new ArrayList<>();

  HexModel(HexNodes nodes, int order, Elasticity steel) {
    space = new HexSpace(nodes, order);
    this.steel = steel;
    for (Hexahedron element : nodes.mesh.elements()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The solve was interrupted");
      }
      matrices.add(HexStiffness.of(element, space.of(matrices.size()), steel));
    }
  }

  /** Solves the four loads, storing at most so many bytes of factors. */
  Displacements solve(int order, long budget) {
    List<SolidSystem> pending = new ArrayList<>();
    for (UnitLoad load : UnitLoad.values()) {
      pending.add(new SolidSystem(space, matrices, order, load));
    }
    Map<UnitLoad, List<CubeField>> solved = new EnumMap<>(UnitLoad.class);
    while (!pending.isEmpty()) {
      SolidSystem first = pending.remove(0);
      List<SolidSystem> alike = pending.stream().filter(first::sharesSupports).toList();
      pending.removeAll(alike);
      solved.putAll(first.solve(alike, budget));
    }
    return new Displacements(
        space.nodes.mesh, steel, PerUnitLoad.of(load -> Objects.requireNonNull(solved.get(load))));
  }
}
