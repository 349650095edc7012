package org.shaftbench.analytic.internal.chart;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.ResourceTable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * Pilkey's and Roark's fits: Kt = C1 + C2 x + C3 x² + C4 x³, with x = 2h/D and each Ci = a + b
 * √(h/r) + c h/r. Outside their branches the nearest is taken, up to twice its limit of h/r.
 */
final class CubicFit {
  /** The branches of each fit, with h/r rising. */
  private static final ResourceTable TABLE =
      new ResourceTable(CubicFit.class, "cubic-fits.csv", "source", "notch", "load");

  /** How many times beyond a limit of h/r the polynomials turn to nonsense. */
  private static final double REACH = 2 * (1 + FitRange.ROUNDING);

  private CubicFit() {}

  static Optional<ChartValue> at(ScfSource source, ChartShape shape, Load load) {
    List<ResourceTable.Row> branches = TABLE.rows(source.key(), shape.key(), LoadNames.key(load));
    if (branches.isEmpty()) {
      return Optional.empty();
    }
    ResourceTable.Row first = branches.get(0);
    ResourceTable.Row last = branches.get(branches.size() - 1);
    double least = first.number("h_over_r_from");
    double most = last.number("h_over_r_to");
    double sharpness = shape.height() / shape.radius();
    ResourceTable.Row row =
        sharpness <= first.number("h_over_r_to") * (1 + FitRange.ROUNDING) ? first : last;
    double x = 2 * shape.height() / shape.large();
    double kt = 0;
    for (String c : List.of("C4", "C3", "C2", "C1")) {
      kt =
          kt * x
              + row.number(c + "a")
              + row.number(c + "b") * Math.sqrt(sharpness)
              + row.number(c + "c") * sharpness;
    }
    boolean nonsense = sharpness < least / REACH || sharpness > most * REACH;
    FitRange start = nonsense ? new FitRange("") : FitRange.of(shape);
    String broken = start.and("h/r", sharpness, least, most).broken();
    return Optional.of(new ChartValue(source, load, nonsense ? null : kt, null, broken));
  }
}
