package org.shaftbench.design.internal.factor;

import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Proportions;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

/** The factors of a finite-element solution. */
public record FeSource(FeFactors fea) implements FactorSource {
  /** Solves a notch in the case's material, and places a fault inside {@code notch}. */
  public static FeFactors solve(Case input, TurnedNotch notch, Engine engine) {
    try {
      return engine.factors(notch, input.material().poisson(new Notes(input.units())));
    } catch (BadInput fault) {
      throw fault.under("notch");
    }
  }

  @Override
  public String name() {
    return ScfSource.FEA.key();
  }

  @Override
  public List<StressPoint> points(
      Case input, FatigueMethod method, Strengths part, Worksheet sheet) {
    if (input.scf().source() == null) {
      sheet.onlyIf(!input.requireDuty().isEmpty()).notes().assume("scf.source", name());
    }
    return FactorSteps.onePoint(input, sheet, (load, notes) -> factor(input, load, notes));
  }

  @Override
  public Optional<FeFactors> solution() {
    return Optional.of(fea);
  }

  @Override
  public FeSource scaled(double factor) {
    return new FeSource(Proportions.scaled(fea, factor));
  }

  NotchFactor factor(Case input, Load load, Notes notes) {
    LoadFactors factors = fea.get(load);
    boolean vonMises = FactorSteps.usesVonMises(input, notes);
    LoadFactors.Bore bore = factors.bore();
    double boreKt = bore == null ? 0 : vonMises ? bore.ktVonMises() : bore.kt();
    double peakRadius = (vonMises ? factors.vonMisesPeak() : factors.peak()).radius();
    return new NotchFactor(
        vonMises ? factors.ktVonMises() : factors.kt(),
        false,
        ChartShape.of(input.requireNotch())
            .map(ChartShape::largestRadius)
            .orElse(Math.abs(peakRadius)),
        Math.max(0, factors.gradient()),
        boreKt,
        vonMises ? "finite elements, von Mises stress" : "finite elements, principal stress");
  }
}
