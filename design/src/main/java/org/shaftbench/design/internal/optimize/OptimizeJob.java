package org.shaftbench.design.internal.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Progress;
import org.shaftbench.design.internal.optimize.OptimizeResult.MachiningError;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

/** Finds the best fillet for a shoulder's room, and sets it beside the plain choices. */
public final class OptimizeJob {

  /** A room whose largest radius is within this share of the least leaves nothing to choose. */
  private static final double NO_CHOICE = 1e-3;

  private final Setup setup;
  private final Shape shape;
  private final Room room;
  private final Notes notes;
  private final FilletFamily family;
  private final Engine engine;
  private final Engine tight;
  private final Progress progress;

  private OptimizeJob(Case input, NotchSetting setting, Engine given) {
    this.progress = given.progress();
    this.engine = given.withProgress(Progress.NONE).factorsOnly();
    this.tight = Setup.tight(engine);
    this.notes = input.newNotes();
    Shoulder shoulder = Setup.shoulder(input);
    this.shape = Setup.shape(input, Shape.TWO_ARC, notes);
    this.room = Room.of(shoulder, input.optimize(), setting.from(), notes);
    MachiningErrors.requireSmall(input.optimize().radiusError(), room);
    Shoulder plain = shoulder.withFillet(new SingleArc(room.largestRadius()));
    this.setup = Setup.of(input, setting, plain, Goal.PeakStress::new, engine, notes);
    this.family = FilletFamily.of(shape, room);
  }

  /** Optimises the case's fillet. An interrupt ends it with a cancellation exception. */
  public static OptimizeResult run(Case input, Engine engine) {
    return run(input, NotchSetting.ALONE, engine);
  }

  /** The same where the setting puts the notch. */
  public static OptimizeResult run(Case input, NotchSetting setting, Engine engine) {
    return input.inOwnUnits(() -> new OptimizeJob(input, setting, engine).result(input));
  }

  private OptimizeResult result(Case given) {

    SolveCounter tally = new SolveCounter(progress, family.curves());
    FilletSolver prober = new FilletSolver(setup, family, engine, tally);
    Fillet single = new SingleArc(room.largestRadius());
    Fillet found = single;
    LocalModel model = null;
    if (room.largestRadius() > room.minRadius() * (1 + NO_CHOICE)) {
      model = Search.run(prober, room);
      found = ArcChains.simplified(family.fillet(DrawingFigures.of(model, prober, notes.units())));
    }
    List<Variant> variants = solve(List.of(found, single, setup.shoulder().fillet()));
    Variant own = variants.get(2);
    Variant best = winner(variants);
    MachiningError machining = machining(best, model);
    warn(best, own, Stream.concat(variants.stream(), Stream.of(machining.worst())));
    Case optimized =
        setup.input().toBuilder()
            .notch(best.notch())
            .notes(notes.warnings(), notes.assumed())
            .build();
    Engine cached = tight.keepingFields();
    CheckResult check = optimized.duty() == null ? null : setup.setting().check(optimized, cached);
    ScfResult scf = check == null ? ScfJob.run(optimized, cached) : check.scf();
    EqualSafety equal = equalSafety(best, own);
    tally.finish();
    return new OptimizeResult(
        given,
        shape,
        setup.objective(),
        room,
        scf,
        check,
        best,
        variants.get(1),
        own,
        machining,
        equal,
        prober.solves());
  }

  /** The single radius or the case's own fillet wins if it is allowed and no worse. */
  private Variant winner(List<Variant> variants) {
    Variant best = variants.get(0);
    for (Variant rival : variants.subList(1, variants.size())) {
      Fillet fillet = rival.notch().fillet();
      if (family.includes(fillet)
          && room.admits(fillet)
          && rival.merit(setup.objective()) >= best.merit(setup.objective())) {
        best = rival;
      }
    }
    return best;
  }

  private MachiningError machining(Variant best, @Nullable LocalModel model) {
    double error = MachiningErrors.size(setup.input().optimize().radiusError(), room, notes);
    Variant worst =
        Stream.concat(
                solve(MachiningErrors.of(best.notch().fillet(), error, family, model)).stream(),
                Stream.of(best))
            .min(Comparator.comparingDouble(variant -> variant.merit(setup.objective())))
            .orElseThrow();
    return new MachiningError(error, worst);
  }

  private @Nullable EqualSafety equalSafety(Variant best, Variant own) {
    if (setup.solve(best.notch(), tight).seated()) {
      // Contact does not scale with the size; size finds it.
      return null;
    }
    Double wanted = own.safety();
    return wanted == null
        ? EqualSafety.inStress(best, own, Goal.load(setup.objective()))
        : EqualSafety.inFatigue(setup.solve(best.notch(), tight).input(), best, wanted);
  }

  private void warn(Variant best, Variant own, Stream<Variant> all) {
    if (all.anyMatch(variant -> !variant.factors().converged())) {
      notes.warn(
          "comparison-not-converged",
          "Not every fillet in the comparison met the tolerance of {}, so the gains are less sure.",
          tight.tolerance());
    }
    Double safety = best.safety();
    Double before = own.safety();
    if (safety != null && before != null && safety < before * (1 - 10 * tight.tolerance())) {
      notes.warn(
          "less-safe-than-own",
          "The fillet found has a fatigue safety of {}, under the {} of the case's own.",
          Numbers.fixed(safety, 3),
          Numbers.fixed(before, 3));
    }
  }

  private List<Variant> solve(List<Fillet> fillets) {
    return tight.map(fillets, fillet -> solve(setup.shoulder().withFillet(fillet)));
  }

  private Variant solve(Shoulder notch) {
    NotchSetting.Solved solved = setup.solve(notch, tight);
    Double safety = setup.input().duty() == null ? null : solved.fatigue().getAsDouble();
    return new Variant(notch, solved.solution().get(), safety);
  }
}
