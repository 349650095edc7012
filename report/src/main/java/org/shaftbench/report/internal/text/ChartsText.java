package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Show;

/** The chart fits beside the finite-element factors of the same shape. */
final class ChartsText {
  private ChartsText() {}

  static void write(TextPage page, ScfResult result, FeFactors reference) {
    if (result.charts().isEmpty()) {
      page.heading("No chart fit covers this notch.");
      return;
    }
    List<String> first = new ArrayList<>(List.of("finite elements"));
    for (Load load : Load.values()) {
      first.addAll(List.of(Show.factor(reference.get(load).kt()), "", ""));
    }
    TextTable table =
        new TextTable("lrrlrrlrrl")
            .row("", "axial", "", "", "  bending", "", "", "  torsion")
            .row(first);
    for (ScfSource source : ScfSource.charts()) {
      List<ChartComparison> fits =
          result.charts().stream().filter(chart -> chart.source() == source).toList();
      if (!fits.isEmpty()) {
        table.row(row(source, fits));
      }
    }
    ScfResult.SingleRadius single = result.singleRadius();
    String shape =
        single == null ? "" : " for the single " + NotchText.radius(page, single.radius());
    page.heading("Chart fits" + shape + ", and how far off they are (below 0 is unsafe)")
        .table(table);
    ranges(page, result.charts());
  }

  /** The name of a source of factors. */
  static String name(String key) {
    return switch (key) {
      case "fea" -> "finite elements";
      case "singleRadius" -> "finite elements, single radius";
      case "din743" -> "DIN 743";
      case "given" -> "the case";
      default -> Show.capital(key);
    };
  }

  private static List<String> row(ScfSource source, List<ChartComparison> fits) {
    List<String> cells = new ArrayList<>(List.of(name(source.key())));
    for (Load load : Load.values()) {
      cells.addAll(
          fits.stream()
              .filter(chart -> chart.load() == load)
              .findFirst()
              .map(ChartsText::cells)
              .orElse(List.of("-", "", "")));
    }
    return cells;
  }

  private static List<String> cells(ChartComparison chart) {
    Double kt = chart.kt();
    Double deviation = chart.deviation();
    return List.of(
        kt == null ? "none" : Show.factor(kt),
        deviation == null ? "" : Show.signedPercent(deviation),
        chart.inRange() ? "" : "*");
  }

  /** One line for each reason, with the fits that it applies to. */
  private static void ranges(TextPage page, List<ChartComparison> charts) {
    Map<String, Set<String>> reasons = new LinkedHashMap<>();
    for (ChartComparison chart : charts) {
      if (!chart.inRange()) {
        reasons
            .computeIfAbsent(chart.outOfRange(), reason -> new LinkedHashSet<>())
            .add(name(chart.source().key()));
      }
    }
    reasons.forEach(
        (reason, fits) ->
            page.paragraph("* Out of range, " + String.join(", ", fits) + ": " + reason + "."));
  }
}
