package org.shaftbench.analytic.internal.fatigue;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.DutyVisitor;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.FatigueOptions;

/** All that a fatigue method needs to know of one section. */
public record LoadedSection(
    Case input, List<StressPoint> points, Strengths strengths, HubEffect hub) {
  /** A section without a hub. */
  public LoadedSection(Case input, List<StressPoint> points, Strengths strengths) {
    this(input, points, strengths, HubEffect.NONE);
  }

  /** A section beside a hub, with each block of its spectrum under its equivalent loads. */
  public static LoadedSection seated(
      Case input, List<StressPoint> points, Strengths strengths, HubEffect hub) {
    return new LoadedSection(hub.applied(input), points, strengths, hub);
  }

  /** The nominal mean in bending that gives the peak as much stress as a hub's fit does. */
  public double lockedMean() {
    return hub.lockedStress() == 0 ? 0 : hub.lockedStress() / Math.max(1, peaks().bending());
  }

  /** Each load's highest elastic factor, wherever it lies. */
  public PerLoad<Double> peaks() {
    return PerLoad.of(load -> peak(load).factors().get(load).kt());
  }

  /** The first of the points at which a load's elastic factor is highest. */
  public StressPoint peak(Load load) {
    return highest(point -> point.factors().get(load).kt());
  }

  /** The first of the points at which a value is highest. */
  public StressPoint highest(ToDoubleFunction<StressPoint> value) {
    StressPoint best = points.get(0);
    double top = Double.NEGATIVE_INFINITY;
    for (StressPoint point : points) {
      double own = value.applyAsDouble(point);
      if (own > top) {
        best = point;
        top = own;
      }
    }
    return best;
  }

  public Notch notch() {
    return input.requireNotch();
  }

  public Duty duty() {
    return input.requireDuty();
  }

  public FatigueOptions options() {
    return input.fatigue();
  }

  /** A value for each load that acts, in the order of the loads. */
  public Map<Load, Double> forActingLoads(ToDoubleFunction<Load> value) {
    Map<Load, Double> values = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      if (duty().has(load)) {
        values.put(load, value.applyAsDouble(load));
      }
    }
    return Collections.unmodifiableMap(values);
  }

  /** The same section in another case. */
  public LoadedSection of(Case other) {
    return seated(other, points, strengths, hub);
  }

  /** A method's choice between plain loads and a spectrum; a history reaches it as its spectra. */
  public <R> R byDuty(Supplier<R> ifLoads, Function<Spectrum, R> ifSpectrum) {
    return duty()
        .accept(
            new DutyVisitor<>() {
              @Override
              public R loads(Loads loads) {
                return ifLoads.get();
              }

              @Override
              public R spectrum(Spectrum spectrum) {
                return ifSpectrum.apply(spectrum);
              }

              @Override
              public R history(History history) {
                throw new IllegalStateException("A history is proven by HistoryProof");
              }
            });
  }
}
