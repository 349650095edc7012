package org.shaftbench.design.internal.check;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.MethodLimits;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.history.HistoryProof;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.ContactSource;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.FeWarnings;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;

/** The proof of one section alone, with no comparison: cheap enough for a search. */
public final class SectionCheck {
  private SectionCheck() {}

  /** Assesses the case's notch with no solve. */
  public static Assessment assess(Case input, FactorSource source) {
    return input.inOwnUnits(() -> assessed(input, source));
  }

  /** Assesses a notch whose source needs no FE solution. */
  public static Assessment assess(Case input) {
    return assess(input, FactorSources.of(input, null));
  }

  /** Assesses the case's notch, solving it only if the source of factors needs that. */
  public static Assessment solveAndAssess(Case input, Engine engine) {
    return input.inOwnUnits(
        () -> assessed(SolidShapes.completed(input), FactorSources.solved(input, engine)));
  }

  private static Assessment assessed(Case input, FactorSource source) {
    return source instanceof ContactSource seated
        ? SeatedCheck.of(input, seated)
        : alone(input, source);
  }

  /** The proof on one source's points, whatever else belongs to the notch. */
  static Assessment alone(Case input, FactorSource source) {
    Notch notch = input.requireNotch();
    input.requireSize();
    Duty duty = input.requireDuty();
    FatigueMethod method = FatigueMethods.of(input);
    Traits traits = method.traits();
    Notes notes = new Notes(input.units());
    Worksheet sheet = new Worksheet(notes);
    source.solution().ifPresent(fea -> FeWarnings.note(notch, fea, notes));
    if (input.fatigue().method() == null) {
      notes.assume("fatigue.method", traits.method().key());
    }
    if (input.finish() == null && traits.treatments().contains("finish")) {
      notes.assume("finish", input.finishOrUsual().key());
    }
    NominalStress.noteReading(duty.allLoads(), notes);
    Strengths strengths = method.strengths(input, notch.largeDiameter(), sheet);
    List<StressPoint> points = source.points(input, method, strengths, sheet);
    LoadedSection section = LoadedSection.seated(input, points, strengths, source.hubEffect());
    Proof proof = HistoryProof.prove(method, section, sheet);
    MethodLimits.warnOfKeyWithoutTorque(method, section, notes);
    Requirement required = required(input.fatigue(), traits, method.yieldSafety(strengths), notes);
    OwnCurve.warnOfCorrosion(input, proof, notes);
    warnOfCap(proof.safety(), notes);
    boolean converged = source.converged();
    return new Assessment(
        proof, required, source.name(), converged, notes.warnings(), notes.assumed(), null);
  }

  private static Requirement required(
      FatigueOptions options, Traits traits, OptionalDouble usualYield, Notes notes) {
    Double given = options.requiredSafety();
    Double usual = traits.defaultSafety();
    double fatigue =
        given != null ? given : notes.assume("fatigue.requiredSafety", usual == null ? 1.0 : usual);
    if (given == null && usual == null) {
      notes.warn(
          "no-required-safety",
          "No required safety is given, so 1 is used, which leaves no margin. Set"
              + " fatigue.requiredSafety.");
    }
    Double againstYield = options.requiredYieldSafety();
    if (againstYield == null && usualYield.isPresent()) {
      againstYield = notes.assume("fatigue.requiredYieldSafety", usualYield.getAsDouble());
    }
    return new Requirement(fatigue, Objects.requireNonNullElse(againstYield, fatigue));
  }

  private static void warnOfCap(Safety safety, Notes notes) {
    if (safety.capped()) {
      notes.warn(
          "yield-caps-fatigue",
          "Yield caps the bearable amplitude: the fatigue safety is {}, and would be {} without that cap. Only a higher yield strength or a lower mean stress lifts the cap.",
          Numbers.significant(safety.fatigue(), 3),
          Numbers.significant(Objects.requireNonNull(safety.fatigueUncapped()), 3));
    }
  }
}
