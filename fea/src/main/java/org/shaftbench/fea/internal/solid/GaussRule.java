package org.shaftbench.fea.internal.solid;

import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.element.Jacobi;
import org.shaftbench.mesh.internal.solid.LineShapes;

/** Gauss's rule on the line from 0 to 1, with the shape functions at its points. */
final class GaussRule {
  private static final List<GaussRule> RULES =
      IntStream.rangeClosed(1, LineShapes.MAX_DEGREE + 2).mapToObj(GaussRule::new).toList();

  final LineShapes shapes;
  final double[] weights;

  private GaussRule(int points) {
    double[][] rule = Jacobi.LEGENDRE.gaussRule(points);
    shapes = new LineShapes(rule[0]);
    weights = rule[1];
  }

  static GaussRule of(int points) {
    return RULES.get(points - 1);
  }
}
