package org.shaftbench.design.internal.size;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.check.ToleranceStudy;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Proportions;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.size.DiameterSearch.Found;
import org.shaftbench.design.internal.size.SizeResult.Trial;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

/** Finds the smallest diameter that meets the required safety in fatigue and in yield. */
public final class SizeJob {
  /** How far above the requirement the size found may lie, where trials cost no solve. */
  private static final double EXACT = 1e-7;

  /** The same where each trial is a new 3D mesh. */
  private static final double SOLID_SCATTER = 3e-3;

  private SizeJob() {}

  /** Sizes the case's notch; where the drawing gives tolerances, for the worst of them. */
  public static SizeResult run(Case given, Engine engine) {
    Case input = given.inOwnUnits(() -> SolidShapes.completed(given));
    return input.inOwnUnits(
        () -> {
          Hold hold = Objects.requireNonNullElse(input.size().hold(), Hold.PROPORTIONS);
          Engine solver = engine.factorsOnly();
          boolean solvesEachTrial =
              FactorSources.needsFe(input) && (hold == Hold.STEP || !input.tolerances().isEmpty());
          // From one mesh to the next the factors scatter by a part of the FE tolerance.
          double window =
              SolidShapes.asked(input) && !input.tolerances().isEmpty()
                  ? SOLID_SCATTER
                  : solvesEachTrial ? Math.min(1e-3, engine.tolerance()) / 5 : EXACT;
          return size(
              input,
              hold,
              FactorSources.hasHub(input) ? SeatedNotch.SCATTER : window,
              trial -> ToleranceStudy.worst(trial, solver).assessment(),
              sized -> CheckJob.withoutAdvice(sized, solver));
        });
  }

  /**
   * Sizes at fixed proportions, from the caller's factors of the notch as it is. Only contact,
   * where there are hubs, is solved again.
   */
  public static SizeResult withFactors(
      Case input, @Nullable FeFactors fea, @Nullable HubResult hub) {
    return withFactors(input, fea, hub, null);
  }

  /**
   * The same for the worst part that the tolerances allow, which a function assesses at a trial's
   * scale.
   */
  public static SizeResult withFactors(
      Case input,
      @Nullable FeFactors fea,
      @Nullable HubResult hub,
      @Nullable BiFunction<Case, Double, Assessment> worst) {
    ToDoubleFunction<Case> scale =
        trial -> trial.requireNotch().nominalDiameter() / input.requireNotch().nominalDiameter();
    Function<Case, ScfResult> scaled =
        trial -> {
          double factor = scale.applyAsDouble(trial);
          return ScfJob.withFactors(trial, fea == null ? null : Proportions.scaled(fea, factor))
              .withHub(hub == null ? null : hub.scaled(factor));
        };
    return input.inOwnUnits(
        () ->
            size(
                input,
                Hold.PROPORTIONS,
                hub == null ? EXACT : SeatedNotch.SCATTER,
                trial ->
                    worst == null
                        ? SectionCheck.assess(trial, scaled.apply(trial).source(trial))
                        : worst.apply(trial, scale.applyAsDouble(trial)),
                sized -> CheckJob.of(scaled.apply(sized))));
  }

  private static SizeResult size(
      Case input,
      Hold hold,
      double window,
      Function<Case, Assessment> assess,
      Function<Case, CheckResult> check) {
    NotchFamily family = new NotchFamily(input.requireNotch(), hold);
    refuseOpenQuestions(input, hold);
    Case sizable = input.toBuilder().size(new SizeOptions(input.size().hold(), false)).build();
    Function<Notch, Assessment> assessNotch = notch -> assess.apply(sizable.withNotch(notch));
    Found found = new DiameterSearch(input, family, assessNotch).run(window);
    double diameter = found.trial().diameter();

    Notes notes = input.newNotes();
    if (input.size().hold() == null) {
      notes.assume("size.hold", hold.key());
    }
    if (found.atLimit()) {
      notes.warn(
          "size-at-limit",
          "Strength does not set this size: {} is the smallest diameter that the step, the bore and"
              + " the methods' range allow.",
          length(diameter));
    }
    Case sized =
        sizable.toBuilder()
            .notch(found.trial().notch())
            .notes(notes.warnings(), notes.assumed())
            .build();
    return new SizeResult(
        check.apply(sized),
        diameter,
        hold,
        found.assessment().governing(),
        found.trials(),
        preferred(PreferredSizes.next(diameter, input.units()), family, assessNotch));
  }

  private static void refuseOpenQuestions(Case input, Hold hold) {
    if (input.requireDuty().isEmpty()) {
      throw new BadInput("loads", "are all 0, so any size would do. Give the loads to size for.");
    }
    Traits method = FatigueMethods.of(input).traits();
    if (input.fatigue().requiredSafety() == null && method.defaultSafety() == null) {
      throw new BadInput(
          "fatigue.requiredSafety",
          "is missing, and {} has none of its own. Give the safety to size for, such as 1.5.",
          method.title());
    }
    if (hold == Hold.STEP && SolidShapes.asked(input)) {
      throw new BadInput(
          "size.hold",
          "is step, but a notch in 3D is sized at its proportions. Hold the proportions, or size it on the tables and check that size with the source solid.");
    }
    if (hold == Hold.STEP && input.size().ratiosOnly()) {
      throw new BadInput(
          "size.hold",
          "is step, but the notch has no dimensions to hold. Give its diameters and radius, or"
              + " hold the proportions.");
    }
  }

  private static @Nullable Trial preferred(
      double diameter, NotchFamily family, Function<Notch, Assessment> assess) {
    try {
      Notch notch = family.at(diameter);
      return DiameterSearch.trial(diameter, notch, assess.apply(notch));
    } catch (BadInput beyondTheTables) {
      return null;
    }
  }
}
