package org.shaftbench.analytic.internal.chart;

import org.shaftbench.analytic.internal.Coefficients;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * The fits of Tipton, Sorem and Rolovic to FE results for shoulders, with q = D/d: K = c0 + c1 q^e1
 * + (r/d)^e2 √((n0 + n2 q² + n4 q⁴) / (1 + d2 q² + d4 q⁴)).
 */
final class TiptonFit {
  private static final Coefficients TABLE = new Coefficients(TiptonFit.class, "tipton.csv", 2);

  private TiptonFit() {}

  static ChartValue at(ChartShape shape, Load load) {
    double kt = factor(TABLE.row(LoadNames.key(load), "principal"), shape);
    double vonMises =
        load == Load.TORSION ? kt : factor(TABLE.row(LoadNames.key(load), "vonMises"), shape);
    FitRange range =
        FitRange.of(shape)
            .and("r/d", shape.radiusRatio(), 0.002, 0.3)
            .and("D/d", shape.diameterRatio(), 1.01, 6);
    return new ChartValue(ScfSource.TIPTON, load, kt, vonMises, range.broken());
  }

  private static double factor(double[] c, ChartShape shape) {
    double q = shape.diameterRatio();
    double q2 = q * q;
    double quotient = (c[4] + c[5] * q2 + c[6] * q2 * q2) / (1 + c[7] * q2 + c[8] * q2 * q2);
    // Outside its range of D/d the quotient can pass through zero.
    double root = Math.sqrt(Math.max(0, quotient));
    return c[0] + c[1] * Math.pow(q, c[2]) + Math.pow(shape.radiusRatio(), c[3]) * root;
  }
}
