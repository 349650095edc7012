package org.shaftbench.model.internal.option;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Require;

/**
 * The keys of {@code fatigue} that belong to Shigley's method.
 *
 * @param reliability in %
 * @param enduranceLimit the part's own Se, to which no Marin factor is applied
 * @param specimenEnduranceLimit the polished specimen's Se′ from a test, in place of the estimate
 * @param kf the user's own fatigue notch factors
 * @param marin the user's own Marin factors
 */
public record ShigleyOptions(
    @Nullable Criterion criterion,
    @Nullable Integer edition,
    @Nullable Double reliability,
    @Nullable Double temperature,
    @Nullable Double enduranceLimit,
    @Nullable Double specimenEnduranceLimit,
    Map<Load, Double> kf,
    Map<Marin, Double> marin) {
  /** Nothing given. */
  public static final ShigleyOptions NONE =
      new ShigleyOptions(null, null, null, null, null, null, Map.of(), Map.of());

  /** The factors between a specimen's endurance limit and a part's. */
  public enum Marin implements Keyed {
    SURFACE("ka"),
    SIZE("kb"),
    LOAD("kc"),
    TEMPERATURE("kd"),
    RELIABILITY("ke"),
    OTHER("kMisc");

    private final String key;

    Marin(String key) {
      this.key = key;
    }

    @Override
    public String key() {
      return key;
    }
  }

  /** Refuses values for which the method has no meaning. */
  public ShigleyOptions {
    if (edition != null && edition != 10 && edition != 11) {
      throw new BadInput(
          "edition", "is {}, but must be 10 or 11. The 9th edition has the 10th's rules.", edition);
    }
    if (reliability != null && !(reliability >= 50 && reliability <= 99.9999999)) {
      throw new BadInput(
          "reliability",
          "is {}, but must be at least 50 and under 100. Give it in %, such as 99 or 99.9.",
          reliability);
    }
    if (temperature != null) {
      Require.within("temperature", Dimension.TEMPERATURE.of(temperature), -273.15, 700);
    }
    OptionChecks.positive("enduranceLimit", enduranceLimit, Dimension.STRESS);
    OptionChecks.positive("specimenEnduranceLimit", specimenEnduranceLimit, Dimension.STRESS);
    kf = OptionChecks.notchFactors("kf.", kf);
    for (Marin factor : Marin.values()) {
      OptionChecks.within(factor.key(), marin.get(factor), 0.01, 3);
    }
    marin = Map.copyOf(marin);
  }

  /** The same with other fatigue notch factors. */
  public ShigleyOptions withKf(Map<Load, Double> other) {
    return new ShigleyOptions(
        criterion,
        edition,
        reliability,
        temperature,
        enduranceLimit,
        specimenEnduranceLimit,
        other,
        marin);
  }
}
