package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;

/** All that a fatigue method needs to know of one section. */
public record LoadedSection(
    Notch notch,
    PerLoad<NotchFactor> factors,
    Strengths strengths,
    Duty duty,
    FatigueOptions options) {

  /** A value for each load that acts, in the order of the loads. */
  public Map<Load, Double> forActingLoads(ToDoubleFunction<Load> value) {
    Map<Load, Double> values = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      if (duty.has(load)) {
        values.put(load, value.applyAsDouble(load));
      }
    }
    return Collections.unmodifiableMap(values);
  }
}
