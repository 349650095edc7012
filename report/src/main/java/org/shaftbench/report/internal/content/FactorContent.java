package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.scf.ChartComparison;
import org.shaftbench.design.internal.scf.FeCurve;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.ScfOptions;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.KtChart;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** A notch's factors by each source, side by side, with the safety that each would give. */
public final class FactorContent {
  /** A chart that reads lower than FE by more than this share is marked as unsafe. */
  private static final double UNSAFE = -0.05;

  private static final int CHART_HEIGHT = 250;

  private final ScfResult scf;
  private final @Nullable CheckResult check;
  private final Table table = new Table("", "lrrrr", "Kt", "Bending", "Torsion", "Axial", "Safety");

  /**
   * Whether the charts are held against the principal factors: as the verdict is, if there is one.
   */
  private final boolean principal;

  private FactorContent(ScfResult scf, @Nullable CheckResult check) {
    this.scf = scf;
    this.check = check;
    principal =
        check == null
            || check.proof().traits().measureIn(scf.input()) == ScfOptions.Measure.PRINCIPAL;
  }

  /** The factor under a load, by FE or from a table; 1 for a plain section. */
  public static double factor(ScfResult result, Load load) {
    if (result.fea() != null) {
      return result.fea().get(load).kt();
    }
    if (result.solid() != null) {
      return result.solid().get(load).kt();
    }
    return result.tabulated() == null ? 1 : result.tabulated().get(load).factor();
  }

  /** What that factor is: Kt, or a table's fatigue factor Kf. */
  public static String symbol(ScfResult result) {
    return result.solid() == null
            && result.tabulated() != null
            && result.tabulated().bending().fatigueFactor()
        ? "Kf"
        : "Kt";
  }

  /** The table, with a row for each source. */
  public static Table sources(ScfResult scf, @Nullable CheckResult check) {
    FactorContent rows = new FactorContent(scf, check);
    if (scf.fea() != null) {
      rows.finiteElements(scf.fea());
    }
    if (scf.solid() != null) {
      rows.solid(scf.solid());
    }
    PerLoad<ScfResult.Tabulated> tabulated = scf.tabulated();
    if (tabulated != null) {
      rows.row(
          Phrase.of("Tabulated").aside("not FE").tone(Tone.CAUTION).strong(true),
          load ->
              value(tabulated.get(load).factor())
                  .aside(tabulated.get(load).fatigueFactor() ? "Kf" : ""),
          "tabulated");
    }
    if (scf.solid() != null && check != null) {
      Map<Load, Double> kf = check.proof().kf();
      rows.row(
          Phrase.of("In the proof").aside("fatigue factor").strong(true),
          load -> kf.containsKey(load) ? value(kf.get(load)) : Phrase.of(""),
          ScfSource.SOLID.key());
    }
    Map<Load, Double> given = scf.input().scf().given();
    if (scf.input().scf().source() == ScfSource.GIVEN) {
      rows.row(
          Phrase.of("Given").aside("in the case").strong(true),
          load -> given.containsKey(load) ? value(given.get(load)) : Phrase.of(""),
          ScfSource.GIVEN.key());
    }
    ScfSource.charts().forEach(rows::chart);
    return rows.table.note(
        rows.note()
            + (check == null || scf.charts().isEmpty() ? "" : " The safety is in fatigue."));
  }

  /** The loads that a level of detail shows: a check's report leaves out those that do not act. */
  static List<Load> loads(@Nullable CheckResult check, Detail detail) {
    if (check == null || detail != Detail.REPORT || check.input().requireDuty().isEmpty()) {
      return Terms.LOADS;
    }
    return Terms.LOADS.stream().filter(check.input().requireDuty()::has).toList();
  }

  /** The table under its heading, with each reason why a fit is out of range. */
  static Block section(ScfResult scf, @Nullable CheckResult check) {
    return new Block.Group(detail -> List.of(section(scf, check, loads(check, detail))));
  }

  private static Block section(ScfResult scf, @Nullable CheckResult check, List<Load> loads) {
    Table table =
        sources(scf, check)
            .columns(
                IntStream.rangeClosed(0, Terms.LOADS.size() + 1)
                    .filter(
                        column ->
                            column == 0
                                || column > Terms.LOADS.size()
                                || loads.contains(Terms.LOADS.get(column - 1)))
                    .toArray());
    String single =
        scf.singleRadius() == null
            ? ""
            : " for the single "
                + new Show(scf.input().units()).radius(scf.singleRadius().radius());
    if (scf.charts().isEmpty()) {
      String title =
          scf.tabulated() == null || scf.solid() != null
              ? "Factors by source"
              : "Factors from tables, NOT from finite elements";
      return Block.section(title, table);
    }
    Map<String, Set<String>> reasons = new LinkedHashMap<>();
    for (ChartComparison chart : scf.charts()) {
      if (!chart.inRange() && loads.contains(chart.load())) {
        reasons
            .computeIfAbsent(chart.outOfRange(), any -> new LinkedHashSet<>())
            .add(Terms.of(chart.source()));
      }
    }
    List<Block> blocks = new ArrayList<>(List.of(table));
    reasons.forEach(
        (reason, fits) ->
            blocks.add(
                Block.note("* Out of range, " + String.join(", ", fits) + ": " + reason + ".")));
    return new Block.Section(
        "Chart fits" + single + ", and how far off they are (below 0 is unsafe)", blocks);
  }

  /** Kt against the radius, by FE and by each fit; it solves for the curve. */
  static Block curves(ScfResult scf, @Nullable CheckResult check, Engine engine) {
    List<Load> loads = loads(check, Detail.REPORT);
    if (!KtChart.covers(scf) || loads.equals(List.of(Load.AXIAL))) {
      return Block.of();
    }
    List<FeCurve.Point> curve = FeCurve.of(scf, engine);
    List<Block> charts =
        loads.stream()
            .filter(load -> load != Load.AXIAL)
            .<Block>map(
                load ->
                    new Block.Picture(
                        () -> KtChart.of(scf, load, curve),
                        CHART_HEIGHT,
                        Terms.of(load)
                            + ", with only the radius changed. Fits are pale outside their range."))
            .toList();
    return charts.size() == 1 ? charts.get(0) : new Block.Pair(charts.get(0), charts.get(1));
  }

  private String note() {
    PerLoad<ScfResult.Tabulated> tabulated = scf.tabulated();
    if (tabulated != null) {
      Map<String, String> loads = new LinkedHashMap<>();
      Terms.LOADS.forEach(
          load ->
              loads.merge(tabulated.get(load).source(), Terms.lower(load), (a, b) -> a + ", " + b));
      StringJoiner note = new StringJoiner(" ");
      loads.forEach((source, names) -> note.add(Terms.capital(names) + ": " + source + "."));
      return note.toString();
    }
    if (scf.charts().isEmpty()) {
      return scf.fea() == null && scf.solid() == null
          ? "A plain section has no stress concentration."
          : "No chart fit covers this notch.";
    }
    String basis = "FE's " + (principal ? "principal" : "von Mises") + " factor";
    return scf.singleRadius() == null
        ? "Deviations are from "
            + basis
            + (check == null ? "" : ", as the safety uses it")
            + ". Low is unsafe."
        : "The fits are set against "
            + basis
            + " of the single radius, and that against this fillet. Low is unsafe.";
  }

  private void finiteElements(FeFactors fea) {
    HubResult hub = scf.hub();
    String bare = hub == null ? "fea" : "withoutHub";
    if (hub != null && hub.duty() != null) {
      row(
          fe(
                  "with the hub",
                  "In contact, by the " + (principal ? "principal" : "von Mises") + " stress")
              .strong(true),
          load -> HubContent.used(hub, load, principal),
          "fea");
    } else if (hub != null) {
      row(
          fe("hub sticks", "If the hub did not slip").strong(true),
          load -> value(hub.limits().sticking().get(load)),
          "");
      row(
          fe("hub slides", "If the hub slid without friction").strong(true),
          load -> value(hub.limits().sliding().get(load)),
          "");
    }
    Tone errors = fea.converged() ? Tone.PLAIN : Tone.BAD;
    row(
        fe(
                hub == null ? "principal" : "bare, principal",
                "Peak principal stress over nominal stress")
            .strong(hub == null),
        load ->
            value(fea.get(load).kt())
                .aside("±" + Show.error(Math.max(1e-4, fea.get(load).error())))
                .tone(errors),
        principal ? bare : "");
    row(
        fe(hub == null ? "von Mises" : "bare, von Mises", "Peak over nominal von Mises stress"),
        load -> value(fea.get(load).ktVonMises()),
        principal ? "" : bare);
    if (FeContent.peaksInBore(fea)) {
      row(
          fe("in the bore", "The bore's principal stress, where it is above the notch's")
              .strong(true),
          load -> Phrase.of(FeContent.inBore(fea.get(load), true)),
          "");
    }
    ScfResult.SingleRadius single = scf.singleRadius();
    if (single != null) {
      row(
          fe("single radius", "One arc that meets the face as high").strong(true),
          load -> {
            double kt = measured(single.fea(), load);
            return value(kt).aside(Show.signedPercent(kt / measured(fea, load) - 1));
          },
          "singleRadius");
    }
  }

  private void solid(SolidFactors solid) {
    String name = Terms.of(ScfSource.SOLID);
    row(
        Phrase.of(name).aside("principal").strong(true),
        load ->
            value(solid.get(load).kt())
                .aside("±" + Show.error(solid.get(load).error()))
                .tone(solid.converged() ? Tone.PLAIN : Tone.BAD),
        principal ? "fea" : "");
    row(
        Phrase.of(name).aside("von Mises"),
        load -> value(solid.get(load).ktVonMises()),
        principal ? "" : "fea");
  }

  private void chart(ScfSource source) {
    List<ChartComparison> fits =
        scf.charts().stream().filter(fit -> fit.source() == source).toList();
    if (fits.isEmpty()) {
      return;
    }
    long inRange = fits.stream().filter(ChartComparison::inRange).count();
    boolean all = inRange == fits.size();
    row(
        Phrase.of(Terms.of(source))
            .aside(all ? "in range" : inRange == 0 ? "* out of range" : "* partly out")
            .tone(all ? Tone.PLAIN : Tone.CAUTION)
            .tip("From " + source.description()),
        load ->
            fits.stream()
                .filter(fit -> fit.load() == load)
                .findFirst()
                .map(this::fit)
                .orElse(Phrase.of("-")),
        source.key());
  }

  private double measured(FeFactors fea, Load load) {
    return principal ? fea.get(load).kt() : fea.get(load).ktVonMises();
  }

  /** The value that a check would take from the fit: its von Mises one, where it has that. */
  private Phrase fit(ChartComparison fit) {
    Double kt = fit.kt();
    Double deviation = principal ? fit.deviation() : fit.deviationVonMises();
    Double vonMises =
        Charts.of(scf.notch(), fit.source(), fit.load()).map(ChartValue::ktVonMises).orElse(null);
    if (!principal && kt != null && vonMises != null) {
      deviation = deviation == null ? null : Double.valueOf((1 + deviation) * vonMises / kt - 1);
      kt = vonMises;
    }
    boolean unsafe = deviation != null && deviation < UNSAFE;
    return Phrase.of((fit.inRange() ? "" : "*") + (kt == null ? "none" : Show.factor(kt)))
        .aside(deviation == null ? "" : Show.signedPercent(deviation))
        .tone(unsafe ? Tone.BAD : Tone.PLAIN)
        .tip(fit.inRange() && unsafe ? "Over 5 % low, so unsafe" : fit.outOfRange());
  }

  private void row(Phrase name, Function<Load, Phrase> cell, String source) {
    List<Phrase> cells = new ArrayList<>(List.of(name));
    Terms.LOADS.forEach(load -> cells.add(cell.apply(load)));
    cells.add(check == null ? Phrase.of("") : safety(check, source));
    table.row(cells).strong(name.strong());
  }

  private Phrase safety(CheckResult result, String source) {
    Assessment used = result.assessment();
    boolean vonMises = source.equals("singleRadius") && !principal;
    String remark = source.equals(used.source()) ? "used" : vonMises ? "v. Mises" : "";
    return Stream.concat(
            result.bySource().stream(),
            Stream.of(new CheckResult.SourceSafety(used.source(), used.safety().fatigue(), true)))
        .filter(entry -> entry.source().equals(source))
        .findFirst()
        .map(
            entry ->
                Phrase.of(
                        (entry.inRange() ? "" : "*")
                            + Show.safety(entry.fatigue(), used.required().fatigue()))
                    .aside(remark)
                    .tone(remark.equals("used") ? Tone.NEUTRAL : Tone.PLAIN)
                    .tip("The fatigue safety with this source of Kt"))
        .orElse(Phrase.of(""));
  }

  private static Phrase fe(String measure, String tip) {
    return Phrase.of(Terms.of(ScfSource.FEA)).aside(measure).tip(tip);
  }

  private static Phrase value(double factor) {
    return Phrase.of(Show.factor(factor));
  }
}
