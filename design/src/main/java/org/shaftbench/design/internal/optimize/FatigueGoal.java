package org.shaftbench.design.internal.optimize;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.factor.FatigueFactors;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;

/** The case's fatigue safety, as {@code check} finds it: that of the weakest point. */
record FatigueGoal(Shoulder old) implements Goal {
  /** The factor on a load's stresses that reveals their weight. */
  private static final double NUDGE = 1.005;

  @Override
  public double cost(NotchSetting.Solved notch) {
    return -Math.log(notch.fatigue().getAsDouble());
  }

  @Override
  public Map<Load, List<Reading>> readings(NotchSetting.Solved notch) {
    Case input = notch.input();
    FatigueFactors factors = FatigueFactors.of(input, notch.factors());
    Map<Load, List<Reading>> readings = new EnumMap<>(Load.class);
    for (Load load : Load.values()) {
      double nominal = Goal.nominal(input.requireNotch(), old, load);
      double[] values = factors.values().get(load);
      if (input.requireDuty().has(load)) {
        readings.put(
            load,
            Reading.of(
                notch,
                i ->
                    values[i]
                        * nominal
                        * notch.loadAt().applyAsDouble(load, factors.places().get(i).x())));
      }
    }
    return readings;
  }

  @Override
  public double weight(NotchSetting.Solved notch, Load load) {
    Case input = notch.input();
    FeFactors factors = notch.factors();
    List<SurfaceSample> samples =
        factors.surface().stream().map(sample -> nudged(sample, load)).toList();
    FeFactors raised =
        new FeFactors(factors.loads(), factors.tolerance(), factors.history(), samples);
    return (alone(input, raised) - alone(input, factors))
        / Math.log(peak(input, raised, load) / peak(input, factors, load));
  }

  private static double alone(Case input, FeFactors factors) {
    return -Math.log(SectionCheck.assess(input, new FeSource(factors)).safety().fatigue());
  }

  private static double peak(Case input, FeFactors factors, Load load) {
    return Arrays.stream(FatigueFactors.of(input, factors).values().get(load)).max().orElseThrow();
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
