package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;

/** What the search makes least: the logarithm of a principal factor, or of 1 over the safety. */
interface Goal {
  double cost(Shoulder notch, FeFactors factors);

  /** For each load that counts, the factor along the outer surface whose peak sets the cost. */
  Map<Load, List<Reading>> readings(Shoulder notch, FeSolution solution);

  /** How the cost follows the logarithm of that peak. */
  double weight(Shoulder notch, FeFactors factors, Load load);

  /** A factor at a distance along the outline, on one of its curves. */
  record Reading(double distance, int curve, double value) {}

  /** The load whose factor is the objective; bending stands for the fatigue safety. */
  static Load load(Objective objective) {
    return switch (objective) {
      case AXIAL -> Load.AXIAL;
      case TORSION -> Load.TORSION;
      case BENDING, FATIGUE -> Load.BENDING;
    };
  }

  /** One load's principal factor. */
  record PeakStress(Load load) implements Goal {
    @Override
    public double cost(Shoulder notch, FeFactors factors) {
      return Math.log(factors.get(load).kt());
    }

    @Override
    public Map<Load, List<Reading>> readings(Shoulder notch, FeSolution solution) {
      List<Reading> readings = new ArrayList<>();
      SurfacePoint before = null;
      for (SurfacePoint point : solution.field().surface(load)) {
        if (before != null && before.curve() != point.curve()) {
          readings.add(new Reading(before.distance(), point.curve(), before.principal()));
        }
        readings.add(new Reading(point.distance(), point.curve(), point.principal()));
        before = point;
      }
      return Map.of(load, readings);
    }

    @Override
    public double weight(Shoulder notch, FeFactors factors, Load own) {
      return 1;
    }
  }
}
