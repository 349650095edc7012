package org.shaftbench.report.internal.html;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;

/** A notch's factors: by FE beside the charts, or from tables. */
public final class ChartSections {
  private static final int HEIGHT = 270;

  private ChartSections() {}

  /** Adds the sections on a result's factors, and its field under any nominal stresses. */
  static void factors(
      Page page, ScfResult result, @Nullable PerLoad<Double> nominal, Engine engine) {
    FeFactors fea = result.fea();
    PerLoad<ScfResult.Tabulated> tabulated = result.tabulated();
    if (fea != null && result.notch() instanceof TurnedNotch notch) {
      FeSolution solution = engine.solution(notch, result.poisson());
      FeSections.section(page, fea, solution, result.input().units());
      if (nominal != null) {
        FeSections.loaded(page, solution, nominal, result.input().units());
      }
      charts(page, result, fea, engine);
    } else if (tabulated != null) {
      page.section("Tabulated factors");
      page.paragraph(
          "This notch does not run round the shaft, so its factors come from tables and ",
          Html.tag("b", "not from finite elements"),
          ". They have no error estimate.");
      Table table = new Table("Load", "Factor", "Kind", "Source").numbers(1, 1);
      for (Load load : Words.LOADS) {
        ScfResult.Tabulated row = tabulated.get(load);
        String kind = row.fatigueFactor() ? "fatigue factor β" : "Kt";
        table.row(Words.name(load), Show.factor(row.factor()), kind, row.source());
      }
      page.table(table);
    }
  }

  /** What the comparison comes to, in sentences. */
  static List<Html> findings(ScfResult result) {
    List<Html> findings = new ArrayList<>();
    FeFactors fea = result.fea();
    ScfResult.SingleRadius single = result.singleRadius();
    if (fea != null && single != null) {
      List<String> gains =
          Words.LOADS.stream()
              .map(load -> gain(fea, single, load) + " under " + LoadNames.words(load))
              .toList();
      findings.add(
          Html.of(
              "Against a single radius of ",
              new Shown(result.input().units()).computed(Quantity.length(single.radius())),
              ", this fillet changes Kt by ",
              String.join(", ", gains),
              ". "));
    }
    DoubleSummaryStatistics inRange =
        result.charts().stream()
            .filter(ChartComparison::inRange)
            .map(ChartComparison::deviation)
            .filter(Objects::nonNull)
            .mapToDouble(Double::doubleValue)
            .summaryStatistics();
    if (inRange.getCount() > 0) {
      findings.add(
          Html.of(
              single == null ? "The" : "On that single radius the",
              " chart fits that are in range lie from ",
              Words.signedPercent(inRange.getMin()),
              " to ",
              Words.signedPercent(inRange.getMax()),
              " off FE; a negative deviation is unsafe."));
    } else if (fea != null) {
      findings.add(Html.of("No chart fit covers this notch."));
    }
    return findings;
  }

  private static void charts(Page page, ScfResult result, FeFactors fea, Engine engine) {
    page.section("Finite elements beside the charts");
    ScfResult.SingleRadius single = result.singleRadius();
    if (result.charts().isEmpty() && single == null) {
      page.paragraph("The handbooks have no chart for this notch.");
      return;
    }
    Table table =
        new Table("Source", "Kt, bending", "off FE", "Kt, torsion", "off FE", "Kt, axial", "off FE")
            .numbers(1, 6);
    table.strongRow(row("FE, this notch", load -> List.of(Show.factor(fea.get(load).kt()), "")));
    if (single != null) {
      String radius = new Shown(result.input().units()).computed(Quantity.length(single.radius()));
      page.paragraph(
          "No chart covers this fillet. The charts are read for the single radius that meets the face"
              + " at the same height, "
              + radius
              + ", and compared with FE on that radius, so that"
              + " their error and the fillet's gain stay apart.");
      table.strongRow(
          row("FE, single radius", load -> List.of(Show.factor(single.fea().get(load).kt()), "")));
    }
    List<String> reasons = new ArrayList<>();
    for (ScfSource source :
        result.charts().stream().map(ChartComparison::source).distinct().toList()) {
      table.row(row(Words.name(source), load -> cells(result, source, load, reasons)));
    }
    page.table(table);
    for (int i = 0; i < reasons.size(); i++) {
      page.add(Html.tag("p.note.tight", Html.tag("sup", i + 1), " Out of range: ", reasons.get(i)));
    }
    if (KtChart.covers(result)) {
      List<FeCurve.Point> curve = FeCurve.of(result, engine);
      page.figures(
          KtChart.of(result, Load.BENDING, curve),
          "Bending, with only the radius changed. Fits are pale outside their range.",
          KtChart.of(result, Load.TORSION, curve),
          "The same in torsion.",
          HEIGHT);
    }
  }

  private static Object[] row(String name, Function<Load, List<?>> cells) {
    List<Object> row = new ArrayList<>(List.of(name));
    Words.LOADS.forEach(load -> row.addAll(cells.apply(load)));
    return row.toArray();
  }

  /** A fit's value and deviation; one that is out of range gets the number of its reason. */
  private static List<?> cells(
      ScfResult result, ScfSource source, Load load, List<String> reasons) {
    for (ChartComparison chart : result.charts()) {
      if (chart.source() == source && chart.load() == load) {
        String kt = chart.kt() == null ? "no value" : Show.factor(chart.kt());
        String off = chart.deviation() == null ? "" : Words.signedPercent(chart.deviation());
        if (chart.inRange()) {
          return List.of(kt, off);
        }
        if (!reasons.contains(chart.outOfRange())) {
          reasons.add(chart.outOfRange());
        }
        Html mark = Html.tag("sup", reasons.indexOf(chart.outOfRange()) + 1);
        return List.of(Html.tag("i", mark, " (", kt, ")"), Html.tag("i", off));
      }
    }
    return List.of("–", "");
  }

  private static String gain(FeFactors fea, ScfResult.SingleRadius single, Load load) {
    return Words.signedPercent(fea.get(load).kt() / single.fea().get(load).kt() - 1);
  }
}
