package org.shaftbench.design.internal.factor;

import static org.shaftbench.analytic.internal.LoadNames.words;
import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.chart.ChartValue;
import org.shaftbench.analytic.internal.chart.Charts;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.DinTables;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.ScfSource;

/** The factors of a handbook's fit. */
public record ChartSource(ScfSource source) implements FactorSource {
  /** The code of the warning that a chart does not cover the notch. */
  public static final String OUT_OF_RANGE = "chart-out-of-range";

  @Override
  public String name() {
    return source.key();
  }

  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    Optional<StressPoint> ring = FactorSteps.ringGroove(input, method, part, null);
    if (ring.isPresent() && source == ScfSource.DIN743) {
      return FactorSteps.onePoint(input, sheet, (load, notes) -> ring.get().factors().get(load));
    }
    List<StressPoint> points =
        new ArrayList<>(
            FactorSteps.onePoint(input, sheet, (load, notes) -> charted(input, load, notes)));
    ring.ifPresent(points::add);
    return points;
  }

  private NotchFactor charted(Case input, Load load, Notes notes) {
    Notch notch = input.requireNotch();
    ChartValue value = Charts.of(notch, source, load).orElseThrow(() -> noFit(load));
    ChartShape shape = ChartShape.of(notch).orElseThrow();
    Double principal = value.kt();
    if (principal == null) {
      throw new BadInput(
          "scf.source",
          "is {}, whose fit for {} turns to nonsense this far outside its range: {}. Use fea, or"
              + " another source.",
          source.key(),
          words(load),
          value.outOfRange());
    }
    Double vonMises = value.ktVonMises();
    double kt = vonMises != null && FactorSteps.usesVonMises(input, notes) ? vonMises : principal;
    if (!value.inRange()) {
      notes.warn(
          OUT_OF_RANGE,
          "The {} fit for {} does not cover this notch: {}. Prefer the source fea.",
          source.key(),
          words(load),
          value.outOfRange());
    }
    if (kt < 1) {
      notes.warn(
          "chart-under-one",
          "The {} fit for {} gives Kt = {}, which is not physical: 1 is used. Prefer the source"
              + " fea.",
          source.key(),
          words(load),
          kt);
    }
    if (ChartShape.singleRadius(notch).isPresent()) {
      notes.warn(
          "chart-single-radius",
          "No chart covers this fillet: it was checked as a single radius of {}. The source fea"
              + " takes its true shape.",
          length(shape.radius()));
    }
    double gradient = DinTables.gradient(shape, shape.radius(), load);
    return NotchFactor.of(Math.max(1, kt), shape.radius(), gradient, source.description());
  }

  private BadInput noFit(Load load) {
    return new BadInput(
        "scf.source",
        "is {}, which has no fit for this kind of notch under {}. Use fea, which solves any turned"
            + " notch.",
        source.key(),
        words(load));
  }
}
