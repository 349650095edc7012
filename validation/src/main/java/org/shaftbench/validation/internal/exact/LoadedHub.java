package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.shaftbench.fea.internal.contact.ContactField;
import org.shaftbench.fea.internal.contact.ContactSolution;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.Resultant;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.physics.Stress;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.Section;

/**
 * A gear at the end of a turning bar. The stress in a section of the bar must add up to the loads
 * on the gear, which reach it only through the contact.
 */
final class LoadedHub implements Benchmark {
  private static final Section BAR = new Section(50, 0);
  private static final Hub HUB = new Hub(0, 60, 50, 90, 0, SeatedBodies.STEEL, POISSON);
  private static final HubFit FIT = new HubFit(0.04, 0.15);
  private static final Resultant GEAR = new Resultant(5e3, 12e3, 0, 400e3, 0, 300e3);

  /** The x of the section, and one beyond the gear at which the bar carries nothing. */
  private static final double CUT = -25;

  private static final double UNLOADED = 70;

  private static final int RADII = 24;
  private static final int ANGLES = 48;

  /** Relative. */
  private static final double LIMIT = 2e-3;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    ContactSolution solution =
        SeatedBodies.seat(SeatedBodies.bar(BAR), UNLOADED, HUB)
            .solve(List.of(FIT), LoadCycle.turning(new LoadState(Resultant.NONE, List.of(GEAR))));
    Resultant sum = solution.field().map(field -> resultant(field.get())).orElse(Resultant.NONE);
    boolean converged = solution.result().converged();
    double lever = (HUB.from() + HUB.to()) / 2 - CUT;
    return List.of(
        row("axial force, kN", GEAR.axial() / 1e3, sum.axial() / 1e3, converged),
        row("shear force, kN", GEAR.forceY() / 1e3, sum.forceY() / 1e3, converged),
        row("torque, N·m", GEAR.torque() / 1e3, sum.torque() / 1e3, converged),
        row(
            "bending moment, N·m",
            (GEAR.momentZ() + lever * GEAR.forceY()) / 1e3,
            sum.momentZ() / 1e3,
            converged));
  }

  private static Comparison row(
      String quantity, double expected, double computed, boolean converged) {
    return new Comparison(
        Comparison.Basis.EXACT,
        "Loaded hub, in equilibrium",
        quantity,
        expected,
        computed,
        LIMIT,
        converged);
  }

  private static Resultant resultant(ContactField field) {
    double[][] gauss = Jacobi.LEGENDRE.gaussRule(RADII);
    double radius = BAR.diameter() / 2;
    Resultant sum = Resultant.NONE;
    for (int i = 0; i < RADII; i++) {
      double r = radius * gauss[0][i];
      Mesh.Place place = field.meshes().get(0).locate(new Point(CUT, r)).orElseThrow();
      DoubleFunction<Stress> ring = field.around(ContactField.State.MAX, 0, place);
      for (int j = 0; j < ANGLES; j++) {
        double angle = 2 * Math.PI * j / ANGLES;
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        Stress s = ring.apply(angle);
        Resultant traction =
            new Resultant(
                s.xx(),
                s.rx() * cos - s.tx() * sin,
                s.rx() * sin + s.tx() * cos,
                r * s.tx(),
                r * sin * s.xx(),
                -r * cos * s.xx());
        sum = sum.plus(traction, r * radius * gauss[1][i] * 2 * Math.PI / ANGLES);
      }
    }
    return sum;
  }
}
