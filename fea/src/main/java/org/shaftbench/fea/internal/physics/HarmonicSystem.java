package org.shaftbench.fea.internal.physics;

import java.util.function.IntPredicate;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.ElementSystem;

/** The equations of one harmonic in one space. */
public final class HarmonicSystem implements ElementSystem {
  private final Space space;
  private final Harmonic harmonic;
  private final int width;
  private final Elasticity steel;
  private final ElementIntegrals integrals;
  private final BoundaryConditions conditions;
  private final IntPredicate wanted;

  /**
   * The integrals may be those of a higher space, and shared with other systems. The solution holds
   * on the wanted nodes only.
   */
  public HarmonicSystem(
      Space space,
      Harmonic harmonic,
      EndTraction traction,
      Elasticity steel,
      ElementIntegrals integrals,
      IntPredicate wanted) {
    this.wanted = wanted;
    this.space = space;
    this.harmonic = harmonic;
    this.width = harmonic.unknowns();
    this.steel = steel;
    this.integrals = integrals;
    this.conditions = new BoundaryConditions(space, harmonic, traction);
  }

  @Override
  public int firstUnknown(int node) {
    return space.first(node) * width;
  }

  @Override
  public void stiffness(int element, int[] nodes, double[][] rows) {
    int[] picks = new int[space.functionCount(nodes, nodes.length)];
    int count = 0;
    int first = 0;
    for (int node : nodes) {
      for (int m = 0; m < space.size(node); m++) {
        picks[count++] = first + m;
      }
      first += integrals.space().size(node);
    }
    harmonic.stiffness(steel, integrals.of(element, nodes), picks, rows);
  }

  @Override
  public double[] forces() {
    return conditions.forces();
  }

  @Override
  public boolean wanted(int node) {
    return wanted.test(node) || conditions.pins(space.first(node));
  }

  @Override
  public boolean held(int unknown) {
    return conditions.held(unknown);
  }

  /** The field that a solution of these equations stands for. */
  public Displacement displacement(double[] solution) {
    return new Displacement(space, harmonic, steel, solution, conditions.imbalance(solution));
  }
}
