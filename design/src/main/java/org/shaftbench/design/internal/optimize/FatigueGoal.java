package org.shaftbench.design.internal.optimize;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.factor.FatigueFactors;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;

/** The case's fatigue safety, as {@code check} finds it: that of the weakest point. */
record FatigueGoal(Case input) implements Goal {
  /** The factor on a load's stresses that reveals their weight. */
  private static final double NUDGE = 1.005;

  @Override
  public double cost(Shoulder notch, FeFactors factors) {
    return -Math.log(
        SectionCheck.assess(input.withNotch(notch), new FeSource(factors)).safety().fatigue());
  }

  @Override
  public Map<Load, List<Reading>> readings(Shoulder notch, FeSolution solution) {
    List<SurfaceSample> samples = solution.factors().surface();
    PerLoad<double[]> factors =
        FatigueFactors.of(input.withNotch(notch), solution.factors()).values();
    Map<Load, List<Reading>> readings = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      if (input.requireDuty().has(load)) {
        readings.put(
            load,
            IntStream.range(0, samples.size())
                .filter(i -> samples.get(i).place().surface() == SurfacePlace.Surface.OUTER)
                .mapToObj(
                    i ->
                        new Reading(
                            samples.get(i).place().distance(),
                            samples.get(i).curve(),
                            factors.get(load)[i]))
                .toList());
      }
    }
    return readings;
  }

  @Override
  public double weight(Shoulder notch, FeFactors factors, Load load) {
    List<SurfaceSample> samples =
        factors.surface().stream().map(sample -> nudged(sample, load)).toList();
    FeFactors raised =
        new FeFactors(factors.loads(), factors.tolerance(), factors.history(), samples);
    return (cost(notch, raised) - cost(notch, factors))
        / Math.log(peak(notch, raised, load) / peak(notch, factors, load));
  }

  private double peak(Shoulder notch, FeFactors factors, Load load) {
    return Arrays.stream(FatigueFactors.of(input.withNotch(notch), factors).values().get(load))
        .max()
        .orElseThrow();
  }

  private static SurfaceSample nudged(SurfaceSample sample, Load load) {
    PointStress own = sample.loads().get(load);
    PointStress raised =
        new PointStress(
            NUDGE * own.principal(),
            NUDGE * own.vonMises(),
            NUDGE * own.meridional(),
            NUDGE * own.hoop(),
            NUDGE * own.shear(),
            own.gradient());
    return new SurfaceSample(
        sample.place(),
        sample.curve(),
        sample.radius(),
        sample.area(),
        PerLoad.of(each -> each == load ? raised : sample.loads().get(each)));
  }
}
