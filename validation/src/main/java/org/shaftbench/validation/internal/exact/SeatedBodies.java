package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.contact.ContactProblem;
import org.shaftbench.fea.internal.contact.ContactResult;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/** What the benchmarks of contact share. They are solved at the contact solver's own tolerance. */
final class SeatedBodies {
  static final double STEEL = 207e3;

  private SeatedBodies() {}

  static SeatedShaft seat(FeProblem bare, double station, Hub hub) {
    return new SeatedShaft(ContactProblem.of(bare, station, STEEL, List.of(hub)));
  }

  /** A bar or tube whose nominal section is its own. */
  static FeProblem bar(Section section) {
    double radius = section.diameter() / 2;
    Outline outline =
        new Outline(
            List.of(new Line(new Point(0, radius), new Point(radius, radius))), section.bore());
    return FeProblem.of(
        outline, section.diameter(), Benchmark.POISSON, FeProblem.DEFAULT_TOLERANCE);
  }

  /**
   * The factors of a turning shaft under bending and torque of one nominal stress, against a bare
   * notch's.
   */
  static List<Comparison> turning(
      String name, SeatedShaft shaft, HubFit fit, double stress, FeFactors bare, double limit) {
    Section section = shaft.problem().nominal();
    LoadState loads =
        LoadState.through(
            0, stress * section.modulus(Load.BENDING), stress * section.modulus(Load.TORSION));
    ContactResult result = shaft.solve(List.of(fit), LoadCycle.turning(loads)).result();
    return Stream.of(Load.BENDING, Load.TORSION)
        .map(
            load ->
                new Comparison(
                    Comparison.Basis.EXACT,
                    name,
                    "Kt, " + Comparisons.name(load),
                    bare.get(load).kt(),
                    result
                        .stress()
                        .map(
                            found ->
                                (load == Load.BENDING ? found.ktBending() : found.ktTorsion())
                                    .orElse(0))
                        .orElse(0.0),
                    limit,
                    result.converged() && bare.converged()))
        .toList();
  }
}
