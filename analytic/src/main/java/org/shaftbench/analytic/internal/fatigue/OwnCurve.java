package org.shaftbench.analytic.internal.fatigue;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.OwnData;
import org.shaftbench.model.internal.option.SnCurve;

/** The user's own S-N curve, which any method takes in place of its own, and the need for one. */
public final class OwnCurve {
  private OwnCurve() {}

  /** The case's curve as a line in normal stress, with its step; absent if the case gives none. */
  public static Optional<SnLine> of(LoadedSection section, Worksheet sheet) {
    OwnData own = section.options().own();
    SnCurve curve = own.snCurve();
    if (curve == null) {
      return Optional.empty();
    }
    double ultimate = section.strengths().ultimate();
    if (curve.limit() >= ultimate) {
      throw new BadInput(
          "fatigue.snCurve.limit",
          "is {}, but must be under the ultimate strength, {}. Give it as an amplitude, and check its unit.",
          stress(curve.limit()),
          stress(ultimate));
    }
    Double given = curve.kneeCycles();
    double knee =
        given != null ? given : sheet.notes().assume("fatigue.snCurve.kneeCycles", SnLine.KNEE);
    sheet
        .step("curveLimit", "Limit of your S-N curve", "σD")
        .with("ND = {}, k = {}; no factor for size or surface applies", knee, curve.slope())
        .stress(curve.limit(), Worksheet.GIVEN);
    return Optional.of(SnLine.ofSlope(curve.slope(), curve.limit(), knee).corroded(own.corrodes()));
  }

  /** Warns of what a proof under corrosion lacks: a curve from tests, or an end to the service. */
  public static void warnOfCorrosion(Case input, Proof proof, Notes notes) {
    FatigueOptions options = input.fatigue();
    if (!options.own().corrodes()) {
      return;
    }
    if (options.own().snCurve() == null) {
      notes.warn(
          "corrosive-curve",
          "Corrosion may leave a small part of the strength in air, on which these figures rest, and no method has a factor for it. Give fatigue.snCurve from tests in the same medium.");
    }
    if (proof.damage() == null && options.lifetime() == null && proof.stress().alternating() > 0) {
      notes.warn(
          "corrosive-life",
          "A corroding part has no infinite life, and the fatigue safety is given for {} cycles. Give fatigue.cycles, or hours and speed.",
          proof.diagram().line().knee());
    }
  }

  /** Warns of a roughness or a KV beside the curve. */
  public static void warnOfUnusedSurface(FatigueOptions options, Notes notes) {
    if (options.own().snCurve() != null
        && (options.din().rz() != null || options.din().kv() != null)) {
      notes.warn(
          "surface-unused",
          "fatigue.snCurve is taken as it stands: neither the roughness nor KV is applied to it.");
    }
  }
}
