package org.shaftbench.validation.internal.study;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.option.ScfSource;

/**
 * One solved geometry of a study, beside the fits.
 *
 * @param charts those of the solid shaft with the same outside, so that a bore is the fit's error
 *     and does not put it out of range
 */
public record GridPoint(
    Family family,
    double diameterRatio,
    double radiusRatio,
    PerLoad<LoadFactors> fe,
    List<ChartValue> charts) {

  /** What a fit gives here, if it has this notch and load. */
  public Optional<ChartValue> chart(ScfSource source, Load load) {
    return charts.stream().filter(c -> c.source() == source && c.load() == load).findFirst();
  }

  /** Fit / FE − 1 on the principal factor; not a number where the fit gives none. */
  public double deviation(ScfSource source, Load load) {
    return chart(source, load)
        .map(ChartValue::kt)
        .map(kt -> kt / fe.get(load).kt() - 1)
        .orElse(Double.NaN);
  }

  /** Whether the fit covers these proportions. */
  public boolean inRange(ScfSource source, Load load) {
    return chart(source, load).filter(value -> value.inRange() && value.kt() != null).isPresent();
  }
}
