package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.figure.SweepCurves.Column;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/**
 * What a sweep's report needs of a row, whichever job made it.
 *
 * @param passed absent where nothing is required
 * @param severity higher for the row that a checker should look at
 * @param full all that is said of the row, if it turns out to be the worst
 */
record SweepOutcome(
    List<Column> columns,
    @Nullable Boolean passed,
    double severity,
    List<Warning> warnings,
    Function<Engine, Report> full) {

  /** The best first. A row may fail on what severity leaves out, such as a shaft's stiffness. */
  static final Comparator<SweepOutcome> ORDER =
      Comparator.comparing((SweepOutcome row) -> Boolean.FALSE.equals(row.passed()))
          .thenComparingDouble(SweepOutcome::severity);

  /** Reads the result of scf, check or size, for a notch or a shaft. */
  static SweepOutcome of(Object result) {
    if (result instanceof ScfResult scf) {
      double kt = FactorContent.factor(scf, Load.BENDING);
      return new SweepOutcome(
          factors(scf), null, kt, scf.warnings(), engine -> NotchContent.scf(scf, engine));
    }
    if (result instanceof ShaftResult shaft) {
      List<Column> columns = safeties(shaft.safety(), shaft.required());
      double speed = shaft.criticalSpeeds().stream().findFirst().orElse(Double.NaN);
      String text = Double.isNaN(speed) ? "–" : Show.count(speed, 4) + " rpm";
      columns.add(new Column("First critical speed", " [rpm]", speed, text, Double.NaN));
      addCracking(columns, shaft.safety(), shaft.required());
      double severity = -shaft.required().margin(shaft.safety());
      return new SweepOutcome(
          columns,
          shaft.passed(),
          severity,
          shaft.warnings(),
          engine -> ShaftContent.check(shaft, engine));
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
          scales,
          drawn.passed(),
          severity,
          drawn.warnings(),
          engine -> ShaftContent.size(size, engine));
    }
    if (result instanceof SizeResult size) {
      SweepOutcome check = of(size.check());
      Show show = new Show(size.check().input().units());
      double diameter = show.units().fromInternal(size.diameter(), LENGTH);
      String text = show.atLeast(size.diameter());
      List<Column> columns = new ArrayList<>(check.columns);
      columns.add(0, new Column("Diameter", show.head("", LENGTH), diameter, text, Double.NaN));
      return new SweepOutcome(
          columns, check.passed, diameter, check.warnings, engine -> SizeContent.of(size, engine));
    }
    CheckResult check = (CheckResult) result;
    List<Column> columns = safeties(check.safety(), check.assessment().required());
    columns.addAll(factors(check.scf()));
    addCracking(columns, check.safety(), check.assessment().required());
    double severity = -check.assessment().margin();
    return new SweepOutcome(
        columns,
        check.passed(),
        severity,
        check.warnings(),
        engine -> NotchContent.check(check, engine));
  }

  private static Column scale(String name, OptionalDouble factor) {
    double value = factor.orElse(Double.NaN);
    return new Column(
        name, " [–]", value, factor.isPresent() ? Show.factor(value) : "–", Double.NaN);
  }

  private static List<Column> safeties(Safety safety, Requirement required) {
    List<Column> columns = new ArrayList<>();
    columns.add(safety("Fatigue safety", safety.fatigue(), required.fatigue()));
    columns.add(safety("Yield safety", safety.againstYield(), required.againstYield()));
    return columns;
  }

  /** Last, since only some rows of a sweep may have it. */
  private static void addCracking(List<Column> columns, Safety safety, Requirement required) {
    Double cracking = safety.cracking();
    if (cracking != null) {
      columns.add(safety("Cracking safety", cracking, required.againstYield()));
    }
  }

  private static Column safety(String name, double value, double required) {
    return new Column(name, " [–]", value, Show.safety(value, required), required);
  }

  private static List<Column> factors(ScfResult result) {
    List<Column> columns = new ArrayList<>();
    for (Load load : Terms.LOADS) {
      double kt = FactorContent.factor(result, load);
      String name = FactorContent.symbol(result) + ", " + LoadNames.words(load);
      columns.add(new Column(name, " [–]", kt, Show.factor(kt), Double.NaN));
    }
    return columns;
  }
}
