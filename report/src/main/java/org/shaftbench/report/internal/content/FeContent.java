package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.GRADIENT;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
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
import org.shaftbench.report.internal.figure.SectionFigure;
import org.shaftbench.report.internal.figure.Shading;
import org.shaftbench.report.internal.figure.SurfaceStressPlot;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Panels;

/**
 * What the finite elements found: factors, mesh, contours, surface stress and convergence.
 *
 * @param loads those that are shown
 */
record FeContent(ScfResult scf, FeFactors fea, Show show, List<Load> loads) {
  private static final int HEIGHT = 210;

  /** A peak this share of its radius from x = 0 lies there, but for the search's rounding. */
  private static final double ON_CENTRE = 1e-6;

  FeContent(ScfResult scf, FeFactors fea, Show show) {
    this(scf, fea, show, Terms.LOADS);
  }

  /**
   * The section.
   *
   * @param solution asked for only if the pictures are shown
   * @param nominal the stresses of the largest loads in MPa, for a picture of them together
   */
  Block section(Supplier<@Nullable FeSolution> solution, @Nullable PerLoad<Double> nominal) {
    return section(
        () -> pictures(solution.get(), nominal, true), Block.from(Detail.FULL, this::history));
  }

  /**
   * The section for one of a shaft's several notches, with fewer pictures. With a hub a report has
   * none: the proof rests on the hub's factors, which are listed beside the bare one.
   */
  Block brief(Supplier<@Nullable FeSolution> solution) {
    return new Block.Group(
        detail ->
            detail == Detail.REPORT && scf.hub() != null
                ? List.of()
                : List.of(
                    section(
                        () -> pictures(solution.get(), null, false),
                        detail == Detail.FULL ? history() : Block.of())));
  }

  private Block section(Supplier<Block> pictures, Block convergence) {
    String missed =
        "NOT CONVERGED: the error is above the tolerance, " + Show.error(fea.tolerance()) + ".";
    return Block.section(
        "Stress concentration by finite elements"
            + (scf.hub() == null ? "" : ", without the hub")
            + ", over the nominal stress at d = "
            + show.length(scf.notch().nominalDiameter())
            + (shapedBore() ? " with " + nominalBore() : ""),
        factors(),
        Block.text(fea.converged() ? "" : missed),
        Block.from(Detail.REPORT, pictures),
        convergence,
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
    List<String> change = new ArrayList<>(List.of("Change in peak stress"));
    loads.forEach(
        load ->
            change.add(Show.signedPercent(fea.get(load).kt() / single.fea().get(load).kt() - 1)));
    return table.row(change).strong(true);
  }

  private Table history() {
    return history(fea.history(), loads, fea.error(), fea.tolerance(), show);
  }

  static Table history(
      List<FeFactors.Step> steps, List<Load> loads, double error, double tolerance, Show show) {
    List<String> heads = new ArrayList<>(List.of("Order", "Elements", "Unknowns"));
    loads.forEach(load -> heads.add(Terms.of(load)));
    heads.add("Error");
    Table table = new Table("Convergence of Kt", "r".repeat(heads.size()), heads);
    for (FeFactors.Step step : steps) {
      List<Object> cells = new ArrayList<>(List.of(step.order(), step.elements(), step.unknowns()));
      loads.forEach(load -> cells.add(Numbers.fixed(step.kt().get(load), 5)));
      cells.add(Show.error(step.error()));
      table.row(cells);
    }
    return table.note(
        show.words(
            "{}: the estimated error is {}, and the tolerance {}.",
            error <= tolerance ? "Converged" : "Not converged",
            Show.error(error),
            Show.percent(tolerance, 3)));
  }

  private Block pictures(
      @Nullable FeSolution solution, @Nullable PerLoad<Double> nominal, boolean all) {
    if (solution == null) {
      return Block.of();
    }
    UnitSystem units = show.units();
    FeFactors.Step last = solution.factors().history().get(solution.factors().history().size() - 1);
    String elements = show.words("{} curved elements of order {}", last.elements(), last.order());
    List<Block> pictures = new ArrayList<>();
    loads.forEach(load -> pictures.add(contours(solution, load)));
    if (all || pictures.size() % 2 == 1) {
      pictures.add(
          0,
          new Block.Picture(
              () ->
                  Panels.column("Finite-element mesh")
                      .add(SectionFigure.wholeMesh(solution, units), 1)
                      .add(SectionFigure.filletMesh(solution, units), 2),
              HEIGHT,
              "The mesh, whole and at the fillet."));
    }
    if (all) {
      pictures.add(
          surface(
              solution,
              false,
              "Stress along the surface, from the start of the fillet that carries the peak."));
      if (nominal != null) {
        pictures.add(loaded(solution, nominal));
      }
      if (pictures.size() % 2 == 1) {
        pictures.add(surface(solution, true, "The von Mises stress along the surface."));
      }
    }
    List<Block> pairs = new ArrayList<>();
    for (int i = 0; i < pictures.size(); i += 2) {
      pairs.add(new Block.Pair(pictures.get(i), pictures.get(i + 1)));
    }
    return Block.of(
        Block.note(
            show.words(
                "Kt is the outer surface's peak stress over the nominal stress{}. The slope is that of the"
                    + " surface to the axis, and the gradient the stress's relative fall under the peak. The"
                    + " material is linear and elastic, with Poisson's ratio {}. Bending is solved as the"
                    + " first Fourier harmonic. The mesh has {}, and the tolerance is {}.",
                scf.notch().bore() > 0 ? " of the hollow section" : "",
                scf.poisson(),
                elements,
                Show.percent(fea.tolerance(), 3))),
        Block.of(pairs));
  }

  private Block surface(FeSolution solution, boolean vonMises, String caption) {
    return new Block.Picture(
        () -> SurfaceStressPlot.of(solution, loads, vonMises, show.units()), HEIGHT, caption);
  }

  private Block loaded(FeSolution solution, PerLoad<Double> nominal) {
    UnitSystem units = show.units();
    PerLoad<Double> shown = nominal.map(stress -> units.fromInternal(stress, STRESS));
    return new Block.Picture(
        () ->
            SectionFigure.of(
                solution, Shading.combined(solution, shown, true, show.unit(STRESS)), units),
        HEIGHT,
        "Elastic stress under the largest loads, with any peak factor.");
  }

  private Block contours(FeSolution solution, Load load) {
    return new Block.Picture(
        () -> SectionFigure.of(solution, Shading.factor(solution, load, false), show.units()),
        HEIGHT,
        Terms.capital(LoadNames.words(load))
            + (load == Load.BENDING ? ", on the side in tension." : "."));
  }

  private Table byLoad(String title) {
    List<String> heads = new ArrayList<>(List.of(""));
    loads.forEach(load -> heads.add(Terms.of(load)));
    return new Table(title, "l" + "r".repeat(loads.size()), heads);
  }

  private Table row(
      Table table, String label, FeFactors factors, Function<LoadFactors, String> cell) {
    List<String> cells = new ArrayList<>(List.of(label));
    loads.forEach(load -> cells.add(cell.apply(factors.get(load))));
    return table.row(cells);
  }
}
