package org.shaftbench.report.internal.csv;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.model.internal.Quantity;

/** The columns of the results of a whole shaft. Scripts rely on their names. */
public final class ShaftColumns {
  private ShaftColumns() {}

  /** The verdict, the lowest safeties, the notch that governs, and the stiffness. */
  public static Columns<ShaftResult> check() {
    return new Columns<ShaftResult>()
        .add("passed", ShaftResult::passed)
        .add("safety_fatigue", result -> result.safety().fatigue())
        .add("safety_yield", result -> result.safety().againstYield())
        .add("damage", result -> cell(result.damage()))
        .add("governing_notch", result -> result.governing().place().name())
        .add("governing_at", result -> Quantity.length(result.governing().at()))
        .add(
            "stiffness_utilisation",
            result -> cell(result.limits().stream().mapToDouble(StiffnessLimit::utilisation).max()))
        .add("critical_speed", result -> result.criticalSpeeds().stream().findFirst().orElse(null))
        .add("warnings", result -> ResultColumns.codes(result.warnings()))
        .add("safety_cracking", result -> result.safety().cracking())
        .add("life_hours", ShaftResult::lifeHours)
        .add("governing_label", result -> result.governing().place().label());
  }

  /** The factors on all diameters that the shaft needs, then its check as drawn. */
  public static Columns<ShaftSize> size() {
    return new Columns<ShaftSize>()
        .add("strength_scale", result -> cell(result.strengthScale()))
        .add("stiffness_scale", result -> cell(result.stiffnessScale()))
        .addAll(check(), ShaftSize::check);
  }

  private static @Nullable Double cell(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }
}
