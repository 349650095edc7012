package org.shaftbench.design.internal.optimize;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Progress;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;
import org.shaftbench.model.internal.option.ScfOptions;

/** Finds the best cut that only removes metal, and clears a crack in a shoulder's fillet. */
public final class RepairJob {
  /** The arcs of a free cut, down from the small cylinder and up from the floor. */
  private static final int FREE_ENTRY = 2;

  private static final int FREE_EXIT = 6;

  /** Part of the face is kept if that costs less than this share of the load. */
  private static final double FACE_WORTH = 0.005;

  /** A face depth that no radius can span is halved, at most so often. */
  private static final int HALVINGS = 16;

  private final Notes notes;
  private final Shape shape;
  private final RepairRoom room;
  private final boolean vonMises;
  private final Setup setup;
  private final Engine engine;
  private final Engine tight;
  private final SolveCounter tally;

  private RepairJob(Case input, NotchSetting setting, Engine given) {
    engine = given.withProgress(Progress.NONE).factorsOnly();
    tight = Setup.tight(engine);
    notes = input.newNotes();
    Shoulder old = Setup.shoulder(input);
    setting.requireRepairable(old);

    room = RepairRoom.of(old, input.optimize(), setting, notes);
    boolean measure = input.scf().measure() != ScfOptions.Measure.PRINCIPAL;
    vonMises = measure;
    setup =
        Setup.of(
            withoutTolerances(input),
            setting,
            old,
            load -> new Goal.RepairStress(load, measure, old),
            engine,
            notes);
    // Each trial beside a hub is a contact problem, which takes seconds.
    boolean seated = setup.solve(old, engine.withTolerance(FilletSolver.TOLERANCE)).seated();
    shape = Setup.shape(input, seated ? Shape.TWO_ARC : Shape.FREE, notes);
    tally = new SolveCounter(given.progress(), FREE_ENTRY + exitArcs());
  }

  /** Repairs the case's notch where the setting puts it. An interrupt cancels it. */
  public static RepairResult run(Case input, NotchSetting setting, Engine engine) {
    return input.inOwnUnits(() -> new RepairJob(input, setting, engine).result(input));
  }

  private RepairResult result(Case given) {
    RepairContour cut = keepingFace(search());
    Profile profile = cut.profile();
    Shoulder old = setup.shoulder();
    List<RepairResult.State> states =
        tight.map(
            List.of(false, true),
            done -> done ? state(profile, cut.faceFrom()) : state(old, 2 * room.end().r()));
    warn(states.get(0), states.get(1));
    Case repaired =
        setup.input().toBuilder().notch(profile).notes(notes.warnings(), notes.assumed()).build();
    Engine cached = tight.keepingFields();
    CheckResult check = repaired.duty() == null ? null : setup.setting().check(repaired, cached);
    ScfResult scf = check == null ? ScfJob.run(repaired, cached) : check.scf();
    tally.finish();
    return new RepairResult(
        given,
        shape,
        setup.objective(),
        vonMises,
        room,
        cut,
        scf,
        check,
        states.get(0),
        states.get(1),
        tally.solves());
  }

  private int exitArcs() {
    return switch (shape) {
      case TWO_ARC -> 2;
      case THREE_ARC -> 3;
      case FREE -> FREE_EXIT;
      case ELLIPSE ->
          throw new BadInput(
              "optimize.shape",
              "is ellipse, but a repair is cut in arcs. Choose two-arc, three-arc or free.");
    };
  }

  private RepairContour search() {
    RepairRoom used = room.withFaceDepth(room.usefulFaceDepth());
    List<double[]> starts = RepairStarts.of(used);
    for (int halving = 0; halving < HALVINGS && starts.isEmpty(); halving++) {
      used = used.withFaceDepth((used.faceDepth() + used.leastFaceDepth()) / 2);
      starts = RepairStarts.of(used);
    }
    if (starts.isEmpty()) {
      throw new BadInput(
          "optimize.repair",
          "has no room for a cut that clears {} with no radius under {}. Give more length or faceDepth, or a lower optimize.minRadius.",
          Quantity.length(room.depth()),
          Quantity.length(room.minRadius()));
    }
    RepairArcs family = new RepairArcs(1, 2, used, starts.get(0));
    FilletSolver prober = new FilletSolver(setup, family, engine, tally);
    LocalModel model = Search.from(starts, prober);
    if (shape != Shape.TWO_ARC) {
      int entry = shape == Shape.FREE ? FREE_ENTRY : 1;
      double[] start = RepairStarts.split(family, model.base().figures(), entry, exitArcs());
      family =
          new RepairArcs(
              entry,
              exitArcs(),
              used,
              RepairStarts.split(family, family.anchor(), entry, exitArcs()));
      prober = prober.on(family);
      model = Search.from(List.of(start), prober);
    }
    double[] figures = DrawingFigures.of(model, prober, notes.units());
    if (!family.admits(figures)) {
      throw new CalculationException(
          "No cut was found that keeps to this room. Give more length or faceDepth.");
    }
    return family.contour(figures);
  }

  private RepairContour keepingFace(RepairContour open) {
    Optional<RepairContour> back = open.backToFace(room);
    if (back.isEmpty()) {
      return open;
    }
    List<Double> costs =
        tight.map(
            List.of(open, back.get()), cut -> setup.goal().cost(setup.solve(cut.profile(), tight)));
    return costs.get(1) - costs.get(0) < FACE_WORTH ? back.get() : open;
  }

  private RepairResult.State state(TurnedNotch notch, double faceFrom) {
    Case input = setup.input().withNotch(notch);
    Safety safety = input.duty() == null ? null : setup.setting().check(input, tight).safety();

    return new RepairResult.State(
        notch, setup.solve(notch, tight).solution().get(), safety, faceFrom);
  }

  private Case withoutTolerances(Case input) {
    if (!input.tolerances().isEmpty()) {
      notes.warn(
          "tolerances-dropped",
          "The old shoulder's tolerances do not apply to the repair, whose figures are nominal.");
    }
    return input.toBuilder().tolerances(List.of()).build();
  }

  private void warn(RepairResult.State before, RepairResult.State after) {
    double large = setup.shoulder().largeDiameter();
    double slack = 1e-9 * large;
    if (after.faceFrom() > before.faceFrom() + slack) {
      boolean gone = after.faceFrom() > large - slack;
      notes.warn(
          "thrust-face",
          gone
              ? "The repair takes away the whole face, from a diameter of {} to {}. If a bearing or hub abuts there, it needs another thrust face, such as a ring."
              : "The repair takes away the face from a diameter of {} to {}. If a bearing or hub abuts there, check that the rest is enough as its thrust face.",
          Quantity.length(before.faceFrom()),
          Quantity.length(after.faceFrom()));
    }
    if (!before.solution().factors().converged()) {
      notes.warn(
          "comparison-not-converged",
          "The old fillet's solution missed the tolerance of {}, so the gain is less sure.",
          tight.tolerance());
    }
    Safety now = after.safety();
    Safety then = before.safety();
    if (now != null && then != null && now.fatigue() < then.fatigue()) {
      notes.warn(
          "less-safe-than-own",
          "The repair has a fatigue safety of {}, under the {} of the old fillet without its crack.",
          Numbers.fixed(now.fatigue(), 3),
          Numbers.fixed(then.fatigue(), 3));
    }
  }
}
