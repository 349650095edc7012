package org.shaftbench.report.internal.html;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.Requirement.Kind;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Words;

/** The verdict of a section's check, in words and figures. */
public final class CheckVerdict {
  private CheckVerdict() {}

  /** Passed, or in what way it fails. */
  public static String headline(CheckResult result) {
    if (result.passed()) {
      return "Passed: the section meets the required safety";
    }
    String missed = missed(result.assessment());
    if (!missed.isEmpty()) {
      return "Failed: too little safety " + missed;
    }
    WorstCase worst = result.worstCase();
    missed = worst == null ? "" : missed(worst.assessment());
    return missed.isEmpty()
        ? "Not passed: the finite-element solution has not converged"
        : "Failed at the worst tolerances: too little safety " + missed;
  }

  /** The safeties against what is required, the method, and the count of warnings. */
  public static Html details(CheckResult result) {
    Table table = new Table("Check", "Safety", "Required", "").numbers(1, 2);
    rows(table, result.assessment(), "");
    WorstCase worst = result.worstCase();
    if (worst != null) {
      rows(table, worst.assessment(), ", at the worst tolerances");
    }
    Double staticSafety = result.safety().staticSafety();
    if (staticSafety != null) {
      table.row("Static, with the full Kt", Show.safety(staticSafety), "–", "");
    }
    return Html.of(
        table.html(),
        Html.tag("p", method(result), " ", life(result.proof())),
        ReportHead.warningCount(result.warnings()));
  }

  /** What would mend a failing design; nothing if there is no advice. */
  public static Html advice(CheckResult result) {
    return result.advice().isEmpty()
        ? Html.EMPTY
        : Html.of(
            Html.tag("h3", "What each change alone would bring"),
            Html.bullets(result.advice().stream().map(Advice::message).toList()));
  }

  private static String missed(Assessment assessment) {
    List<String> missed = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      if (!assessment.required().metBy(assessment.safety(), kind)) {
        missed.add(kind == Kind.FATIGUE ? "in fatigue" : "against yield");
      }
    }
    return String.join(" and ", missed);
  }

  private static void rows(Table table, Assessment assessment, String when) {
    Requirement required = assessment.required();
    for (Kind kind : Kind.values()) {
      boolean fatigue = kind == Kind.FATIGUE;
      double safety = fatigue ? assessment.safety().fatigue() : assessment.safety().againstYield();
      double least = fatigue ? required.fatigue() : required.againstYield();
      boolean met = required.metBy(assessment.safety(), kind);
      table.row(
          (fatigue ? "Fatigue" : "Yield") + when,
          Html.tag("b", Show.safety(safety, least)),
          Numbers.significant(least, 6),
          Verdict.of(met).badge(met ? "met" : "not met"));
    }
  }

  private static String method(CheckResult result) {
    String method = result.proof().diagram().basis();
    Lifetime lifetime = result.input().fatigue().lifetime();
    if (result.proof().damage() == null) {
      method +=
          lifetime == null
              ? " for infinite life"
              : " for " + Words.count(lifetime.cycles(), 6) + " cycles";
    }
    String source = result.assessment().source();
    for (ScfSource known : ScfSource.values()) {
      if (known.key().equals(source)) {
        return method + ", with Kt from " + known.description() + ".";
      }
    }
    return method + (source.equals("tabulated") ? ", with tabulated factors, not FE." : ".");
  }

  private static String life(Proof proof) {
    Damage damage = proof.damage();
    if (damage == null) {
      return "Estimate at these loads: " + Words.life(proof.life()) + ".";
    }
    return "The spectrum's damage is "
        + Numbers.significant(damage.sum(), 3)
        + " of an allowed "
        + Numbers.significant(damage.allowed(), 6)
        + "; the fatigue safety is the factor on all loads that would use that up.";
  }
}
