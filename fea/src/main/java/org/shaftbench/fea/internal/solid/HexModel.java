package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.Hexahedron;

/** A mesh's element matrices at an order, which serve every load and every lower order. */
final class HexModel {
  private final HexSpace space;
  private final Elasticity steel;
  private final List<double[][]> matrices;
  private final Cores cores;

  HexModel(HexNodes nodes, int order, Elasticity steel, Cores cores) {
    space = new HexSpace(nodes, order);
    this.steel = steel;
    this.cores = cores;
    List<Hexahedron> elements = nodes.mesh.elements();
    matrices =
        cores.map(
            elements.size(),
            element -> {
              Cores.stopIfInterrupted();
              return HexStiffness.of(elements.get(element), space.of(element), steel);
            });
  }

  /**
   * Solves the four loads, storing at most so many bytes of factors for each set of supports.
   *
   * @param together whether those sets may be solved at once, which keeps the threads busier
   */
  Displacements solve(int order, long budget, boolean together) {
    List<SolidSystem> pending = new ArrayList<>();
    for (UnitLoad load : UnitLoad.values()) {
      pending.add(new SolidSystem(space, matrices, order, load));
    }
    List<List<SolidSystem>> sets = new ArrayList<>();
    while (!pending.isEmpty()) {
      sets.add(pending.stream().filter(pending.get(0)::sharesSupports).toList());
      pending.removeAll(sets.get(sets.size() - 1));
    }
    Map<UnitLoad, List<CubeField>> solved = new EnumMap<>(UnitLoad.class);
    (together ? cores : Cores.ONE)
        .map(
            sets.size(),
            i ->
                sets.get(i).get(0).solve(sets.get(i).subList(1, sets.get(i).size()), budget, cores))
        .forEach(solved::putAll);
    return new Displacements(
        space.nodes.mesh, steel, PerUnitLoad.of(load -> Objects.requireNonNull(solved.get(load))));
  }
}
