package org.shaftbench.analytic.internal.method.din;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.OwnCurve;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.option.FatigueOptions;

/** The warnings of where DIN 743's tables and its least safety end. */
final class DinLimits {
  /** The largest diameter of the table of KV, in mm. */
  private static final double KV_TABLE = 40;

  /** Ours: in torsion Shigley's Kt of a keyseat is up to twice DIN 743's β. */
  private static final double ALPHA_OVER_BETA = 2;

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
    }
    OwnCurve.warnOfUnusedSurface(options, notes);

    least("requiredSafety", options.requiredSafety(), notes);
    least("requiredYieldSafety", options.requiredYieldSafety(), notes);
  }

  /** The proof against cracking needs α, and a measured β, which stands in for it, may be lower. */
  static void warnOfUnknownAlpha(LoadedSection section, double cracking, Notes notes) {
    boolean unknown =
        Stream.of(Load.values())
            .anyMatch(
                load ->
                    section.duty().has(load)
                        && section.points().stream()
                            .allMatch(point -> point.factors().get(load).measured()));
    FatigueOptions options = section.options();
    double required =
        Stream.of(options.requiredYieldSafety(), options.requiredSafety())
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(DinMethod.LEAST_SAFETY);
    if (unknown && cracking < ALPHA_OVER_BETA * required) {
      notes.warn(
          "case-crack",
          "The safety against cracking, {}, rests on a measured β in place of α, which may be {} times as high. Find α with scf.source (solid for a keyseat, fea for a groove, else given), or keep {} times the required safety.",
          Numbers.significant(cracking, 3),
          ALPHA_OVER_BETA,
          ALPHA_OVER_BETA);
    }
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
