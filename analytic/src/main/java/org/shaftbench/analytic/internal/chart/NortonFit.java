package org.shaftbench.analytic.internal.chart;

import java.util.List;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Norton's power laws for Shigley's charts, Kt = A (r/d)^b, with a row of A and b for each D/d. The
 * charts end at r/d = 0.3; the lower end of 0.02 is ours.
 */
final class NortonFit {
  /** Rows of D/d, A and b, with D/d falling. */
  private static final ResourceTable TABLE =
      new ResourceTable(NortonFit.class, "norton.csv", "geometry", "load");

  private NortonFit() {}

  static ChartValue at(ChartShape shape, Load load) {
    List<ResourceTable.Row> rows = TABLE.rows(shape.key(), LoadNames.key(load));
    double least = rows.get(rows.size() - 1).number("D_over_d");
    double most = rows.get(0).number("D_over_d");
    double q = Math.max(least, Math.min(most, shape.diameterRatio()));
    int below = 1;
    while (rows.get(below).number("D_over_d") > q) {
      below++;
    }
    double lower = rows.get(below).number("D_over_d");
    double upper = rows.get(below - 1).number("D_over_d");
    // Towards the row for an infinite D/d, interpolate in d/D.
    double share = Double.isInfinite(upper) ? 1 - lower / q : (q - lower) / (upper - lower);
    double kt =
        (1 - share) * power(rows.get(below), shape) + share * power(rows.get(below - 1), shape);
    FitRange range =
        FitRange.of(shape)
            .and("r/d", shape.radiusRatio(), 0.02, 0.3)
            .and("D/d", shape.diameterRatio(), least, most);
    return new ChartValue(ScfSource.NORTON, load, kt, null, range.broken());
  }

  private static double power(ResourceTable.Row row, ChartShape shape) {
    return row.number("A") * Math.pow(shape.radiusRatio(), row.number("b"));
  }
}
