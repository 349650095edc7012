package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.load.Lifetime;

/**
 * The case's {@code fatigue} key.
 *
 * @param lifetime the life to design for; infinite if absent
 */
public record FatigueOptions(
    @Nullable Method method,
    @Nullable Lifetime lifetime,
    @Nullable Double requiredSafety,
    @Nullable Double requiredYieldSafety,
    @Nullable Miner miner,
    @Nullable Double allowedDamage,
    OwnData own,
    ShigleyOptions shigley,
    DinOptions din,
    FkmOptions fkm) {
  /** Nothing given. */
  public static final FatigueOptions NONE =
      new FatigueOptions(
          null,
          null,
          null,
          null,
          null,
          null,
          OwnData.NONE,
          ShigleyOptions.NONE,
          DinOptions.NONE,
          FkmOptions.NONE);

  /** The fatigue methods. */
  public enum Method implements Keyed {
    SHIGLEY,
    DIN743,
    FKM
  }

  /** How cycles under the endurance limit count: not at all, on a flatter line, or on the same. */
  public enum Miner implements Keyed {
    ORIGINAL,
    HAIBACH,
    ELEMENTARY;

    /**
     * The slope under the knee of a line that has the slope k above it; infinite where it is level.
     */
    public double slopeUnderKnee(double k) {
      return switch (this) {
        case ORIGINAL -> Double.POSITIVE_INFINITY;
        case HAIBACH -> 2 * k - 1;
        case ELEMENTARY -> k;
      };
    }
  }

  /** Refuses requirements that are not positive. */
  public FatigueOptions {
    OptionChecks.positive("requiredSafety", requiredSafety, Dimension.NUMBER);
    OptionChecks.positive("requiredYieldSafety", requiredYieldSafety, Dimension.NUMBER);
    OptionChecks.positive("allowedDamage", allowedDamage, Dimension.NUMBER);
  }

  /** The method that the case names, else Shigley's. */
  public Method methodOrDefault() {
    return method == null ? Method.SHIGLEY : method;
  }

  /** The same with other options for Shigley's method. */
  public FatigueOptions withShigley(ShigleyOptions other) {
    return new FatigueOptions(
        method,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        own,
        other,
        din,
        fkm);
  }

  /** The same with other options for DIN 743. */
  public FatigueOptions withDin(DinOptions other) {
    return new FatigueOptions(
        method,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        own,
        shigley,
        other,
        fkm);
  }

  /** The same with another life to design for. */
  public FatigueOptions withLifetime(@Nullable Lifetime other) {
    return new FatigueOptions(
        method,
        other,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        own,
        shigley,
        din,
        fkm);
  }

  /** The same with another form of Miner's rule. */
  public FatigueOptions withMiner(@Nullable Miner other) {
    return new FatigueOptions(
        method,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        other,
        allowedDamage,
        own,
        shigley,
        din,
        fkm);
  }

  /** The same with other data of the user's own. */
  public FatigueOptions withOwn(OwnData other) {
    return new FatigueOptions(
        method,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        other,
        shigley,
        din,
        fkm);
  }

  /** The same with other options for the proof after FKM. */
  public FatigueOptions withFkm(FkmOptions other) {
    return new FatigueOptions(
        method,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        own,
        shigley,
        din,
        other);
  }

  /** The same under another method. */
  public FatigueOptions withMethod(Method other) {
    return new FatigueOptions(
        other,
        lifetime,
        requiredSafety,
        requiredYieldSafety,
        miner,
        allowedDamage,
        own,
        shigley,
        din,
        fkm);
  }
}
