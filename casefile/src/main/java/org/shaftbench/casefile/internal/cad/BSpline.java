package org.shaftbench.casefile.internal.cad;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** A rational B-spline curve, as DXF and STEP both store it. */
record BSpline(int degree, List<Vector3> poles, List<Double> weights, List<Double> knots) {
  private static final int MAX_DEGREE = 25;

  /** Whether the numbers make a curve. */
  boolean valid() {
    return degree >= 1
        && degree <= MAX_DEGREE
        && poles.size() > degree
        && weights.size() == poles.size()
        && knots.size() == poles.size() + degree + 1
        && weights.stream().allMatch(weight -> weight > 0)
        && IntStream.range(1, knots.size()).allMatch(i -> knots.get(i) >= knots.get(i - 1))
        && start() < end();
  }

  double start() {
    return knots.get(degree);
  }

  double end() {
    return knots.get(poles.size());
  }

  /** The ends, and the parameters between them at which the curve may have a corner. */
  List<Double> breaks() {
    NavigableSet<Double> breaks = new TreeSet<>(List.of(start(), end()));
    for (int i = degree + 1; i + degree <= poles.size(); i++) {
      if (knots.get(i).equals(knots.get(i + degree - 1))) {
        breaks.add(knots.get(i));
      }
    }
    return List.copyOf(breaks);
  }

  /** By de Boor's algorithm. */
  Vector3 at(double t) {
    int span = degree;
    for (int high = poles.size(); high - span > 1; ) {
      int middle = (span + high) >>> 1;
      if (knots.get(middle) <= t && knots.get(middle) < end()) {
        span = middle;
      } else {
        high = middle;
      }
    }
    Vector3[] points = new Vector3[degree + 1];
    double[] masses = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      masses[j] = weights.get(span - degree + j);
      points[j] = poles.get(span - degree + j).times(masses[j]);
    }
    for (int level = 1; level <= degree; level++) {
      for (int j = degree; j >= level; j--) {
        double low = knots.get(span - degree + j);
        double width = knots.get(span + 1 + j - level) - low;
        double share = width > 0 ? (t - low) / width : 0;
        points[j] = points[j - 1].times(1 - share).plus(points[j], share);
        masses[j] = masses[j - 1] * (1 - share) + masses[j] * share;
      }
    }
    return points[degree].times(1 / masses[degree]);
  }
}
