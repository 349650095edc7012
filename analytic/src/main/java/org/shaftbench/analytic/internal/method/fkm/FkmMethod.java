package org.shaftbench.analytic.internal.method.fkm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.din.DinMethod;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.ScfOptions;

/**
 * The proof with local stresses after the FKM guideline (2012), for wrought steel without welds.
 */
public final class FkmMethod implements FatigueMethod {
  static final Traits TRAITS =
      new Traits(
          FatigueOptions.Method.FKM,
          "the proof after FKM",
          new Traits.Symbols("Kt", "Kf", "Kfs"),
          ScfOptions.Measure.PRINCIPAL,
          1.5,
          Traits.StressKind.LOCAL,
          true,
          List.of("rz", "kv"));

  /** Connections have no field, and take DIN 743's measured factors; so does grinding its Rz. */
  private final FatigueMethod tables = new DinMethod();

  @Override
  public Traits traits() {
    return TRAITS;
  }

  @Override
  public Strengths strengths(Case input, double thickness, Worksheet sheet) {
    return FkmStrengths.of(input, thickness, sheet);
  }

  /** For a likely peak load and severe consequences; neither figure is confirmed. */
  @Override
  public OptionalDouble yieldSafety(Strengths part) {
    return OptionalDouble.of(Math.max(2 * part.yieldStrength() / part.ultimate(), 1.5));
  }

  @Override
  public NotchFactor tabulated(
      ConnectionNotch notch, Load load, Supplier<Strengths> part, Notes notes) {
    return tables.tabulated(notch, load, part, notes);
  }

  @Override
  public NotchFactor given(Keyseat seat, double factor, Notes notes) {
    return tables.given(seat, factor, notes);
  }

  @Override
  public Optional<PerLoad<NotchFactor>> ringGroove(Groove groove, Strengths part) {
    return tables.ringGroove(groove, part);
  }

  @Override
  public PerLoad<Double> moduli(Case input) {
    return tables.moduli(input);
  }

  @Override
  public double largestDiameter(Case input) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public ToDoubleFunction<StressPoint> fatigueFactor(LoadedSection section, Load load) {
    FkmPart part = new FkmPart(section, new Worksheet(new Notes(section.input().units())));
    return point -> point.factors().get(load).kt() / part.strength(point, load).support();
  }

  @Override
  public Proof prove(LoadedSection section, Worksheet sheet) {
    return new FkmProof(section, sheet).proof();
  }

  /** No catalogue's steel proves a large forging. */
  @Override
  public Remedies remedies(Case input) {
    Remedies usual = tables.remedies(input);
    return FkmStrengths.isForging(input, input.requireNotch().largeDiameter())
        ? new Remedies(usual.ground(), usual.grinding(), List.of())
        : usual;
  }
}
