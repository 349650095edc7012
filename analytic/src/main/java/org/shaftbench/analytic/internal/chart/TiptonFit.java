package org.shaftbench.analytic.internal.chart;

import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * The fits of Tipton, Sorem and Rolovic to FE results for shoulders, with q = D/d: K = c0 + c1 q^e1
 * + (r/d)^e2 √((n0 + n2 q² + n4 q⁴) / (1 + d2 q² + d4 q⁴)).
 */
final class TiptonFit {
  private static final ResourceTable TABLE =
      new ResourceTable(TiptonFit.class, "tipton.csv", "load", "measure");

  private TiptonFit() {}

  static ChartValue at(ChartShape shape, Load load) {
    double kt = factor(load, "principal", shape);
    double vonMises = load == Load.TORSION ? kt : factor(load, "vonMises", shape);
    FitRange range =
        FitRange.of(shape)
            .and("r/d", shape.radiusRatio(), 0.002, 0.3)
            .and("D/d", shape.diameterRatio(), 1.01, 6);
    return new ChartValue(ScfSource.TIPTON, load, kt, vonMises, range.broken());
  }

  private static double factor(Load load, String measure, ChartShape shape) {
    ResourceTable.Row c = TABLE.rows(LoadNames.key(load), measure).get(0);
    double q = shape.diameterRatio();
    double q2 = q * q;
    double quotient =
        (c.number("n0") + c.number("n2") * q2 + c.number("n4") * q2 * q2)
            / (1 + c.number("d2") * q2 + c.number("d4") * q2 * q2);
    // Outside its range of D/d the quotient can pass through zero.
    double root = Math.sqrt(Math.max(0, quotient));
    return c.number("c0")
        + c.number("c1") * Math.pow(q, c.number("e1"))
        + Math.pow(shape.radiusRatio(), c.number("e2")) * root;
  }
}
