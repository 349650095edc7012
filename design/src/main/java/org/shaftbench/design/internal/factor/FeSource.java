package org.shaftbench.design.internal.factor;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.LocalStress;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.analytic.internal.notch.StressedArea;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.Proportions;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

/** The stresses of a finite-element solution, at every point of the surface and of the bore. */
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
    List<StressPoint> points =
        new ArrayList<>(surface(input, sheet.onlyIf(!input.requireDuty().isEmpty()).notes()));
    LoadedSection section = new LoadedSection(input, points, part);
    PerLoad<StressPoint> peaks = PerLoad.of(section::peak);
    FactorSteps.onePoint(input, sheet, (load, notes) -> peaks.get(load).factors().get(load));
    // However well its neighbours relieve a notch, it is no stronger than its plain section.
    points.add(new StressPoint(peaks.bending().place(), PerLoad.of(load -> NotchFactor.PLAIN)));
    FactorSteps.ringGroove(input, method, part, peaks.bending().place()).ifPresent(points::add);
    return points;
  }

  @Override
  public Optional<FeFactors> solution() {
    return Optional.of(fea);
  }

  @Override
  public FeSource scaled(double factor) {
    return new FeSource(Proportions.scaled(fea, factor));
  }

  /** One point for each of the solution's samples, in their order. */
  public List<StressPoint> surface(Case input, Notes notes) {
    boolean vonMises = FactorSteps.usesVonMises(input, notes);
    String outside =
        vonMises ? "finite elements, von Mises stress" : "finite elements, principal stress";
    String inside = outside + " in the bore";
    Optional<Double> largest = ChartShape.of(input.requireNotch()).map(ChartShape::largestRadius);
    List<StressPoint> points = new ArrayList<>(fea.surface().size());
    Map<Load, double[]> areas = new EnumMap<>(Load.class);
    for (SurfaceSample sample : fea.surface()) {
      int index = points.size();
      boolean outer = sample.place().surface() == SurfacePlace.Surface.OUTER;
      double radius = outer ? largest.orElse(sample.radius()) : sample.radius();
      // A smooth surface earns no support from its gradient.
      boolean smooth = Double.isInfinite(radius);
      points.add(
          new StressPoint(
              sample.place(),
              sample
                  .loads()
                  .map(
                      stress ->
                          NotchFactor.of(
                              vonMises ? stress.vonMises() : stress.principal(),
                              radius,
                              smooth ? 0 : Math.max(0, stress.gradient()),
                              outer ? outside : inside)),
              load ->
                  local(
                      sample.loads().get(load),
                      areas.computeIfAbsent(load, this::stressedAreas)[index])));
    }
    return points;
  }

  private static LocalStress local(PointStress stress, double area) {
    return new LocalStress(
        stress.meridional(), stress.hoop(), stress.shear(), stress.gradient(), area);
  }

  private double[] stressedAreas(Load load) {
    return StressedArea.of(
        fea.surface().stream()
            .mapToDouble(sample -> sample.loads().get(load).principal())
            .toArray(),
        fea.surface().stream().mapToDouble(SurfaceSample::area).toArray());
  }
}
