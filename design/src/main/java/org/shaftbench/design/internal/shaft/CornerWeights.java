package org.shaftbench.design.internal.shaft;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.analytic.internal.notch.SurfaceCorners;
import org.shaftbench.design.internal.factor.FeSource;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/**
 * How much the loads at each corner of a notch count, where it has several. A fatigue factor alone
 * would flatter a blunt corner beside a sharp one: roughness, and a nominal mean, harm both alike.
 */
final class CornerWeights {
  /** Of one load at a point of a corner: the least weight of its amplitude, and its mean's. */
  record Least(double amplitude, double mean) {
    static final Least NONE = new Least(0, 0);
  }

  private CornerWeights() {}

  /** By the index of the sample, given the fatigue factor of each. */
  static Map<Integer, Least> of(Case alone, FeFactors fea, Load load, double[] factors) {
    Notch notch = alone.requireNotch();
    Worksheet unread = new Worksheet(new Notes(alone.units()));
    List<StressPoint> points = new FeSource(fea).surface(alone, unread.notes());
    List<SurfaceCorners.Corner> corners = SurfaceCorners.of(notch, points, load);
    if (corners.size() < 2) {
      return Map.of();
    }
    FatigueMethod method = FatigueMethods.of(alone);
    Strengths part = method.strengths(alone, notch.largeDiameter(), unread);
    double unit = method.moduli(alone).get(load);
    PerLoad<LoadRange> reversed =
        PerLoad.of(each -> each == load ? new LoadRange(-unit, unit, false) : LoadRange.ZERO);
    Case loaded =
        alone.toBuilder()
            .duty(new Loads(reversed.axial(), reversed.bending(), reversed.torsion(), true, null))
            .fatigue(alone.fatigue().withLifetime(null))
            .build();
    ToDoubleFunction<List<StressPoint>> safety =
        some ->
            method
                .prove(new LoadedSection(loaded, some, part), unread.onlyIf(false))
                .safety()
                .fatigue();
    double lowest = safety.applyAsDouble(points);
    boolean nominal = method.traits().stressKind() == Traits.StressKind.NOMINAL;
    Map<Integer, Least> weights = new HashMap<>();
    for (SurfaceCorners.Corner corner : corners) {
      int at = CheckedSection.highest(corner.from(), corner.to() - 1, i -> factors[i]);
      double amplitude = Math.min(1, lowest / safety.applyAsDouble(List.of(points.get(at))));
      double mean = nominal ? 1 / corner.modulus() : 0;
      for (int i = corner.from(); i < corner.to(); i++) {
        double share = factors[i] / factors[at];
        weights.put(i, new Least(share * amplitude, share * mean));
      }
    }
    return weights;
  }
}
