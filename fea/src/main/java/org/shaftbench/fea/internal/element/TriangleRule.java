package org.shaftbench.fea.internal.element;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Gauss's rule on the square, collapsed to the triangle, with the shape functions at its points.
 * With n points each way it is exact up to degree 2n − 1.
 */
final class TriangleRule {
  private static final AtomicReferenceArray<TriangleRule> RULES =
      new AtomicReferenceArray<>(2 * Shapes.MAX_ORDER + 2);

  final double[] u;
  final double[] v;
  final double[] weight;

  final Shapes[] shapes;

  TriangleRule(int order, int pointsEachWay) {
    double[][] across = Jacobi.LEGENDRE.gaussRule(pointsEachWay);
    double[][] up = new Jacobi(1, 0).gaussRule(pointsEachWay);
    int points = pointsEachWay * pointsEachWay;
    u = new double[points];
    v = new double[points];
    weight = new double[points];
    shapes = new Shapes[points];
    for (int q = 0; q < points; q++) {
      v[q] = up[0][q / pointsEachWay];
      u[q] = across[0][q % pointsEachWay] * (1 - v[q]);
      weight[q] = across[1][q % pointsEachWay] * up[1][q / pointsEachWay];
      shapes[q] = new Shapes(order, u[q], v[q]);
    }
  }

  /** The rule that is exact for a straight element's gradients; a curved one gets the next. */
  static TriangleRule of(int order, boolean curved) {
    int extra = curved ? 1 : 0;
    TriangleRule rule = RULES.get(2 * order + extra);
    if (rule == null) {
      rule = new TriangleRule(order, order + extra);
      RULES.set(2 * order + extra, rule);
    }
    return rule;
  }
}
