package org.shaftbench.analytic.internal.chart;

import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/** DIN 743-2: α = 1 + 1/√(A r/h + 2B (r/d)(1 + 2r/d)² + C (r/h)^z d/D). */
final class DinFit {
  private static final ResourceTable TABLE =
      new ResourceTable(DinFit.class, "din743.csv", "notch", "load");

  private DinFit() {}

  static ChartValue at(ChartShape shape, Load load) {
    ResourceTable.Row c = TABLE.rows(shape.key(), LoadNames.key(load)).get(0);
    double rh = shape.radius() / shape.height();
    double rd = shape.radiusRatio();
    double sum =
        c.number("A") * rh
            + 2 * c.number("B") * rd * (1 + 2 * rd) * (1 + 2 * rd)
            + c.number("C") * Math.pow(rh, c.number("z")) / shape.diameterRatio();
    double alpha = 1 + 1 / Math.sqrt(sum);
    // The standard covers an undercut, as a shoulder at its root.
    FitRange range =
        new FitRange(shape.misfit())
            .and("r/h", rh, 0.03, Double.POSITIVE_INFINITY)
            .and("d/D", 1 / shape.diameterRatio(), 0, 0.98)
            .and("α", alpha, 0, 6);
    return new ChartValue(ScfSource.DIN743, load, alpha, null, range.broken());
  }
}
