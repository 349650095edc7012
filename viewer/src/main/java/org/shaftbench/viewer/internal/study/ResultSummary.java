package org.shaftbench.viewer.internal.study;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.content.CheckVerdict;
import org.shaftbench.report.internal.content.FactorContent;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;
import org.shaftbench.report.internal.plot.Axis;
import org.shaftbench.viewer.internal.document.Element;

/**
 * The little that is kept of a solved design.
 *
 * @param status absent if the case has no loads, and so no verdict
 * @param verdict such as "FAILS in fatigue"
 * @param governs the weakest notch of a shaft; empty for a single notch
 * @param metrics by their names, each with its unit as an axis has it
 */
record ResultSummary(
    @Nullable Status status, String verdict, String governs, Map<String, Metric> metrics) {
  static final String FATIGUE = "Fatigue safety";
  static final String YIELD = "Yield safety";
  static final String AT_WORST = " at the worst tolerances";

  /**
   * One number of a result.
   *
   * @param limit what it must reach, or keep under; not a number if nothing is required
   */
  record Metric(double value, double limit, String text) {
    /** The relative slack within which a safety counts as reached. */
    private static final double ROUNDING = 1e-9;

    /** Whether a safety falls short. */
    boolean missed() {
      return value < limit * (1 - ROUNDING);
    }
  }

  static ResultSummary of(ScfResult factors) {
    Map<String, Metric> metrics = new LinkedHashMap<>();
    addFactors(metrics, factors);
    return factors.converged()
        ? new ResultSummary(null, "", "", metrics)
        : new ResultSummary(Status.NOT_PROVEN, "FE did not converge", "", metrics);
  }

  static ResultSummary of(CheckResult check) {
    WorstCase worst = check.worstCase();
    Map<String, Metric> metrics =
        safeties(
            check.safety(), worst == null ? null : worst.safety(), check.assessment().required());
    addFactors(metrics, check.scf());
    return new ResultSummary(check.status(), CheckVerdict.of(check).headline(), "", metrics);
  }

  static ResultSummary of(ShaftResult shaft, Document tree) {
    Map<String, Metric> metrics =
        safeties(shaft.safety(), shaft.worstSafety().orElse(null), shaft.required());
    shaft.limits().stream()
        .mapToDouble(StiffnessLimit::utilisation)
        .max()
        .ifPresent(
            used ->
                metrics.put(
                    "Slope or deflection over its limit", new Metric(used, 1, Show.factor(used))));
    if (!shaft.criticalSpeeds().isEmpty()) {
      metrics.put("First critical speed [rpm]", free(shaft.criticalSpeeds().get(0)));
    }
    UnitSystem units = shaft.input().units();
    metrics.put(
        Axis.label("Mass", Dimension.MASS, units),
        free(units.fromInternal(shaft.mass(), Dimension.MASS)));
    shaft.notches().stream()
        .filter(notch -> !notch.isPlain())
        .sorted(Comparator.comparingDouble(NotchResult::at))
        .forEach(
            notch ->
                metrics.merge(
                    fatigueOf(Element.of(notch), tree),
                    safety(
                        notch.safety().fatigue(), notch.check().assessment().required().fatigue()),
                    BinaryOperator.minBy(Comparator.comparingDouble(Metric::value))));
    return new ResultSummary(
        shaft.status(),
        ShaftVerdict.of(shaft).headline(),
        Terms.capital(shaft.decider().place().describe(units)),
        metrics);
  }

  /** A metric as a table shows it; a dash if it has none. */
  String text(String metric) {
    Metric found = metrics.get(metric);
    return found == null ? "–" : found.text();
  }

  static String fatigueOf(Element element, Document tree) {
    return element.name(tree) + ": fatigue safety";
  }

  /** Those at the worst tolerances come first, since they decide. */
  private static Map<String, Metric> safeties(
      Safety nominal, @Nullable Safety worst, Requirement required) {
    Map<String, Metric> metrics = new LinkedHashMap<>();
    if (worst != null) {
      addSafeties(metrics, worst, required, AT_WORST);
    }
    addSafeties(metrics, nominal, required, "");
    return metrics;
  }

  private static void addSafeties(
      Map<String, Metric> metrics, Safety safety, Requirement required, String basis) {
    for (Requirement.Kind kind : Requirement.Kind.values()) {
      boolean always = kind == Requirement.Kind.FATIGUE || kind == Requirement.Kind.YIELD;
      if (always || Double.isFinite(kind.of(safety))) {
        metrics.put(
            Terms.capital(kind.key()) + " safety" + basis,
            safety(kind.of(safety), required.of(kind)));
      }
    }
  }

  private static void addFactors(Map<String, Metric> metrics, ScfResult factors) {
    String measure = factors.fea() == null && factors.solid() == null ? "" : ", principal";
    for (Load load : Terms.LOADS) {
      double kt = FactorContent.factor(factors, load);
      metrics.put(
          FactorContent.symbol(factors) + ", " + Terms.lower(load) + measure,
          new Metric(kt, Double.NaN, Show.factor(kt)));
    }
  }

  private static Metric safety(double value, double required) {
    return new Metric(value, required, Show.safety(value, required));
  }

  private static Metric free(double value) {
    return new Metric(value, Double.NaN, Numbers.significant(value, 4));
  }
}
