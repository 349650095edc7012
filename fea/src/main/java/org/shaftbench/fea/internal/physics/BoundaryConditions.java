package org.shaftbench.fea.internal.physics;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.SideTrace;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.outline.Span.Part;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/**
 * Loads both ends with the tractions of beam theory for a nominal stress of 1, and holds nothing
 * but the axis and the rigid-body motions. The loads balance, so the pin must carry no force.
 */
public final class BoundaryConditions {
  /** Exact for the highest shape function times r². */
  private static final double[][] GAUSS = Jacobi.LEGENDRE.gaussRule(Shapes.MAX_ORDER / 2 + 2);

  private final Space space;
  private final Harmonic harmonic;
  private final double[] forces;
  private final boolean[] held;
  private final int pin;
  private double applied;

  public BoundaryConditions(Space space, Load load, Section nominal) {
    this.space = space;
    harmonic = Harmonic.of(load);
    forces = new double[space.functionCount() * harmonic.unknowns()];
    held = new boolean[forces.length];
    List<BoundarySide> boundary = space.nodes().mesh().boundary();
    for (BoundarySide side : boundary) {
      Span span = side.span();
      if (span.part() == Part.LEFT_END || span.part() == Part.RIGHT_END) {
        double radius = Math.max(span.curve().at(0).r(), span.curve().at(1).r());
        double stress =
            nominal.modulus(load) / new Section(2 * radius, nominal.bore()).modulus(load);
        pull(side, span.part() == Part.LEFT_END ? -stress : stress, radius);
      } else if (span.part() == Part.INNER && nominal.bore() == 0) {
        holdOnAxis(side);
      }
    }
    // The pin is the foot of the first plain cylinder, far from the notch and off the axis.
    int outer = 0;
    while (boundary.get(outer).span().part() != Part.OUTER) {
      outer++;
    }
    BoundarySide first = boundary.get(outer);
    pin = space.first(space.nodes().of(first.element(), (first.side() + 1) % 3));
    for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
      held[index(pin, unknown)] = harmonic.pinned(unknown);
    }
  }

  /** The force on each unknown, in the one array, which the caller takes over. */
  public double[] forces() {
    return forces;
  }

  public boolean held(int index) {
    return held[index];
  }

  /** The pin's force over the applied one, given the force with which each unknown is held. */
  public double imbalance(IntToDoubleFunction reaction) {
    double worst = 0;
    for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
      if (harmonic.pinned(unknown)) {
        worst = Math.max(worst, Math.abs(reaction.applyAsDouble(index(pin, unknown))));
      }
    }
    return worst / applied;
  }

  private int index(int function, int unknown) {
    return function * harmonic.unknowns() + unknown;
  }

  private void pull(BoundarySide side, double outerStress, double radius) {
    SideTrace trace = new SideTrace(space, side);
    for (int q = 0; q < GAUSS[0].length; q++) {
      double r = side.span().at(GAUSS[0][q]).r();
      double traction = harmonic.tractionGrows() ? outerStress * r / radius : outerStress;
      double force = traction * r * side.span().length() * GAUSS[1][q];
      applied += Math.abs(force) / 2;
      trace.moveTo(GAUSS[0][q]);
      for (int i = 0; i < trace.count(); i++) {
        forces[index(trace.function(i), harmonic.unknowns() - 1)] += force * trace.value(i);
      }
    }
  }

  private void holdOnAxis(BoundarySide side) {
    SideTrace trace = new SideTrace(space, side);
    for (int i = 0; i < trace.count(); i++) {
      for (int unknown = 0; unknown < harmonic.unknowns(); unknown++) {
        held[index(trace.function(i), unknown)] = harmonic.heldOnAxis(unknown);
      }
    }
  }
}
