package org.shaftbench.analytic.internal.chart;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.Coefficients;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Pilkey's and Roark's fits: Kt = C1 + C2 x + C3 x² + C4 x³, with x = 2h/D and each Ci = a + b
 * √(h/r) + c h/r. Outside their branches the nearest is taken, up to twice its limit of h/r.
 */
final class CubicFit {
  /** Rows of the two limits of h/r, then a, b and c of each Ci, with h/r rising. */
  private static final Coefficients TABLE = new Coefficients(CubicFit.class, "cubic-fits.csv", 3);

  /** How many times beyond a limit of h/r the polynomials turn to nonsense. */
  private static final double REACH = 2 * (1 + FitRange.ROUNDING);

  private CubicFit() {}

  static Optional<ChartValue> at(ScfSource source, ChartShape shape, Load load) {
    List<double[]> branches = TABLE.rows(source.key(), shape.key(), LoadNames.key(load));
    if (branches.isEmpty()) {
      return Optional.empty();
    }
    double[] first = branches.get(0);
    double[] last = branches.get(branches.size() - 1);
    double sharpness = shape.height() / shape.radius();
    double[] row = sharpness <= first[1] * (1 + FitRange.ROUNDING) ? first : last;
    double x = 2 * shape.height() / shape.large();
    double kt = 0;
    for (int column = row.length - 3; column >= 2; column -= 3) {
      kt =
          kt * x
              + row[column]
              + row[column + 1] * Math.sqrt(sharpness)
              + row[column + 2] * sharpness;
    }
    boolean nonsense = sharpness < first[0] / REACH || sharpness > last[1] * REACH;
    FitRange start = nonsense ? new FitRange("") : FitRange.of(shape);
    String broken = start.and("h/r", sharpness, first[0], last[1]).broken();
    return Optional.of(new ChartValue(source, load, nonsense ? null : kt, null, broken));
  }
}
