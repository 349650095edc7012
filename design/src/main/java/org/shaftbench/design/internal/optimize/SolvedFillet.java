package org.shaftbench.design.internal.optimize;

import java.util.List;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.surface.SurfacePoint;
import org.shaftbench.mesh.internal.curve.Curve;

/** One solved fillet of a search, with its stresses at the same shares of each of its curves. */
final class SolvedFillet {
  /** About so many places on a whole fillet, and no fewer than the least on each curve. */
  private static final int PLACES = 60;

  private static final int LEAST_ON_A_CURVE = 14;

  private final double[] figures;
  private final FeFactors factors;
  private final double cost;
  private final double[][] stresses = new double[Factor.ALL.size()][];

  SolvedFillet(double[] figures, int curves, FeSolution solution, double cost) {
    this.figures = figures;
    this.factors = solution.factors();
    this.cost = cost;
    double[] distances = distances(solution.problem().outline().curves(), curves);
    List<SurfacePoint> surface = List.of();
    for (int i = 0; i < stresses.length; i++) {
      Factor factor = Factor.ALL.get(i);
      if (i == 0 || factor.load() != Factor.ALL.get(i - 1).load()) {
        surface = solution.field().surface(factor.load());
      }
      stresses[i] = sample(surface, factor, distances);
    }
  }

  double[] figures() {
    return figures.clone();
  }

  FeFactors factors() {
    return factors;
  }

  double cost() {
    return cost;
  }

  /** A factor's values along the fillet. */
  double[] stresses(Factor factor) {
    return stresses[Factor.ALL.indexOf(factor)].clone();
  }

  private static double[] distances(List<Curve> outline, int curves) {
    int each = Math.max(LEAST_ON_A_CURVE, PLACES / curves);
    double[] distances = new double[curves * each];
    double start = 0;
    for (int index = 0; index < curves; index++) {
      double length = index < outline.size() ? outline.get(index).length() : 0;
      for (int k = 0; k < each; k++) {
        distances[index * each + k] = start + length * k / each;
      }
      start += length;
    }
    return distances;
  }

  private static double[] sample(List<SurfacePoint> surface, Factor factor, double[] distances) {
    double[] values = new double[distances.length];
    int next = 2;
    for (int i = 0; i < values.length; i++) {
      while (next < surface.size() - 1 && surface.get(next).distance() < distances[i]) {
        next++;
      }
      // The stress has a kink at each join, which the three points must not straddle.
      boolean afterJoin = surface.get(next - 1).curve() != surface.get(next).curve();
      int last = afterJoin && next < surface.size() - 1 ? next + 1 : next;
      values[i] = parabola(surface.subList(last - 2, last + 1), factor, distances[i]);
    }
    return values;
  }

  private static double parabola(List<SurfacePoint> three, Factor factor, double distance) {
    double value = 0;
    for (int k = 0; k < 3; k++) {
      double own = three.get(k).distance();
      double a = three.get((k + 1) % 3).distance();
      double b = three.get((k + 2) % 3).distance();
      value += factor.at(three.get(k)) * (distance - a) * (distance - b) / ((own - a) * (own - b));
    }
    return value;
  }
}
