package org.shaftbench.viewer.internal.results;

import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.viewer.internal.kit.Theme;

/** The cells of the table that sets FE beside the charts: a source, three loads, and a safety. */
final class FactorRows {
  static final List<Load> LOADS = List.of(Load.BENDING, Load.TORSION, Load.AXIAL);

  /** A chart that reads lower than FE by more than this share is marked as unsafe. */
  private static final double UNSAFE = -0.05;

  private static final Cell BLANK = new Cell("", "", Theme.MUTED, false, "");

  private final Findings findings;
  private final ScfResult scf;
  private final List<List<Cell>> rows = new ArrayList<>();

  /** A value, over a smaller line in a colour. */
  record Cell(String value, String under, Color color, boolean strong, String tip) {
    @Override
    public String toString() {
      return value;
    }
  }

  private FactorRows(Findings findings) {
    this.findings = findings;
    this.scf = findings.scf();
  }

  static List<List<Cell>> of(Findings findings) {
    FactorRows table = new FactorRows(findings);
    FeFactors fea = table.scf.fea();
    if (fea != null) {
      table.finiteElements(fea);
    }
    table.tabulated();
    table.given();
    ScfSource.charts().forEach(table::chart);
    return table.rows;
  }

  /** What the small numbers mean. */
  static String footnote(ScfResult scf) {
    PerLoad<ScfResult.Tabulated> tabulated = scf.tabulated();
    if (tabulated != null) {
      return "Not solved by FE. Source: "
          + LOADS.stream()
              .map(load -> tabulated.get(load).source())
              .distinct()
              .collect(Collectors.joining("; "))
          + ".";
    }
    if (scf.charts().isEmpty()) {
      return scf.fea() == null
          ? "A plain section has no stress concentration."
          : "No chart covers this shape.";
    }
    return (scf.singleRadius() == null
            ? "Deviations are from FE's principal factor."
            : "Charts and their deviations are for the single radius.")
        + " Red: over 5\u00a0% low, so unsafe. *\u00a0Out of range.";
  }

  private void finiteElements(FeFactors fea) {
    Color errors = fea.converged() ? Theme.MUTED : Theme.BAD;
    row(
        new Cell("FE", "principal", Theme.MUTED, true, "Peak principal stress over nominal stress"),
        load -> {
          String error =
              "± " + Show.error(Math.max(1e-4, fea.get(load).error())).replace(" %", "%");
          return new Cell(
              Show.factor(fea.get(load).kt()), error, errors, true, "With its estimated error");
        },
        feedsPrincipal() ? "fea" : "");
    row(
        new Cell("FE", "von Mises", Theme.MUTED, false, "Peak over nominal von Mises stress"),
        load -> plain(Show.factor(fea.get(load).ktVonMises()), ""),
        feedsPrincipal() ? "" : "fea");
    if (LOADS.stream().anyMatch(load -> fea.get(load).bore() != null)) {
      row(
          new Cell(
              "FE, bore",
              "principal",
              Theme.MUTED,
              true,
              "The bore is stressed more than the notch"),
          load -> {
            LoadFactors.Bore bore = fea.get(load).bore();
            return bore == null ? BLANK : plain(Show.factor(bore.kt()), "");
          },
          "");
    }
    ScfResult.SingleRadius single = scf.singleRadius();
    if (single != null) {
      row(
          new Cell("FE", "single radius", Theme.MUTED, true, "One arc that meets the face as high"),
          load -> {
            double kt = single.fea().get(load).kt();
            String more = Show.signedPercent(kt / fea.get(load).kt() - 1);
            return new Cell(Show.factor(kt), more, Theme.MUTED, true, "Against this design");
          },
          "singleRadius");
    }
  }

  /** Whether the safety by FE rests on the principal factors, and not on the von Mises ones. */
  private boolean feedsPrincipal() {
    return FatigueMethods.of(scf.input()).traits().measureIn(scf.input())
        == ScfOptions.Measure.PRINCIPAL;
  }

  private void tabulated() {
    PerLoad<ScfResult.Tabulated> tabulated = scf.tabulated();
    if (tabulated != null) {
      row(
          new Cell("Tabulated", "not FE", Theme.CAUTION, true, ""),
          load -> {
            ScfResult.Tabulated one = tabulated.get(load);
            return new Cell(
                Show.factor(one.factor()),
                one.fatigueFactor() ? "Kf" : "Kt",
                Theme.MUTED,
                true,
                one.source());
          },
          "tabulated");
    }
  }

  private void given() {
    ScfOptions options = scf.input().scf();
    if (options.source() == ScfSource.GIVEN) {
      row(
          new Cell("Given", "in the case", Theme.MUTED, true, ""),
          load -> {
            Double kt = options.given().get(load);
            return kt == null ? BLANK : plain(Show.factor(kt), "");
          },
          ScfSource.GIVEN.key());
    }
  }

  private void chart(ScfSource source) {
    List<ChartComparison> fits =
        scf.charts().stream().filter(fit -> fit.source() == source).toList();
    if (fits.isEmpty()) {
      return;
    }
    long inRange = fits.stream().filter(ChartComparison::inRange).count();
    boolean all = inRange == fits.size();
    String range = all ? "in range" : inRange == 0 ? "out of range" : "partly in range";
    row(
        new Cell(
            Wording.source(source),
            range,
            all ? Theme.MUTED : Theme.CAUTION,
            false,
            "From " + source.description()),
        load ->
            fits.stream()
                .filter(fit -> fit.load() == load)
                .findFirst()
                .map(FactorRows::fit)
                .orElse(BLANK),
        source.key());
  }

  private static Cell fit(ChartComparison fit) {
    Double kt = fit.kt();
    Double deviation = fit.deviation();
    if (kt == null) {
      return new Cell("–", "too far out", Theme.CAUTION, false, fit.outOfRange());
    }
    return new Cell(
        (fit.inRange() ? "" : "* ") + Show.factor(kt),
        deviation == null ? "" : Show.signedPercent(deviation),
        deviation != null && deviation < UNSAFE ? Theme.BAD : Theme.MUTED,
        false,
        fit.outOfRange());
  }

  private void row(Cell name, Function<Load, Cell> cells, String source) {
    List<Cell> row = new ArrayList<>(List.of(name));
    LOADS.forEach(load -> row.add(cells.apply(load)));
    CheckResult check = findings.check();
    row.add(
        check == null
            ? BLANK
            : Stream.concat(
                    check.bySource().stream(),
                    Stream.of(
                        new CheckResult.SourceSafety(
                            check.assessment().source(), check.safety().fatigue(), true)))
                .filter(entry -> entry.source().equals(source))
                .findFirst()
                .map(entry -> safety(entry, check, name.strong()))
                .orElse(BLANK));
    rows.add(row);
  }

  private Cell safety(CheckResult.SourceSafety entry, CheckResult check, boolean strong) {
    String value = Show.safety(entry.fatigue(), check.assessment().required().fatigue());
    String used = entry.source().equals(check.assessment().source()) ? "used" : "";
    if (entry.source().equals("singleRadius") && !feedsPrincipal()) {
      return new Cell(
          value, "v. Mises", Theme.MUTED, strong, "The fatigue safety from its von Mises factors");
    }
    return new Cell(value, used, Theme.ACCENT, strong, "The fatigue safety with this source of Kt");
  }

  private static Cell plain(String value, String under) {
    return new Cell(value, under, Theme.MUTED, false, "");
  }
}
