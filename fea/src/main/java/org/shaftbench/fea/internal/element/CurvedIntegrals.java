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

import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;
import org.shaftbench.model.CalculationException;

/** The integrals of an element of any shape, by quadrature. */
final class CurvedIntegrals {
  /** Each function's R, X and N at the points, times the root of the weight. */
  private final double[][] byR;

  private final double[][] byX;
  private final double[][] overR;

  /** At each point, the factors that turn derivatives by u and v, and the value, into those. */
  private final double[][] factors;

  CurvedIntegrals(int maxOrder) {
    int functions = Shapes.count(maxOrder);
    int points = (maxOrder + 1) * (maxOrder + 1);
    byR = new double[functions][points];
    byX = new double[functions][points];
    overR = new double[functions][points];
    factors = new double[5][points];
  }

  void write(Mesh mesh, ElementFunctions functions, double[] integrals) {
    TriangleRule rule = TriangleRule.of(functions.order, mesh.curved(functions.element));
    mapPoints(mesh, functions.element, rule);
    for (int i = 0; i < functions.shapes.length; i++) {
      mapFunction(rule, functions.shapes[i], functions.signs[i], i);
      for (int j = 0; j <= i; j++) {
        integrate(i, j, rule.weight.length, integrals);
      }
    }
  }

  private void mapPoints(Mesh mesh, int element, TriangleRule rule) {
    for (int q = 0; q < rule.weight.length; q++) {
      Mapping map = mesh.mapping(element, rule.u[q], rule.v[q]);
      double jacobian = map.jacobian();
      double r = map.point().r();
      if (!(jacobian > 0 && r > 0)) {
        throw new CalculationException(
            "Element "
                + element
                + " at x = "
                + (float) map.point().x()
                + " mm, r = "
                + (float) r
                + " mm is turned inside out. Widen the narrowest gap or wall there.");
      }
      double root = Math.sqrt(rule.weight[q] * jacobian * r);
      double scale = root / jacobian;
      factors[0][q] = -map.byV().x() * scale;
      factors[1][q] = map.byU().x() * scale;
      factors[2][q] = map.byV().r() * scale;
      factors[3][q] = -map.byU().r() * scale;
      factors[4][q] = root / r;
    }
  }

  private void mapFunction(TriangleRule rule, int shape, double sign, int i) {
    double[] value = rule.value[shape];
    double[] byU = rule.byU[shape];
    double[] byV = rule.byV[shape];
    double[] r = byR[i];
    double[] x = byX[i];
    double[] n = overR[i];
    double[] rByU = factors[0];
    double[] rByV = factors[1];
    double[] xByU = factors[2];
    double[] xByV = factors[3];
    double[] nByValue = factors[4];
    for (int q = 0; q < value.length; q++) {
      r[q] = sign * (rByU[q] * byU[q] + rByV[q] * byV[q]);
      x[q] = sign * (xByU[q] * byU[q] + xByV[q] * byV[q]);
      n[q] = sign * nByValue[q] * value[q];
    }
  }

  /** Nine running sums on six loads a point keep the processor's arithmetic busy. */
  private void integrate(int i, int j, int points, double[] integrals) {
    double[] ri = byR[i];
    double[] xi = byX[i];
    double[] ni = overR[i];
    double[] rj = byR[j];
    double[] xj = byX[j];
    double[] nj = overR[j];
    double rr = 0;
    double rx = 0;
    double rn = 0;
    double xr = 0;
    double xx = 0;
    double xn = 0;
    double nr = 0;
    double nx = 0;
    double nn = 0;
    for (int q = 0; q < points; q++) {
      rr += ri[q] * rj[q];
      rx += ri[q] * xj[q];
      rn += ri[q] * nj[q];
      xr += xi[q] * rj[q];
      xx += xi[q] * xj[q];
      xn += xi[q] * nj[q];
      nr += ni[q] * rj[q];
      nx += ni[q] * xj[q];
      nn += ni[q] * nj[q];
    }
    int at = ElementIntegrals.offset(i, j);
    integrals[at + RR] = rr;
    integrals[at + RX] = rx;
    integrals[at + RN] = rn;
    integrals[at + XR] = xr;
    integrals[at + XX] = xx;
    integrals[at + XN] = xn;
    integrals[at + NR] = nr;
    integrals[at + NX] = nx;
    integrals[at + NN] = nn;
  }
}
