package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.model.internal.Quantity.length;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.option.FatigueOptions;

/** The warnings of where DIN 743's tables and its least safety end. */
final class DinLimits {
  /** The largest diameter of the table of KV, in mm. */
  private static final double KV_TABLE = 40;

  private static final double ROUNDING = 1e-9;

  private DinLimits() {}

  static void warn(LoadedSection section, Notes notes) {
    FatigueOptions options = section.options();
    Double kv = options.din().kv();
    if (options.own().snCurve() == null) {
      if (kv != null && kv > 1 && section.notch().nominalDiameter() > KV_TABLE * (1 + ROUNDING)) {
        notes.warn(
            "kv-range",
            "DIN 743's table of KV ends at a diameter of {}, and a hardened layer helps a thicker section less. Use a KV from tests at this size, or 1.",
            length(KV_TABLE));
      }
    } else if (options.din().rz() != null || kv != null) {
      notes.warn(
          "surface-unused",
          "fatigue.snCurve is taken as it stands: neither the roughness nor KV is applied to it.");
    }

    least("requiredSafety", options.requiredSafety(), notes);
    least("requiredYieldSafety", options.requiredYieldSafety(), notes);
  }

  private static void least(String key, @Nullable Double required, Notes notes) {
    if (required != null && required < DinMethod.LEAST_SAFETY * (1 - ROUNDING)) {
      notes.warn(
          "required-safety-low",
          "fatigue.{} is {}, but DIN 743 needs at least {} for the uncertainty of its own method.",
          key,
          required,
          DinMethod.LEAST_SAFETY);
    }
  }
}
