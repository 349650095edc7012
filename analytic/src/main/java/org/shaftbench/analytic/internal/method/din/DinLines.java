package org.shaftbench.analytic.internal.method.din;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.OwnData;
import org.shaftbench.model.internal.option.SnCurve;

/**
 * The shape of the S-N lines: DIN 743's, or the user's own.
 *
 * @param normal the line under normal stress; only its slope and its knee count
 * @param normalSlope its exponent q; likewise in torsion
 */
record DinLines(SnLine normal, double normalSlope, double shearSlope) {
  static DinLines of(OwnData data, @Nullable SnLine own) {
    SnCurve curve = data.snCurve();
    return own == null || curve == null
        ? new DinLines(SnLine.ofSlope(5, 1).corroded(data.corrodes()), 5, 8)
        : new DinLines(own, curve.slope(), curve.slope());
  }

  double slope(Load load) {
    return load == Load.TORSION ? shearSlope : normalSlope;
  }

  double knee() {
    return normal.knee();
  }

  /** The strength at so many cycles over that at the knee. */
  double gain(Load load, double cycles) {
    return Math.pow(knee() / normal.readAt(cycles), 1 / slope(load));
  }

  SnLine through(Load load, double limit) {
    return SnLine.ofSlope(slope(load), limit, knee()).corroded(normal.corroded());
  }
}
