package org.shaftbench.design.internal.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult.SourceSafety;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;

/** Checks one section against yield and fatigue. */
public final class CheckJob {
  private CheckJob() {}

  /** The whole check, with advice if the design fails. */
  public static CheckResult run(Case input, Engine engine) {
    CheckResult result = withoutAdvice(input, engine);
    return result.withAdvice(advice(result, engine));
  }

  /** The check without advice, which costs further solves. */
  public static CheckResult withoutAdvice(Case input, Engine engine) {
    return solved(input, engine, true);
  }

  /** The check for a row of a table: the same verdict, with no advice or comparisons. */
  public static CheckResult brief(Case input, Engine engine) {
    return solved(input, engine, false);
  }

  /** The check on factors that are already found, with no tolerances or advice. */
  public static CheckResult of(ScfResult scf) {
    FactorSource source = scf.source(scf.input());
    return result(scf, source, SectionCheck.assess(scf.input(), source), null, true);
  }

  /** What would mend a design that misses a required safety; nothing for one that does not. */
  public static List<Advice> advice(CheckResult result, Engine engine) {
    return Adviser.advise(result, engine.factorsOnly());
  }

  /**
   * The same for a notch of a shaft, which stands as it does now, perhaps at its worst tolerances.
   */
  public static List<Advice> advice(AdvisedPart part, Assessment now, boolean atWorst) {
    return now.required().metBy(now.safety()) ? List.of() : Adviser.advise(part, now, atWorst);
  }

  /** The check with a worst case that the caller has found. */
  public static CheckResult withWorstCase(CheckResult check, WorstCase worst) {
    Notes notes = new Notes(check.input().units());
    notes.addAll(check.warnings(), check.assumed());
    warnOfWorst(check.assessment(), worst, notes);
    return check.withWorstCase(worst, notes.warnings());
  }

  private static CheckResult solved(Case input, Engine engine, boolean compare) {
    return input.inOwnUnits(
        () -> {
          boolean solves = input.requireNotch().turned().isPresent() || SolidShapes.asked(input);
          input.requireDuty();
          ScfResult scf = solves ? ScfJob.run(input, engine) : ScfJob.withFactors(input, null);
          FactorSource source = scf.source(input);
          Assessment assessment = SectionCheck.assess(scf.input(), source);
          boolean exact = input.tolerances().isEmpty();
          return result(
              scf,
              source,
              assessment,
              exact ? null : ToleranceStudy.worst(scf.input(), engine),
              compare);
        });
  }

  private static CheckResult result(
      ScfResult scf,
      FactorSource source,
      Assessment assessment,
      @Nullable WorstCase worst,
      boolean compare) {
    Notes notes = new Notes(scf.input().units());
    notes.addAll(scf.warnings(), scf.assumed());
    notes.addAll(assessment.warnings(), assessment.assumed());
    if (scf.input().requireDuty().isEmpty()) {
      notes.warn("no-load", "Every load is 0, so every safety is infinite.");
    }
    List<SourceSafety> bySource =
        !compare
            ? List.of()
            : scf.solid() == null
                ? SourceComparison.of(scf)
                : KeyseatComparison.of(scf.input(), source, assessment, notes);
    SourceComparison.warnIfOptimistic(scf, assessment, notes);
    SourceComparison.warnIfMeasureDecides(scf, assessment, notes);
    if (worst != null) {
      warnOfWorst(assessment, worst, notes);
    }
    List<MethodResult> byMethod =
        compare ? MethodComparison.of(scf.input(), source, assessment) : List.of();
    MethodComparison.warnIfSplit(scf.input(), byMethod, notes);
    return new CheckResult(
        scf,
        assessment,
        SurfaceSafety.of(scf, assessment),
        bySource,
        byMethod,
        worst,
        List.of(),
        notes.warnings(),
        notes.assumed());
  }

  /** Passes on the kinds of warning that only the weakest part raises. */
  private static void warnOfWorst(Assessment nominal, WorstCase worst, Notes notes) {
    List<String> raised = notes.warnings().stream().map(Warning::code).toList();
    for (Warning warning : worst.assessment().warnings()) {
      if (!raised.contains(warning.code())) {
        notes.warn(warning.code(), "At the worst tolerances: {}", warning.message());
      }
    }
    if (nominal.passed() && !worst.passed()) {
      notes.warn(
          "worst-case-fails",
          "The nominal part passes, but the weakest that the tolerances allow does not: its safety"
              + " is {} in fatigue and {} against yield.",
          Numbers.significant(worst.safety().fatigue(), 4),
          Numbers.significant(worst.safety().againstYield(), 4));
    }
  }
}
