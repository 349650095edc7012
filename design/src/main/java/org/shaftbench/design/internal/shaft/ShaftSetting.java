package org.shaftbench.design.internal.shaft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.design.internal.optimize.NotchSetting;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TurnedVisitor;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.option.ScfSource;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Transition;

/** A shoulder's place in a shaft. Each shape is put into the shaft, and checked as any notch is. */
final class ShaftSetting implements NotchSetting {
  private static final Pattern STEP = Pattern.compile("segments\\[(\\d+)]");

  private final Case whole;
  private final Shaft shaft;
  private final ShaftOutline outline;
  private final PlacedOutline cut;
  private final int segment;
  private final double faceAngle;

  /** Refuses any notch but a fillet on a cylinder. */
  ShaftSetting(ChosenNotch chosen) {
    Case input = chosen.input();
    NotchResult.Place place = chosen.site().place();
    ShaftOutline.Window window = chosen.site().window();
    shaft = Objects.requireNonNull(input.shaft());
    segment = segment(place).orElse(-1);
    if (window == null
        || segment < 0
        || !window.own().exact()
        || !(shaft.segments().get(segment).transition() instanceof Transition.Filleted step)) {
      throw new BadInput(
          "--notch",
          "is the {}, but only the fillet of a shoulder on a cylinder can be optimised or repaired. Vary its dimensions with sweep.",
          place.describe(input.units()));
    }
    whole =
        input.scf().source() == null
            ? input
            : input.toBuilder().scf(input.scf().withSource(ScfSource.FEA)).build();
    outline = chosen.outline();
    cut = window.own();
    faceAngle = step.faceAngle();
  }

  /** The index of the segment whose outer step this is. */
  static OptionalInt segment(NotchResult.Place place) {
    Matcher step = STEP.matcher(place.key());
    return step.matches() && !place.name().equals(ShaftNotches.BORE_STEP)
        ? OptionalInt.of(Integer.parseInt(step.group(1)))
        : OptionalInt.empty();
  }

  @Override
  public Solved solve(Case input, Engine engine) {
    ChosenNotch chosen = place(input, engine);
    ShaftNotchCheck check = chosen.solved();
    FeFactors factors = Objects.requireNonNull(check.factors());
    ShaftOutline.Window window = Objects.requireNonNull(chosen.site().window());
    List<Case> required = check.required();
    Case hardest =
        required.size() == 1
            ? required.get(0)
            : Collections.min(
                required,
                Comparator.comparingDouble(
                    one -> SectionCheck.assess(one, new FeSource(factors)).safety().fatigue()));
    double poisson = input.material().poisson(input.newNotes());
    return new Solved(
            hardest,
            factors,
            () ->
                engine.solution(
                    window.problem(
                        (TurnedNotch) chosen.site().notch(), poisson, engine.tolerance())),
            window.first(),
            () -> ShaftJob.at(chosen.site(), whole, check::run).safety().fatigue(),
            (load, x) -> chosen.load(load, window.own().inShaft(x)))
        .beside(check.hub(hardest));
  }

  @Override
  public CheckResult check(Case input, Engine engine) {
    ChosenNotch chosen = place(input, engine);
    return chosen.noted(chosen.result(chosen.solved()).overall());
  }

  @Override
  public double from() {
    return -reach(!cut.mirrored());
  }

  @Override
  public double to() {
    return reach(cut.mirrored());
  }

  @Override
  public void requireRepairable(Shoulder old) {
    if (shaft.segments().get(segment).taper() != 0
        || shaft.segments().get(segment + 1).taper() != 0) {
      throw new BadInput(
          "--notch",
          "lies at a cone, but a repair is cut between two cylinders. Put a short cylinder between cone and step.");
    }
  }

  /** The shaft with the case's notch in this place, and with the case's notes. */
  ChosenNotch place(Case input, Engine engine) {
    Transition shape =
        ((TurnedNotch) input.requireNotch())
            .accept(
                new TurnedVisitor<Transition>() {
                  @Override
                  public Transition shoulder(Shoulder shoulder) {
                    return new Transition.Filleted(shoulder.fillet(), faceAngle);
                  }

                  @Override
                  public Transition groove(Groove groove) {
                    throw new IllegalArgumentException("A groove is no step");
                  }

                  @Override
                  public Transition undercut(Undercut undercut) {
                    return new Transition.Relieved(undercut);
                  }

                  @Override
                  public Transition profile(Profile profile) {
                    return new Transition.Profiled(profile, true);
                  }
                });
    List<DrawingTolerance> kept =
        whole.tolerances().stream()
            .filter(one -> !one.key().startsWith(cut.place() + ".fillet"))
            .toList();
    Notes notes = input.newNotes();
    if (kept.size() < whole.tolerances().size()) {
      notes.warn(
          "fillet-tolerances-dropped",
          "The tolerances on the case's own fillet do not apply to the new one. State the error of its radii as optimize.radiusError.");
    }
    Case changed =
        whole.toBuilder()
            .tolerances(kept)
            .shaft(shaft.withTransition(segment, shape))
            .notes(notes.warnings(), notes.assumed())
            .build();
    return ShaftJob.choose(changed, cut.place(), engine);
  }

  /** How far from the step the next notch lies, or the end of the cylinder. */
  private double reach(boolean leftwards) {
    List<PlacedOutline> cuts = outline.cuts();
    int next = cuts.indexOf(cut) + (leftwards ? -1 : 1);
    boolean none = next < 0 || next == cuts.size();
    return leftwards
        ? cut.at() - Math.max(shaft.layout().surfaceStart(segment), none ? 0 : cuts.get(next).to())
        : Math.min(
                shaft.layout().surfaceEnd(segment + 1),
                none ? Double.POSITIVE_INFINITY : cuts.get(next).from())
            - cut.at();
  }
}
