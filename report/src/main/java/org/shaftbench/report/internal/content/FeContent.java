package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.GRADIENT;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.Convergence;
import org.shaftbench.report.internal.figure.SectionFigure;
import org.shaftbench.report.internal.figure.Shading;
import org.shaftbench.report.internal.figure.SurfaceStressPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Panels;

/** What the finite elements found: factors, mesh, contours, surface stress and convergence. */
record FeContent(ScfResult scf, FeFactors fea, Show show) {
  private static final int CONTOUR_HEIGHT = 230;
  private static final int PLOT_HEIGHT = 240;

  /** A peak this share of its radius from x = 0 lies there, but for the search's rounding. */
  private static final double ON_CENTRE = 1e-6;

  /**
   * The section.
   *
   * @param solution asked for only if the pictures are shown
   * @param nominal the stresses of the largest loads in MPa, for a picture of them together
   */
  Block section(Supplier<@Nullable FeSolution> solution, @Nullable PerLoad<Double> nominal) {
    String missed =
        "NOT CONVERGED: the error is above the tolerance, " + Show.error(fea.tolerance()) + ".";
    return Block.section(
        "Stress concentration by finite elements, over the nominal stress at d = "
            + show.length(scf.notch().nominalDiameter())
            + (shapedBore() ? " with " + nominalBore() : ""),
        factors(),
        Block.text(fea.converged() ? "" : missed),
        Block.from(Detail.REPORT, () -> pictures(solution.get(), nominal)),
        Block.from(Detail.FULL, this::history),
        gain());
  }

  private Table factors() {
    Table table = byLoad("");
    row(table, "Kt, principal stress", fea, load -> Show.factor(load.kt())).strong(true);
    row(table, "Kt, von Mises stress", fea, load -> Show.factor(load.ktVonMises()));
    if (shapedBore() || peaksInBore(fea)) {
      row(table, "Kt in the bore, principal", fea, load -> inBore(load, true)).strong(true);
      row(table, "Kt in the bore, von Mises", fea, load -> inBore(load, false));
    }
    if (shapedBore()) {
      row(
          table,
          "Peak in the bore at x, " + show.unit(LENGTH),
          fea,
          load -> show.number(Objects.requireNonNull(load.inside()).peak().point().x(), LENGTH));
    }
    row(table, "Estimated error", fea, load -> Show.error(load.error()));
    row(
        table,
        "Peak at a slope of",
        fea,
        load -> Numbers.fixed(Math.abs(load.peak().slope()), 1) + "°");
    String origin = NotchWords.of(show.units(), scf.notch()).origin();
    row(table, "Peak at x" + origin + ", " + show.unit(LENGTH), fea, this::peakX);
    row(
        table,
        "Peak at a diameter of, " + show.unit(LENGTH),
        fea,
        load -> show.bare(2 * load.peak().point().r(), LENGTH, 6));
    return row(
        table,
        "Stress gradient, " + show.unit(GRADIENT),
        fea,
        load -> show.number(load.gradient(), GRADIENT));
  }

  /** Whether the bore is stressed more than the notch under any load. */
  static boolean peaksInBore(FeFactors fea) {
    return Terms.LOADS.stream().anyMatch(load -> fea.get(load).bore() != null);
  }

  static String inBore(LoadFactors factors, boolean principal) {
    LoadFactors.Inside inside = factors.inside();
    if (inside != null) {
      return Show.factor(principal ? inside.kt() : inside.ktVonMises());
    }
    LoadFactors.Bore bore = factors.bore();
    return bore == null ? "lower" : Show.factor(principal ? bore.kt() : bore.ktVonMises());
  }

  private boolean shapedBore() {
    return fea.loads().axial().inside() != null;
  }

  private String nominalBore() {
    return scf.notch().bore() > 0 ? "a bore of " + show.length(scf.notch().bore()) : "no bore";
  }

  private String peakX(LoadFactors load) {
    double x = load.peak().point().x();
    return show.number(Math.abs(x) < ON_CENTRE * load.peak().point().r() ? 0 : x, LENGTH);
  }

  private Block gain() {
    ScfResult.SingleRadius single = scf.singleRadius();
    if (single == null) {
      return Block.of();
    }
    Table table = byLoad("Against one radius of the same height, by finite elements");
    row(
        table,
        "Kt of a single " + show.radius(single.radius()),
        single.fea(),
        load -> Show.factor(load.kt()));
    row(table, "Kt of this fillet", fea, load -> Show.factor(load.kt()));
    PerLoad<String> change =
        PerLoad.of(
            load -> Show.signedPercent(fea.get(load).kt() / single.fea().get(load).kt() - 1));
    return table
        .row("Change in peak stress", change.bending(), change.torsion(), change.axial())
        .strong(true);
  }

  private Table history() {
    Table table =
        new Table(
            "Convergence of Kt",
            "rrrrrrr",
            "Order",
            "Elements",
            "Unknowns",
            "Bending",
            "Torsion",
            "Axial",
            "Error");
    for (FeFactors.Step step : fea.history()) {
      PerLoad<String> kt = step.kt().map(value -> Numbers.fixed(value, 5));
      table.row(
          step.order(),
          step.elements(),
          step.unknowns(),
          kt.bending(),
          kt.torsion(),
          kt.axial(),
          Show.error(step.error()));
    }
    return table.note(
        show.words(
            "{}: the estimated error is {}, and the tolerance {}.",
            fea.converged() ? "Converged" : "Not converged",
            Show.error(fea.error()),
            Show.percent(fea.tolerance(), 3)));
  }

  private Block pictures(@Nullable FeSolution solution, @Nullable PerLoad<Double> nominal) {
    if (solution == null) {
      return Block.of();
    }
    UnitSystem units = show.units();
    FeFactors.Step last = solution.factors().history().get(solution.factors().history().size() - 1);
    Block mesh =
        new Block.Picture(
            () ->
                Panels.column("Finite-element mesh")
                    .add(SectionFigure.wholeMesh(solution, units), 1)
                    .add(SectionFigure.filletMesh(solution, units), 2),
            CONTOUR_HEIGHT,
            show.words(
                "The mesh, whole and at the fillet: {} curved elements of order {}.",
                last.elements(),
                last.order()));
    return Block.of(
        Block.note(
            show.words(
                "Kt is the outer surface's peak stress over the nominal stress{}. The slope is that of the"
                    + " surface to the axis, and the gradient the stress's relative fall under the peak. The"
                    + " material is linear and elastic, with Poisson's ratio {}. Bending is solved as the"
                    + " first Fourier harmonic.",
                scf.notch().bore() > 0 ? " of the hollow section" : "",
                scf.poisson())),
        new Block.Pair(
            mesh,
            contours(solution, Load.BENDING, "Bending, on the side in tension, with the peak.")),
        new Block.Pair(
            contours(solution, Load.TORSION, "Torsion."),
            contours(solution, Load.AXIAL, "Axial load.")),
        new Block.Pair(
            new Block.Picture(
                () -> SurfaceStressPlot.of(solution, false, units),
                PLOT_HEIGHT,
                "Stress along the surface, from the start of the fillet that carries the peak."),
            new Block.Picture(
                () -> Convergence.of(fea),
                PLOT_HEIGHT,
                "Convergence: each solve against the last.")),
        nominal == null ? Block.of() : loaded(solution, nominal));
  }

  private Block loaded(FeSolution solution, PerLoad<Double> nominal) {
    UnitSystem units = show.units();
    PerLoad<Double> shown = nominal.map(stress -> units.fromInternal(stress, STRESS));
    return new Block.Pair(
        new Block.Picture(
            () ->
                SectionFigure.of(
                    solution, Shading.combined(solution, shown, true, show.unit(STRESS)), units),
            PLOT_HEIGHT,
            "Elastic stress under the largest loads, with any peak factor. The proof adds the peaks of"
                + " the loads as if they lay at one point."),
        new Block.Picture(
            () -> SurfaceStressPlot.of(solution, true, units),
            PLOT_HEIGHT,
            "The von Mises stress along the surface, load by load."));
  }

  private Block contours(FeSolution solution, Load load, String caption) {
    return new Block.Picture(
        () -> SectionFigure.of(solution, Shading.factor(solution, load, false), show.units()),
        CONTOUR_HEIGHT,
        caption);
  }

  private static Table byLoad(String title) {
    return new Table(title, "lrrr", "", "Bending", "Torsion", "Axial");
  }

  private static Table row(
      Table table, String label, FeFactors factors, Function<LoadFactors, String> cell) {
    PerLoad<String> cells = PerLoad.of(load -> cell.apply(factors.get(load)));
    return table.row(label, cells.bending(), cells.torsion(), cells.axial());
  }
}
