package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.figure.SweepCurves.Column;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;
import org.shaftbench.report.internal.html.Reports;

/**
 * What a sweep's report needs of a row, whichever job made it.
 *
 * @param passed absent where nothing is required
 * @param severity higher for the row that a checker should look at
 */
public record SweepOutcome(
    Case input,
    List<Column> columns,
    @Nullable Boolean passed,
    double severity,
    List<Warning> warnings,
    List<Assumption> assumed) {

  /** The best first. A row may fail on what severity leaves out, such as a shaft's stiffness. */
  public static final Comparator<SweepOutcome> ORDER =
      Comparator.comparing((SweepOutcome row) -> Boolean.FALSE.equals(row.passed()))
          .thenComparingDouble(SweepOutcome::severity);

  /** Reads the result of scf, check or size, for a notch or a shaft. */
  public static SweepOutcome of(Object result) {
    if (result instanceof ScfResult scf) {
      double kt = Reports.factor(scf, Load.BENDING);
      return new SweepOutcome(scf.input(), factors(scf), null, kt, scf.warnings(), scf.assumed());
    }
    if (result instanceof ShaftResult shaft) {
      List<Column> columns = new ArrayList<>(safeties(shaft.safety(), shaft.required()));
      double speed = shaft.criticalSpeeds().stream().findFirst().orElse(Double.NaN);
      String text = Double.isNaN(speed) ? "–" : Words.count(speed, 4) + " rpm";
      columns.add(new Column("First critical speed", " [rpm]", speed, text, Double.NaN));
      return new SweepOutcome(
          shaft.input(),
          columns,
          shaft.passed(),
          -shaft.required().margin(shaft.safety()),
          shaft.warnings(),
          shaft.assumed());
    }
    if (result instanceof ShaftSize size) {
      ShaftResult drawn = size.check();
      List<Column> scales =
          List.of(
              scale("Scale for strength", size.strengthScale()),
              scale("Scale for stiffness", size.stiffnessScale()));
      double needed = size.strengthScale().orElse(Double.POSITIVE_INFINITY);
      double severity = Math.max(needed, size.stiffnessScale().orElse(0));
      return new SweepOutcome(
          drawn.input(), scales, drawn.passed(), severity, drawn.warnings(), drawn.assumed());
    }
    CheckResult check = result instanceof SizeResult size ? size.check() : (CheckResult) result;
    List<Column> columns = new ArrayList<>();
    double severity = -check.assessment().margin();
    if (result instanceof SizeResult size) {
      Shown shown = new Shown(check.input().units());
      double diameter = shown.units().fromInternal(size.diameter(), LENGTH);
      String text = shown.atLeast(size.diameter());
      columns.add(new Column("Diameter", shown.head("", LENGTH), diameter, text, Double.NaN));
      severity = diameter;
    }
    columns.addAll(safeties(check.safety(), check.assessment().required()));
    columns.addAll(factors(check.scf()));
    return new SweepOutcome(
        check.input(), columns, check.passed(), severity, check.warnings(), check.assumed());
  }

  private static Column scale(String name, OptionalDouble factor) {
    double value = factor.orElse(Double.NaN);
    return new Column(
        name, " [–]", value, factor.isPresent() ? Show.factor(value) : "–", Double.NaN);
  }

  private static List<Column> safeties(Safety safety, Requirement required) {
    return List.of(
        safety("Fatigue safety", safety.fatigue(), required.fatigue()),
        safety("Yield safety", safety.againstYield(), required.againstYield()));
  }

  private static Column safety(String name, double value, double required) {
    return new Column(name, " [–]", value, Show.safety(value, required), required);
  }

  private static List<Column> factors(ScfResult result) {
    List<Column> columns = new ArrayList<>();
    for (Load load : Words.LOADS) {
      double kt = Reports.factor(result, load);
      String name = Reports.symbol(result) + ", " + LoadNames.words(load);
      columns.add(new Column(name, " [–]", kt, Show.factor(kt), Double.NaN));
    }
    return columns;
  }
}
