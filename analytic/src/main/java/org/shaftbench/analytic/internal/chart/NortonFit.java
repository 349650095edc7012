package org.shaftbench.analytic.internal.chart;

import java.util.List;
import org.shaftbench.analytic.internal.Coefficients;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Norton's power laws for Shigley's charts, Kt = A (r/d)^b, with a row of A and b for each D/d. The
 * charts end at r/d = 0.3; the lower end of 0.02 is ours.
 */
final class NortonFit {
  /** Rows of D/d, A and b, with D/d falling. */
  private static final Coefficients TABLE = new Coefficients(NortonFit.class, "norton.csv", 2);

  private NortonFit() {}

  static ChartValue at(ChartShape shape, Load load) {
    List<double[]> rows = TABLE.rows(shape.key(), LoadNames.key(load));
    double least = rows.get(rows.size() - 1)[0];
    double most = rows.get(0)[0];
    double q = Math.max(least, Math.min(most, shape.diameterRatio()));
    int below = 1;
    while (rows.get(below)[0] > q) {
      below++;
    }
    double[] lower = rows.get(below);
    double[] upper = rows.get(below - 1);
    // Towards the row for an infinite D/d, interpolate in d/D.
    double share =
        Double.isInfinite(upper[0]) ? 1 - lower[0] / q : (q - lower[0]) / (upper[0] - lower[0]);
    double kt = (1 - share) * power(lower, shape) + share * power(upper, shape);
    FitRange range =
        FitRange.of(shape)
            .and("r/d", shape.radiusRatio(), 0.02, 0.3)
            .and("D/d", shape.diameterRatio(), least, most);
    return new ChartValue(ScfSource.NORTON, load, kt, null, range.broken());
  }

  private static double power(double[] row, ChartShape shape) {
    return row[1] * Math.pow(shape.radiusRatio(), row[2]);
  }
}
