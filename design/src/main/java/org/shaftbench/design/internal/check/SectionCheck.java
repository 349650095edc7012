package org.shaftbench.design.internal.check;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.NominalStress;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.material.PartStrength;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.din.DinMethod;
import org.shaftbench.analytic.internal.method.shigley.ShigleyMethod;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorLookup;
import org.shaftbench.design.internal.factor.FeWarnings;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfSource;

/** The proof of one section alone, with no comparison: cheap enough for a search. */
public final class SectionCheck {
  private SectionCheck() {}

  /** Assesses the case's notch with no solve; see {@link #needsFe} for when it needs factors. */
  public static Assessment assess(Case input, @Nullable FeFactors fea) {
    return input.inOwnUnits(() -> assessed(input, fea));
  }

  /** Assesses the case's notch, solving it only if the source of factors needs that. */
  public static Assessment solveAndAssess(Case input, Engine engine) {
    return assess(input, input.inOwnUnits(() -> factorsIfNeeded(input, engine)));
  }

  /** Whether the proof rests on FE: by its source, or to find a profile's critical corner. */
  public static boolean needsFe(Case input) {
    ScfSource source = FactorLookup.source(input);
    return (source == ScfSource.FEA && input.notch() instanceof TurnedNotch)
        || (source == ScfSource.GIVEN && input.notch() instanceof Profile);
  }

  /** The FE factors of the case's notch if its proof rests on them. */
  static @Nullable FeFactors factorsIfNeeded(Case input, Engine engine) {
    return needsFe(input) && input.notch() instanceof TurnedNotch turned
        ? ScfJob.factors(input, turned, engine)
        : null;
  }

  /** The case's finish; else hot-rolled for a steel that comes so, and machined for any other. */
  static Finish finish(Case input) {
    Steel steel = input.material().steel();
    Finish usual = steel != null && steel.hotRolled() ? Finish.HOT_ROLLED : Finish.MACHINED;
    return Objects.requireNonNullElse(input.finish(), usual);
  }

  private static Assessment assessed(Case input, @Nullable FeFactors fea) {
    Notch notch = input.requireNotch();
    input.requireSize();
    Duty duty = input.requireDuty();
    FatigueOptions options = input.fatigue();
    Notes notes = new Notes(input.units());
    Worksheet sheet = new Worksheet(notes);
    boolean converged = true;
    if (fea != null && needsFe(input)) {
      FeWarnings.note(notch, fea, notes);
      converged = fea.converged();
    }
    if (options.method() == null) {
      notes.assume("fatigue.method", FatigueOptions.Method.SHIGLEY.key());
    }
    if (input.finish() == null && !options.usesDin()) {
      notes.assume("finish", finish(input).key());
    }
    NominalStress.noteReading(duty.allLoads(), notes);
    Strengths strengths = PartStrength.of(input.material(), notch.largeDiameter(), options, sheet);
    FactorLookup lookup = new FactorLookup(input, notch, fea, strengths);
    LoadedSection section =
        new LoadedSection(
            notch, PerLoad.of(load -> lookup.factor(load, sheet)), strengths, duty, options);
    Proof proof =
        options.usesDin()
            ? DinMethod.prove(section, sheet)
            : ShigleyMethod.prove(section, finish(input), sheet);
    Requirement required = required(options, notes);
    return new Assessment(
        proof, required, sourceName(input), converged, notes.warnings(), notes.assumed());
  }

  private static Requirement required(FatigueOptions options, Notes notes) {
    Double given = options.requiredSafety();
    double fatigue =
        given != null ? given : notes.assume("fatigue.requiredSafety", options.usesDin() ? 1.2 : 1);
    if (given == null && !options.usesDin()) {
      notes.warn(
          "no-required-safety",
          "No required safety is given, so 1 is used, which leaves no margin. Set"
              + " fatigue.requiredSafety.");
    }
    return new Requirement(
        fatigue, Objects.requireNonNullElse(options.requiredYieldSafety(), fatigue));
  }

  private static String sourceName(Case input) {
    ScfSource source = FactorLookup.source(input);
    if (input.notch() instanceof PlainSection) {
      return "none";
    }
    boolean tabulated = input.notch() instanceof ConnectionNotch && source != ScfSource.GIVEN;
    return tabulated ? "tabulated" : source.key();
  }
}
