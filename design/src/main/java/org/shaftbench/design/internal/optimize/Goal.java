package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.fea.internal.surface.PointStress;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;

/** What the search makes least: the logarithm of a peak stress, or of 1 over the safety. */
interface Goal {
  double cost(NotchSetting.Solved notch);

  /** For each load that counts, the stress along the surface whose peak sets the cost. */
  Map<Load, List<Reading>> readings(NotchSetting.Solved notch);

  /** How the cost follows the logarithm of that peak. */
  double weight(NotchSetting.Solved notch, Load load);

  /** A stress, in any one unit, at a distance along the outline, on one of the notch's curves. */
  record Reading(double distance, int curve, double value) {
    /** In place of a curve. */
    static final int BORE = Integer.MIN_VALUE;

    /** A reading for each sample of the surface, whose index gives its value. */
    static List<Reading> of(NotchSetting.Solved notch, IntToDoubleFunction value) {
      List<Reading> readings = new ArrayList<>();
      for (SurfaceSample sample : notch.factors().surface()) {
        boolean outer = sample.place().surface() == SurfacePlace.Surface.OUTER;
        readings.add(
            new Reading(
                sample.place().distance(),
                outer ? sample.curve() - notch.first() : BORE,
                value.applyAsDouble(readings.size())));
      }
      return readings;
    }
  }

  /** The load whose factor is the objective; bending stands for the fatigue safety. */
  static Load load(Objective objective) {
    return switch (objective) {
      case AXIAL -> Load.AXIAL;
      case TORSION -> Load.TORSION;
      case BENDING, FATIGUE -> Load.BENDING;
    };
  }

  /** A notch's nominal stress over that of another, under the same load. */
  static double nominal(Notch notch, Notch other, Load load) {
    return new Section(other.nominalDiameter(), other.bore()).modulus(load)
        / new Section(notch.nominalDiameter(), notch.bore()).modulus(load);
  }

  /** One load's principal factor. */
  record PeakStress(Load load) implements Goal {
    @Override
    public double cost(NotchSetting.Solved notch) {
      return Math.log(notch.factors().get(load).kt());
    }

    @Override
    public Map<Load, List<Reading>> readings(NotchSetting.Solved notch) {
      if (notch.seated()) {
        List<SurfaceSample> samples = notch.factors().surface();
        return Map.of(load, Reading.of(notch, i -> samples.get(i).loads().get(load).principal()));
      }
      List<Reading> readings = new ArrayList<>();
      SurfacePoint before = null;
      for (SurfacePoint point : notch.solution().get().field().surface(load)) {
        int curve = point.curve() - notch.first();
        if (before != null && before.curve() != point.curve()) {
          readings.add(new Reading(before.distance(), curve, before.principal()));
        }
        readings.add(new Reading(point.distance(), curve, point.principal()));
        before = point;
      }
      return Map.of(load, readings);
    }

    @Override
    public double weight(NotchSetting.Solved notch, Load own) {
      return 1;
    }
  }

  /** The largest stress under one load, outside or in the bore, where the section may change. */
  record RepairStress(Load load, boolean vonMises, Shoulder old) implements Goal {
    @Override
    public double cost(NotchSetting.Solved notch) {
      return Math.log(along(notch).stream().mapToDouble(Reading::value).max().orElseThrow());
    }

    @Override
    public Map<Load, List<Reading>> readings(NotchSetting.Solved notch) {
      return Map.of(load, along(notch));
    }

    @Override
    public double weight(NotchSetting.Solved notch, Load own) {
      return 1;
    }

    private List<Reading> along(NotchSetting.Solved notch) {
      double nominal = nominal(notch.input().requireNotch(), old, load);
      List<SurfaceSample> samples = notch.factors().surface();
      return Reading.of(
          notch,
          i -> {
            PointStress stress = samples.get(i).loads().get(load);
            return nominal * (vonMises ? stress.vonMises() : stress.principal());
          });
    }
  }
}
