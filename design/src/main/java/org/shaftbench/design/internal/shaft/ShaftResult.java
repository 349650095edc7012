package org.shaftbench.design.internal.shaft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.fatigue.ServiceHours;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.MethodComparison;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * The check of a whole shaft.
 *
 * @param mass of the shaft itself, in kg
 * @param notches every section that was checked, the weakest first; never empty
 * @param limits the slopes and deflections that bearings and gears allow, each at its worst
 * @param criticalSpeeds in rpm, the lowest first
 * @param speeds one for each running speed
 */
public record ShaftResult(
    Case input,
    ShaftOutline outline,
    double mass,
    List<DutyResult> duties,
    List<NotchResult> notches,
    List<StiffnessLimit> limits,
    List<Double> criticalSpeeds,
    List<SpeedMargin> speeds,
    List<Warning> warnings,
    List<Assumption> assumed) {
  /** The shaft that was checked. */
  public Shaft shaft() {
    return Objects.requireNonNull(input.shaft());
  }

  /** The notch with the lowest safety against what is required. */
  public NotchResult governing() {
    return notches.get(0);
  }

  /**
   * What the verdict rests on.
   *
   * @param loadCase its name; empty if it has none
   */
  public record Decider(NotchResult.Place place, String loadCase) {}

  /**
   * The first that does not pass of strength, stiffness, speed and proof; else the weakest notch.
   */
  public Decider decider() {
    NotchResult worst =
        Collections.max(notches, Comparator.comparing(notch -> notch.check().status()));
    Optional<StiffnessLimit> limit =
        limits.stream()
            .filter(one -> !one.passed())
            .max(Comparator.comparingDouble(StiffnessLimit::utilisation));
    if (worst.check().status() == Status.FAILS || (stiffEnough() && runsClear())) {
      return new Decider(worst.place(), duties.get(worst.worstDuty()).duty().name());
    }
    return limit
        .map(
            one ->
                new Decider(
                    place(
                        one.key(),
                        one.kind().name().toLowerCase(Locale.ROOT) + " of the " + one.part(),
                        one.at()),
                    one.loadCase()))
        .orElseGet(
            () -> new Decider(place("speed", "running speed", shaft().layout().length() / 2), ""));
  }

  private NotchResult.Place place(String key, String name, double at) {
    return new NotchResult.Place(key, name, shaft().labels().of(key), at, at, at, null);
  }

  /** The load case that is hardest on the weakest notch. */
  public DutyResult governingDuty() {
    return duties.get(governing().worstDuty());
  }

  /** Whether the case names its load cases. */
  public boolean hasLoadCases() {
    return !duties.get(0).duty().name().isEmpty();
  }

  /** The lowest of each safety factor, wherever it is found. */
  public Safety safety() {
    return Safety.lowest(notches.stream().map(NotchResult::safety).toList());
  }

  /** The same at the worst tolerances; absent if the drawing gives none. */
  public Optional<Safety> worstSafety() {
    return notches.stream().allMatch(notch -> notch.check().worstCase() == null)
        ? Optional.empty()
        : Optional.of(Safety.lowest(notches.stream().map(NotchResult::worstSafety).toList()));
  }

  /** The lowest of each safety factor under one load case alone. */
  public Safety safety(int duty) {
    return Safety.lowest(notches.stream().map(n -> n.duties().get(duty).safety()).toList());
  }

  /** The weakest notch under one load case alone. */
  public NotchResult weakest(int duty) {
    return Collections.min(notches, Comparator.comparingDouble(n -> n.duties().get(duty).margin()));
  }

  /** The weakest notch's check, with each method's lowest safeties over the whole shaft. */
  public CheckResult byMethod() {
    return byMethod(notches);
  }

  static CheckResult byMethod(List<NotchResult> ranked) {
    return MethodComparison.lowest(
        ranked.get(0).check(), ranked.stream().map(notch -> notch.check().byMethod()).toList());
  }

  /** The safety factors that every notch must reach. */
  public Requirement required() {
    return governing().check().assessment().required();
  }

  /** The largest of the notches' damage sums; absent if no load case has a duration. */
  public OptionalDouble damage() {
    return notches.stream().flatMapToDouble(notch -> notch.damageSum().stream()).max();
  }

  /** The life of the notch that lasts least, in hours, where time is known. */
  public @Nullable Double lifeHours() {
    return ServiceHours.shortest(notches, NotchResult::lifeHours);
  }

  /** Whether every slope and deflection is within its limit. */
  public boolean stiffEnough() {
    return limits.stream().allMatch(StiffnessLimit::passed);
  }

  /** Whether the shaft runs clear of its critical speeds. */
  public boolean runsClear() {
    return speeds.stream().allMatch(SpeedMargin::passed);
  }

  /** The worst status of its notches, its stiffness and its speeds. */
  public Status status() {
    return notches.stream()
        .map(notch -> notch.check().status())
        .reduce(
            Status.of(stiffEnough() && runsClear(), Caveats.unproven(warnings).isEmpty()),
            Status::and);
  }

  /** Whether it passes. */
  public boolean passed() {
    return status() == Status.PASSES;
  }
}
