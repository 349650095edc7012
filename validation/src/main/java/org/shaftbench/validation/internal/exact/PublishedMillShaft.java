package org.shaftbench.validation.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.validation.internal.exact.Comparison.Basis;

/**
 * The 700/720 mm shaft with an R20 + R5 fillet under 1 N·m, in von Mises stresses, from L. Smith
 * (Tongaat-Hulett), "Using finite elements analysis and design theory as tools to design large
 * diameter shafts".
 */
final class PublishedMillShaft implements Benchmark {
  private static final String NAME = "Smith's mill shaft";
  private static final Shoulder SHAFT =
      Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6));

  /** From MPa under 1 N·mm to Pa under 1 N·m. */
  private static final double TO_PASCALS = 1e9;

  /** Relative: the five digits that the paper prints. */
  private static final double NOMINAL_LIMIT = 2e-5;

  /** Relative. The paper's peaks come from one mesh of tetrahedra, and such meshes scatter so. */
  private static final double PEAK_LIMIT = 0.05;

  @Override
  public List<Comparison> run(Function<FeProblem, FeFactors> solver, double tolerance) {
    FeFactors factors = solver.apply(FeProblem.of(SHAFT, POISSON, tolerance));
    List<Comparison> rows = new ArrayList<>(rows(factors, Load.BENDING, 29.6965, 52.14));
    rows.addAll(rows(factors, Load.TORSION, 25.718, 41.21));
    return rows;
  }

  private static List<Comparison> rows(FeFactors factors, Load load, double nominal, double peak) {
    double ours = TO_PASCALS * new Section(SHAFT.smallDiameter(), 0).unitVonMises(load);
    String stress = " stress, " + Comparisons.name(load) + ", Pa";
    return List.of(
        new Comparison(
            Basis.PUBLISHED, NAME, "nominal" + stress, nominal, ours, NOMINAL_LIMIT, true),
        new Comparison(
            Basis.PUBLISHED,
            NAME,
            "peak" + stress,
            peak,
            ours * factors.get(load).ktVonMises(),
            PEAK_LIMIT,
            factors.converged()));
  }
}
