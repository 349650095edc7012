package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.size.SizeResult;

/**
 * What a shaft needs, notch by notch and in stiffness.
 *
 * @param check of the shaft as drawn; it carries the job's warnings and defaults
 * @param needs in the order of that check's notches
 * @param stiffnessScale the least factor on all diameters that keeps every slope and deflection
 *     within its limit; absent if there is no limit to meet, or no factor meets it
 */
public record ShaftSize(ShaftResult check, List<Need> needs, OptionalDouble stiffnessScale) {
  /**
   * The diameter that a notch needs under the loads that it has now.
   *
   * @param diameter the one drawn: an undercut's seat, else the nominal one
   * @param size absent if the notch carries no load, or if no size works
   */
  public record Need(NotchResult notch, double diameter, @Nullable SizeResult size) {
    /** The needed diameter over the one drawn. */
    public OptionalDouble scale() {
      return size == null ? OptionalDouble.empty() : OptionalDouble.of(size.diameter() / diameter);
    }

    /** Whether the notch carries load, and no size was found for it. */
    public boolean unmet() {
      return size == null && Double.isFinite(notch.margin());
    }
  }

  /** The largest of the needed diameters, each over the one drawn; absent if one is unmet. */
  public OptionalDouble strengthScale() {
    return needs.stream().anyMatch(Need::unmet)
        ? OptionalDouble.empty()
        : needs.stream().flatMapToDouble(need -> need.scale().stream()).max();
  }
}
