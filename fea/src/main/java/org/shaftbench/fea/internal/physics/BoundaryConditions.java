package org.shaftbench.fea.internal.physics;

import java.util.List;
import java.util.function.IntPredicate;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.FrontalSolver;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.model.internal.Section;

/**
 * Loads the ends, and holds nothing but the axis, a bolt ring and the rigid-body motions. The loads
 * balance, so the pin must carry no force.
 */
final class BoundaryConditions {
  /** Exact for the highest shape function times r². */
  private static final double[][] GAUSS = Jacobi.LEGENDRE.gaussRule(Shapes.MAX_ORDER / 2 + 2);

  private final Space space;
  private final Harmonic harmonic;
  private final double[] forces;
  private final boolean[] held;
  private final int pin;
  private double applied;
  private boolean bolted;

  BoundaryConditions(Space space, Harmonic harmonic, EndTraction traction) {
    this.space = space;
    this.harmonic = harmonic;
    forces = new double[space.functionCount() * harmonic.unknowns()];
    held = new boolean[forces.length];
    List<BoundarySide> boundary = space.nodes().mesh().boundary();
    for (BoundarySide side : boundary) {
      if (side.span().role() == Role.END) {
        pull(side, traction);
      } else if (side.span().role() == Role.AXIS) {
        hold(side, harmonic::heldOnAxis);
      } else if (side.span().role() == Role.HELD) {
        hold(side, unknown -> unknown == harmonic.unknowns() - 1);
        bolted = true;
      }
    }
    // The pin is the start of the first free surface, far from the notch and off the axis.
    BoundarySide first =
        boundary.stream()
            .filter(side -> side.span().role() == Role.FREE && side.span().at(0).r() > 0)
            .findFirst()
            .orElseThrow();
    pin = space.first(space.nodes().of(first.element(), (first.side() + 1) % 3));
    for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
      held[index(pin, unknown)] |= pinned(unknown);
    }
  }

  /** The force on each unknown, in the one array, which the caller takes over. */
  double[] forces() {
    return forces;
  }

  /** Whether the pin holds this shape function. */
  boolean pins(int function) {
    return function == pin;
  }

  boolean held(int index) {
    return held[index];
  }

  /** The pin's force over the applied one, in a solution. */
  double imbalance(double[] solution) {
    double worst = 0;
    for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
      if (pinned(unknown)) {
        worst = Math.max(worst, Math.abs(FrontalSolver.reaction(solution[index(pin, unknown)])));
      }
    }
    return worst / applied;
  }

  /** A bolt ring already holds the unknown on which the loads act. */
  private boolean pinned(int unknown) {
    return harmonic.pinned(unknown) && !(bolted && unknown == harmonic.unknowns() - 1);
  }

  private int index(int function, int unknown) {
    return function * harmonic.unknowns() + unknown;
  }

  private void pull(BoundarySide side, EndTraction end) {
    double from = side.span().curve().at(0).r();
    double to = side.span().curve().at(1).r();
    double radius = Math.max(from, to);
    double stress = end.atRim().applyAsDouble(new Section(2 * radius, 2 * Math.min(from, to)));
    // The loop is clockwise, so an end that runs outwards faces left.
    double outerStress = to > from ? -stress : stress;
    SideTrace trace = new SideTrace(space, side);
    for (int q = 0; q < GAUSS[0].length; q++) {
      double r = side.span().at(GAUSS[0][q]).r();
      double traction = end.growsWithRadius() ? outerStress * r / radius : outerStress;
      double force = traction * r * side.span().length() * GAUSS[1][q];
      applied += Math.abs(force) / 2;
      trace.moveTo(GAUSS[0][q]);
      for (int i = 0; i < trace.count(); i++) {
        forces[index(trace.function(i), harmonic.unknowns() - 1)] += force * trace.value(i);
      }
    }
  }

  private void hold(BoundarySide side, IntPredicate unknowns) {
    SideTrace trace = new SideTrace(space, side);
    for (int i = 0; i < trace.count(); i++) {
      for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
        held[index(trace.function(i), unknown)] |= unknowns.test(unknown);
      }
    }
  }
}
