package org.shaftbench.report.internal.text;

import static org.shaftbench.model.internal.Dimension.GRADIENT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.report.internal.format.Show;

/** A notch's factors as text. */
public final class ScfText {
  private ScfText() {}

  /** The whole result. */
  public static void write(TextPage page, ScfResult result) {
    Titles.write(page, result.input().titleBlock());
    page.line(NotchText.describe(page, result.notch()));
    body(page, result);
    page.warnings(result.warnings()).assumed(result.assumed());
  }

  /** The tables of factors, without title and notes. */
  public static void body(TextPage page, ScfResult result) {
    FeFactors fea = result.fea();
    if (fea != null) {
      elements(page, fea, result.notch());
      ScfResult.SingleRadius single = result.singleRadius();
      if (single != null) {
        gain(page, fea, single);
      }
      ChartsText.write(page, result, single == null ? fea : single.fea());
    }
    PerLoad<ScfResult.Tabulated> tabulated = result.tabulated();
    if (tabulated != null) {
      TextTable table = new TextTable("llrl");
      for (Load load : Load.values()) {
        ScfResult.Tabulated listed = tabulated.get(load);
        String symbol = listed.fatigueFactor() ? "Kf" : "Kt";
        table.row(Show.name(load), symbol, Show.factor(listed.factor()), listed.source());
      }
      page.heading("Factors from tables, NOT from finite elements").table(table);
    }
  }

  private static void elements(TextPage page, FeFactors fea, Notch notch) {
    TextTable table = byLoad();
    row(table, "Kt, principal stress", fea, load -> Show.factor(load.kt()));
    row(table, "Kt, von Mises stress", fea, load -> Show.factor(load.ktVonMises()));
    if (List.of(Load.values()).stream().anyMatch(load -> fea.get(load).bore() != null)) {
      row(table, "Kt in the bore, principal", fea, load -> bore(load, true));
      row(table, "Kt in the bore, von Mises", fea, load -> bore(load, false));
    }
    row(table, "Estimated error", fea, load -> Show.error(load.error()));
    row(
        table,
        "Peak at a slope of",
        fea,
        load -> Numbers.fixed(Math.abs(load.peak().slope()), 1) + "°");
    row(
        table,
        "Peak at x" + origin(notch) + ", " + page.unit(Dimension.LENGTH),
        fea,
        load -> page.number(load.peak().point().x(), Dimension.LENGTH));
    row(
        table,
        "Stress gradient, " + page.unit(GRADIENT),
        fea,
        load -> page.number(load.gradient(), GRADIENT));
    page.heading(
            "Stress concentration by finite elements, over the nominal stress at d = "
                + page.length(notch.nominalDiameter()))
        .table(table);
    if (!fea.converged()) {
      page.paragraph(
          "NOT CONVERGED: the error is above the tolerance, " + Show.error(fea.tolerance()) + ".");
    }
    if (page.detailed()) {
      history(page, fea);
    }
  }

  private static String origin(Notch notch) {
    if (notch instanceof Profile) {
      return "";
    }
    return notch instanceof Groove ? " from the middle" : " from the face";
  }

  private static String bore(LoadFactors factors, boolean principal) {
    LoadFactors.Bore bore = factors.bore();
    return bore == null ? "lower" : Show.factor(principal ? bore.kt() : bore.ktVonMises());
  }

  private static void history(TextPage page, FeFactors fea) {
    TextTable table =
        new TextTable("rrrrrrr")
            .row("Order", "Elements", "Unknowns", "axial", "bending", "torsion", "Error");
    for (FeFactors.Step step : fea.history()) {
      PerLoad<String> kt = step.kt().map(value -> Numbers.fixed(value, 5));
      table.row(
          Integer.toString(step.order()),
          Integer.toString(step.elements()),
          Integer.toString(step.unknowns()),
          kt.axial(),
          kt.bending(),
          kt.torsion(),
          Show.error(step.error()));
    }
    page.heading("Convergence of Kt").table(table);
  }

  private static void gain(TextPage page, FeFactors fea, ScfResult.SingleRadius single) {
    String radius = NotchText.radius(page, single.radius());
    TextTable table = byLoad();
    row(table, "Kt of a single " + radius, single.fea(), load -> Show.factor(load.kt()));
    row(table, "Kt of this fillet", fea, load -> Show.factor(load.kt()));
    PerLoad<String> change =
        PerLoad.of(
            load -> Show.signedPercent(fea.get(load).kt() / single.fea().get(load).kt() - 1));
    table.row("Change in peak stress", change.axial(), change.bending(), change.torsion());
    page.heading("Against one radius of the same height, by finite elements").table(table);
  }

  private static TextTable byLoad() {
    return new TextTable("lrrr").row(" ".repeat(29), "    axial", "  bending", "  torsion");
  }

  private static void row(
      TextTable table, String label, FeFactors fea, Function<LoadFactors, String> cell) {
    List<String> cells = new ArrayList<>(List.of(label));
    for (Load load : Load.values()) {
      cells.add(cell.apply(fea.get(load)));
    }
    table.row(cells);
  }
}
