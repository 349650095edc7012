package org.shaftbench.fea.internal.element;

import static org.shaftbench.fea.internal.element.ElementIntegrals.NN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.NR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.NX;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RX;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XX;

import java.util.Arrays;
import org.shaftbench.fea.internal.linear.Triangular;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;
import org.shaftbench.model.CalculationException;

/** The integrals of an element of any shape, by quadrature. */
final class CurvedIntegrals {
  /** By point, the R, X and N of one function after another. */
  private final double[][] vectors;

  private final double[] weights;

  /** The sum over the points of their vectors' outer products. */
  private final double[][] sums;

  CurvedIntegrals(int maxOrder) {
    int size = 1 + 3 * Shapes.count(maxOrder);
    weights = new double[(maxOrder + 1) * (maxOrder + 1)];
    vectors = new double[weights.length][];
    Arrays.setAll(vectors, point -> Triangular.row(size));
    sums = Triangular.grown(new double[0][], size);
  }

  void write(Mesh mesh, ElementFunctions functions, double[] integrals) {
    TriangleRule rule = TriangleRule.of(functions.order, mesh.curved(functions.element));
    for (int q = 0; q < rule.weight.length; q++) {
      mapPoint(mesh.mapping(functions.element, rule.u[q], rule.v[q]), functions, rule, q);
    }
    int size = 1 + 3 * functions.shapes.length;
    for (int row = 1; row < size; row++) {
      Arrays.fill(sums[row], 0);
    }
    Triangular.addSquares(sums, 1, size, vectors, 0, rule.weight.length, weights);
    for (int i = 0; i < functions.shapes.length; i++) {
      writeRow(i, integrals);
    }
  }

  private void mapPoint(Mapping map, ElementFunctions functions, TriangleRule rule, int q) {
    double jacobian = map.jacobian();
    double r = map.point().r();
    if (!(jacobian > 0 && r > 0)) {
      throw new CalculationException(
          "Element "
              + functions.element
              + " at x = "
              + (float) map.point().x()
              + " mm, r = "
              + (float) r
              + " mm is turned inside out. Widen the narrowest gap or wall there.");
    }
    weights[q] = rule.weight[q] * jacobian * r;
    double rByU = -map.byV().x() / jacobian;
    double rByV = map.byU().x() / jacobian;
    double xByU = map.byV().r() / jacobian;
    double xByV = -map.byU().r() / jacobian;
    double overR = 1 / r;
    Shapes shapes = rule.shapes[q];
    double[] vector = vectors[q];
    for (int i = 0; i < functions.shapes.length; i++) {
      double byU = functions.signs[i] * shapes.byU[functions.shapes[i]];
      double byV = functions.signs[i] * shapes.byV[functions.shapes[i]];
      vector[3 * i + 1] = rByU * byU + rByV * byV;
      vector[3 * i + 2] = xByU * byU + xByV * byV;
      vector[3 * i + 3] = overR * functions.signs[i] * shapes.value[functions.shapes[i]];
    }
  }

  private void writeRow(int i, double[] integrals) {
    int first = 1 + 3 * i;
    double[] r = sums[first];
    double[] x = sums[first + 1];
    double[] n = sums[first + 2];
    r[first + 1] = x[first];
    r[first + 2] = n[first];
    x[first + 2] = n[first + 1];
    for (int j = 1, at = ElementIntegrals.offset(i, 0);
        j <= first;
        j += 3, at += ElementIntegrals.PER_PAIR) {
      integrals[at + RR] = r[j];
      integrals[at + RX] = r[j + 1];
      integrals[at + RN] = r[j + 2];
      integrals[at + XR] = x[j];
      integrals[at + XX] = x[j + 1];
      integrals[at + XN] = x[j + 2];
      integrals[at + NR] = n[j];
      integrals[at + NX] = n[j + 1];
      integrals[at + NN] = n[j + 2];
    }
  }
}
