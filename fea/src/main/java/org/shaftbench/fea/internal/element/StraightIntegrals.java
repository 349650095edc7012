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
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.NU;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.NV;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.UN;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.UU;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.UV;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.VN;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.VU;
import static org.shaftbench.fea.internal.element.ReferenceIntegrals.VV;

import org.shaftbench.fea.internal.linear.Dense;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;

/**
 * The integrals of an element with straight sides. Its derivatives by r and x are fixed mixtures of
 * those by u and v, and r is linear in u and v, so eight of the nine are short sums of {@link
 * ReferenceIntegrals}. The ninth has 1/r in it, and is summed over the points for all pairs at
 * once.
 */
final class StraightIntegrals {
  private StraightIntegrals() {}

  /** Takes the element's mapping at u = v = 0. */
  static void write(Mapping map, ElementFunctions functions, double[] integrals) {
    ReferenceIntegrals reference = ReferenceIntegrals.of(functions.order);
    double[] overRadius = sumOverRadius(map, reference);
    for (int i = 0; i < functions.shapes.length; i++) {
      writeRow(map, functions, i, reference.pairs[functions.shapes[i]], overRadius, integrals);
    }
  }

  private static double[] sumOverRadius(Mapping map, ReferenceIntegrals reference) {
    TriangleRule rule = reference.rule;
    double[] factors = new double[rule.weight.length];
    for (int q = 0; q < factors.length; q++) {
      double r = map.point().r() + map.byU().r() * rule.u[q] + map.byV().r() * rule.v[q];
      factors[q] = map.jacobian() / r;
    }
    double[] sums = new double[reference.products[0].length];
    Dense.combine(reference.products, factors, factors.length, sums);
    return sums;
  }

  private static void writeRow(
      Mapping map, ElementFunctions functions, int i, double[] t, double[] overRadius, double[] g) {
    // The derivatives by r and x, times the Jacobian, are these mixtures.
    double rByU = -map.byV().x();
    double rByV = map.byU().x();
    double xByU = map.byV().r();
    double xByV = -map.byU().r();
    // The radius over the Jacobian is r0 + ru u + rv v.
    double r0 = map.point().r() / map.jacobian();
    double ru = map.byU().r() / map.jacobian();
    double rv = map.byV().r() / map.jacobian();
    int[] shapes = functions.shapes;
    double[] signs = functions.signs;
    for (int j = 0; j <= i; j++) {
      int from = ReferenceIntegrals.PER_PAIR * shapes[j];
      double uu = r0 * t[from + UU] + ru * t[from + UU + 1] + rv * t[from + UU + 2];
      double uv = r0 * t[from + UV] + ru * t[from + UV + 1] + rv * t[from + UV + 2];
      double vu = r0 * t[from + VU] + ru * t[from + VU + 1] + rv * t[from + VU + 2];
      double vv = r0 * t[from + VV] + ru * t[from + VV + 1] + rv * t[from + VV + 2];
      double rThenU = rByU * uu + rByV * vu;
      double rThenV = rByU * uv + rByV * vv;
      double xThenU = xByU * uu + xByV * vu;
      double xThenV = xByU * uv + xByV * vv;
      double sign = signs[i] * signs[j];
      int at = ElementIntegrals.offset(i, j);
      g[at + RR] = sign * (rThenU * rByU + rThenV * rByV);
      g[at + RX] = sign * (rThenU * xByU + rThenV * xByV);
      g[at + RN] = sign * (rByU * t[from + UN] + rByV * t[from + VN]);
      g[at + XR] = sign * (xThenU * rByU + xThenV * rByV);
      g[at + XX] = sign * (xThenU * xByU + xThenV * xByV);
      g[at + XN] = sign * (xByU * t[from + UN] + xByV * t[from + VN]);
      g[at + NR] = sign * (rByU * t[from + NU] + rByV * t[from + NV]);
      g[at + NX] = sign * (xByU * t[from + NU] + xByV * t[from + NV]);
      g[at + NN] = sign * overRadius[ReferenceIntegrals.packed(shapes[i], shapes[j])];
    }
  }
}
