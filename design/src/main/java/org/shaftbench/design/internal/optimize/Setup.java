package org.shaftbench.design.internal.optimize;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * A case read for optimising, with its defaults filled in.
 *
 * @param input the case with FE as its source of factors, and no tolerances on its old fillet
 */
record Setup(Case input, NotchSetting setting, Shoulder shoulder, Objective objective, Goal goal) {
  /** The winner and its rivals are solved again at this, so that none gains from mesh error. */
  private static final double FINAL_TOLERANCE = 1e-4;

  /** The case's notch, if it can be optimised. */
  static Shoulder shoulder(Case given) {
    if (!(given.requireNotch() instanceof Shoulder shoulder)) {
      throw new BadInput(
          "notch.type",
          "must be shoulder: only a shoulder's fillet can be optimised. For another notch, vary its"
              + " radius with sweep.");
    }
    return shoulder;
  }

  /** The stated shape, or the default. */
  static Shape shape(Case given, Shape usual, Notes notes) {
    Shape shape = given.optimize().shape();
    if (shape == null) {
      notes.assume("optimize.shape", usual.key());
    }
    return shape == null ? usual : shape;
  }

  /** The engine for the figures that are reported. */
  static Engine tight(Engine engine) {
    return engine.withTolerance(Math.min(FINAL_TOLERANCE, engine.tolerance()));
  }

  /** The sample is a shoulder that shows whether the objective depends on the fillet at all. */
  static Setup of(
      Case given,
      NotchSetting setting,
      Shoulder sample,
      Function<Load, Goal> stress,
      Engine engine,
      Notes notes) {
    Shoulder shoulder = shoulder(given);
    Case input = adapted(given, notes);
    input.material().poisson(notes);
    Objective objective = objective(input, notes);
    NotchSetting.Solved solved =
        setting.solve(input.withNotch(sample), engine.withTolerance(FilletSolver.TOLERANCE));
    Goal goal =
        objective == Objective.FATIGUE
            ? fatigue(shoulder, solved)
            : stress.apply(Goal.load(objective));
    return new Setup(input, setting, shoulder, objective, goal);
  }

  /** Solves another notch in the place of the case's. */
  NotchSetting.Solved solve(TurnedNotch notch, Engine engine) {
    return setting.solve(input.withNotch(notch), engine);
  }

  private static Objective objective(Case input, Notes notes) {
    Objective objective = input.optimize().objective();
    if (objective == null) {
      objective = input.duty() == null ? Objective.BENDING : Objective.FATIGUE;
      notes.assume("optimize.objective", objective.key());
    }
    if (objective == Objective.FATIGUE && input.duty() == null) {
      throw new BadInput(
          "optimize.objective",
          "is fatigue, but the case has no loads. Add loads and a material, or choose bending,"
              + " torsion or axial.");
    }
    return objective;
  }

  private static Goal fatigue(Shoulder old, NotchSetting.Solved sample) {
    Goal goal = new FatigueGoal(old);
    double cost = goal.cost(sample);
    if (!Double.isFinite(cost)
        || Stream.of(Load.values()).noneMatch(load -> goal.weight(sample, load) > 0)) {
      throw new BadInput(
          "optimize.objective",
          "is fatigue, but the fillet does not change this case's fatigue safety, {}: that is so"
              + " when Kf is given, when no load alternates, or when the strength is exhausted."
              + " Mend that, or choose bending, torsion or axial.",
          Math.exp(-cost));
    }
    return goal;
  }

  private static Case adapted(Case given, Notes notes) {
    ScfSource source = given.scf().source();
    if (source != null && FactorSources.chosen(given) != ScfSource.FEA) {
      notes.warn(
          "source-replaced",
          "scf.source is {}, which cannot tell one fillet's shape from another's. FE factors are"
              + " used instead.",
          source.key());
    }
    List<DrawingTolerance> kept =
        given.tolerances().stream().filter(each -> !each.key().startsWith("fillet")).toList();
    if (kept.size() < given.tolerances().size()) {
      notes.warn(
          "fillet-tolerances-dropped",
          "The tolerances on the case's own fillet do not apply to the new one. State the error of"
              + " its radii as optimize.radiusError.");
    }
    return given.toBuilder()
        .scf(source == null ? given.scf() : given.scf().withSource(ScfSource.FEA))
        .tolerances(kept)
        .build();
  }
}
