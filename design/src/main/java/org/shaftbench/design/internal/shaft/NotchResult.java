package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Side;

/**
 * One notch or plain section of a shaft.
 *
 * @param check of its worst section under the worst duty, which may be the sum of the timed ones
 * @param safety the lowest of each factor, over all its sections and load cases
 * @param sections each place at which it was checked
 * @param duties its worst section under each load case alone, in the order of the load cases
 * @param damage Miner's sum over the load cases that have a duration
 * @param lifeHours the shortest over all its sections and duties; absent unless all have a time
 * @param problem the FE model, in the notch's own x; absent if the factors are tabulated
 * @param neighbours the positions of the other notches in that model
 * @param joint how the hub sits, for a press fit that is a body
 */
public record NotchResult(
    Place place,
    double checkedAt,
    CheckResult check,
    Safety safety,
    List<SectionSafety> sections,
    List<Assessment> duties,
    @Nullable Damage damage,
    @Nullable Double lifeHours,
    @Nullable FeProblem problem,
    List<Double> neighbours,
    @Nullable Joint joint) {
  /**
   * Where a notch lies.
   *
   * @param key the path, under {@code shaft}, of what makes it: a segment, a feature or a load
   * @param name what it is, in a word or two
   * @param label the user's name for what makes it; empty if it has none
   * @param side of a load, for a plain section that differs from the one on the other side
   */
  public record Place(
      String key,
      String name,
      String label,
      double at,
      double from,
      double to,
      @Nullable Side side) {
    /** One without a label. */
    public Place(String key, String name, double at, double from, double to, @Nullable Side side) {
      this(key, name, "", at, from, to, side);
    }

    /** The same with the label of what makes it. */
    public Place labelled(Labels labels) {
      return new Place(key, name, labels.of(key), at, from, to, side);
    }

    /** Whether the two are the same notch, which may have been moved. */
    public boolean sameAs(Place other) {
      return key.equals(other.key) && name.equals(other.name) && side == other.side;
    }

    /** Such as "shoulder at x = 7.5 in". */
    public String describe(UnitSystem units) {
      String where = side == null ? " at" : side == Side.LEFT ? " left of" : " right of";
      return Labels.named(name, label) + where + " x = " + units.format(Quantity.length(at), 6);
    }
  }

  /** The lowest safety factors of one section. */
  public record SectionSafety(double at, Safety safety) {}

  /** Its position: that of a step, or the centre of a feature. */
  public double at() {
    return place.at();
  }

  /** The notch, as it would stand alone. */
  public Notch notch() {
    return check.scf().notch();
  }

  /** Whether it is a plain section, and no notch. */
  public boolean isPlain() {
    return notch().isPlain();
  }

  /** The lower of the two safeties, each over what it must reach; under 1 it fails. */
  public double margin() {
    return check.assessment().margin();
  }

  /** Whether a converged solution meets every requirement. */
  public boolean passed() {
    return check.passed();
  }

  /** The index of the load case that is hardest on it. */
  public int worstDuty() {
    return CheckedSection.highest(0, duties.size() - 1, duty -> -duties.get(duty).margin());
  }

  /** The loads at the worst section; of a sum of load cases, those of the hardest one. */
  public Loads loads() {
    Duty duty = check.input().requireDuty();
    Damage sum = check.proof().damage();
    if (sum == null || duty instanceof History) {
      return duty.allLoads().get(0);
    }
    ToDoubleFunction<Damage.Block> harm = block -> block.share() + 1e-9 * block.stress();
    return duty.allLoads()
        .get(
            CheckedSection.highest(
                0, sum.blocks().size() - 1, i -> harm.applyAsDouble(sum.blocks().get(i))));
  }

  /** The check with the lowest of each safety in place of its own, and with the damage sum. */
  public CheckResult overall() {
    Assessment own = check.assessment();
    Proof lowest = own.proof().with(safety, damage);
    return new CheckResult(
        check.scf(),
        own.with(lowest),
        check.surface(),
        check.bySource(),
        check.byMethod(),
        check.worstCase(),
        check.advice(),
        check.warnings(),
        check.assumed());
  }

  NotchResult withCheck(CheckResult other) {
    return new NotchResult(
        place,
        checkedAt,
        other,
        safety,
        sections,
        duties,
        damage,
        lifeHours,
        problem,
        neighbours,
        joint);
  }

  /** The lowest of each factor at the worst tolerances; without tolerances, the nominal ones. */
  public Safety worstSafety() {
    WorstCase worst = check.worstCase();
    return worst == null ? safety : worst.safety();
  }

  /** Miner's sum; absent if no load case has a duration. */
  public OptionalDouble damageSum() {
    return damage == null ? OptionalDouble.empty() : OptionalDouble.of(damage.sum());
  }
}
