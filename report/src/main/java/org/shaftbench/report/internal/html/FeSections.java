package org.shaftbench.report.internal.html;

import static org.shaftbench.model.internal.Dimension.GRADIENT;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.STRESS;

import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.figure.Convergence;
import org.shaftbench.report.internal.figure.SectionFigure;
import org.shaftbench.report.internal.figure.Shading;
import org.shaftbench.report.internal.figure.SurfaceStressPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.plot.Figure;
import org.shaftbench.report.internal.plot.Panels;

/** What the finite elements found: factors, mesh, contours, surface stress and convergence. */
public final class FeSections {
  private static final int CONTOUR_HEIGHT = 230;
  private static final int PLOT_HEIGHT = 240;

  /** A peak this share of its radius from x = 0 lies there, but for the search's rounding. */
  private static final double ON_CENTRE = 1e-6;

  private FeSections() {}

  /** Adds the section. The factors are the result's own, and the solution gives the pictures. */
  public static void section(Page page, FeFactors factors, FeSolution solution, UnitSystem units) {
    Shown shown = new Shown(units);
    FeFactors.Step last = solution.factors().history().get(solution.factors().history().size() - 1);
    page.section("Stress concentration by finite elements");
    page.table(factors(factors, shown));
    page.note(
        "Kt is the outer surface's peak stress over the nominal stress on a diameter of ",
        shown.given(Quantity.length(solution.problem().nominalDiameter())),
        solution.problem().outline().bore() > 0 ? ", less the bore" : "",
        ". A shoulder's face and a groove's middle lie at x = 0. The slope is that of the surface to the axis, and the gradient the stress's relative fall"
            + " under the peak. The material is linear and elastic, with Poisson's ratio ",
        Numbers.significant(solution.problem().poisson(), 4),
        ". Bending is solved as the first Fourier harmonic.");
    page.table(bore(factors));
    page.figures(
        Panels.column("Finite-element mesh")
            .add(SectionFigure.wholeMesh(solution, units), 1)
            .add(SectionFigure.filletMesh(solution, units), 2),
        "The mesh, whole and at the fillet: "
            + last.elements()
            + " curved elements of order "
            + last.order()
            + ".",
        contours(solution, Load.BENDING, units),
        "Bending, on the side in tension, with the peak.",
        CONTOUR_HEIGHT);
    page.figures(
        contours(solution, Load.TORSION, units),
        "Torsion.",
        contours(solution, Load.AXIAL, units),
        "Axial load.",
        CONTOUR_HEIGHT);
    page.figures(
        SurfaceStressPlot.of(solution, false, units),
        "Stress along the surface, from the start of the fillet that carries the peak.",
        Convergence.of(factors),
        "Convergence: each solve against the last.",
        PLOT_HEIGHT);
    page.table(history(factors));
    page.note(
        factors.converged()
            ? Verdict.PASSED.badge("Converged")
            : Verdict.FAILED.badge("Not converged"),
        ": the estimated error is ",
        Show.error(factors.error()),
        ", and the tolerance ",
        Words.percent(factors.tolerance(), 3),
        ".");
  }

  /** Adds the von Mises stress under loads with these nominal stresses, in MPa. */
  public static void loaded(
      Page page, FeSolution solution, PerLoad<Double> nominal, UnitSystem units) {
    PerLoad<Double> shown = nominal.map(stress -> units.fromInternal(stress, STRESS));
    page.figures(
        SectionFigure.of(
            solution, Shading.combined(solution, shown, true, units.symbol(STRESS)), units),
        "Elastic stress under the largest loads, with any peak factor. The proof adds the peaks of the loads as"
            + " if they lay at one point.",
        SurfaceStressPlot.of(solution, true, units),
        "The von Mises stress along the surface, load by load.",
        PLOT_HEIGHT);
  }

  /** Each load's factors with their error and the place of the peak. */
  public static Table factors(FeFactors factors, Shown shown) {
    Table table =
        new Table(
                "Load",
                "Kt, principal",
                "Kt, von Mises",
                "Error",
                shown.head("Peak at x", LENGTH),
                shown.head("and Ø", LENGTH),
                "Slope",
                shown.head("Gradient", GRADIENT))
            .numbers(1, 7);
    for (Load load : Words.LOADS) {
      LoadFactors under = factors.get(load);
      table.row(
          Words.name(load),
          Html.tag("b", Show.factor(under.kt())),
          Show.factor(under.ktVonMises()),
          Show.error(under.error()),
          shown.bare(
              Math.abs(under.peak().point().x()) < ON_CENTRE * under.peak().point().r()
                  ? 0
                  : under.peak().point().x(),
              LENGTH,
              4),
          shown.bare(2 * under.peak().point().r(), LENGTH, 6),
          Numbers.fixed(Math.abs(under.peak().slope()), 0) + "°",
          shown.bare(under.gradient(), GRADIENT, 3));
    }
    return table;
  }

  private static Table bore(FeFactors factors) {
    Table table =
        new Table("The bore's stress is higher under", "Kt, principal", "Kt, von Mises")
            .numbers(1, 2);
    for (Load load : Words.LOADS) {
      LoadFactors.Bore bore = factors.get(load).bore();
      if (bore != null) {
        table.strongRow(Words.name(load), Show.factor(bore.kt()), Show.factor(bore.ktVonMises()));
      }
    }
    return table;
  }

  private static Table history(FeFactors factors) {
    Table table =
        new Table(
                "Solve",
                "Order",
                "Elements",
                "Unknowns",
                "Kt, bending",
                "Kt, torsion",
                "Kt, axial",
                "Error")
            .numbers(1, 7);
    int count = 0;
    for (FeFactors.Step step : factors.history()) {
      table.row(
          ++count,
          step.order(),
          step.elements(),
          step.unknowns(),
          Numbers.fixed(step.kt().bending(), 4),
          Numbers.fixed(step.kt().torsion(), 4),
          Numbers.fixed(step.kt().axial(), 4),
          Double.isFinite(step.error()) ? Show.error(step.error()) : "–");
    }
    return table;
  }

  private static Figure contours(FeSolution solution, Load load, UnitSystem units) {
    return SectionFigure.of(solution, Shading.factor(solution, load, false), units);
  }
}
