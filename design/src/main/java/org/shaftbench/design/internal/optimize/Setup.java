package org.shaftbench.design.internal.optimize;

import java.util.List;
import java.util.stream.Stream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * A case read for optimising, with its defaults filled in.
 *
 * @param input the case with FE as its source of factors, and no tolerances on its old fillet
 */
record Setup(
    Case input,
    Shoulder shoulder,
    double poisson,
    Shape shape,
    Room room,
    Objective objective,
    Goal goal) {

  static Setup of(Case given, Engine engine, Notes notes) {
    if (!(given.requireNotch() instanceof Shoulder shoulder)) {
      throw new BadInput(
          "notch.type",
          "must be shoulder: only a shoulder's fillet can be optimised. For another notch, vary its"
              + " radius with sweep.");
    }
    OptimizeOptions options = given.optimize();
    Shape shape = options.shape() != null ? options.shape() : Shape.TWO_ARC;
    if (options.shape() == null) {
      notes.assume("optimize.shape", shape.key());
    }
    Room room = Room.of(shoulder, options, notes);
    MachiningErrors.requireSmall(options.radiusError(), room);
    Case input = adapted(given, notes);
    double poisson = input.material().poisson(notes);
    Objective objective = objective(input, notes);
    Goal goal = new Goal.PeakStress(Goal.load(objective));
    if (objective == Objective.FATIGUE) {
      Shoulder plain = shoulder.withFillet(new SingleArc(room.largestRadius()));
      goal = fatigue(input, plain, engine.factors(plain, poisson));
    }
    return new Setup(input, shoulder, poisson, shape, room, objective, goal);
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

  private static Goal fatigue(Case input, Shoulder plain, FeFactors factors) {
    Goal goal = new FatigueGoal(input);
    double cost = goal.cost(plain, factors);
    if (!Double.isFinite(cost)
        || Stream.of(Load.values()).noneMatch(load -> goal.weight(plain, factors, load) > 0)) {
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
    if (source != null && source != ScfSource.FEA) {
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
