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
  private final ReferenceIntegrals reference;

  /** The reference's slopes, weighted with this element's radius over its Jacobian. */
  private final double[] slopes;

  private final double[] overRadius;

  /** The derivatives by r and x, times the Jacobian, are these mixtures. */
  private double rByU;

  private double rByV;
  private double xByU;
  private double xByV;

  StraightIntegrals(int order) {
    reference = ReferenceIntegrals.of(order);
    slopes = new double[reference.mixed.length];
    overRadius = new double[reference.products[0].length];
  }

  /** Takes the element's mapping at u = v = 0. */
  void write(Mapping map, ElementFunctions functions, double[] integrals) {
    double jacobian = map.jacobian();
    double[] radius = {
      map.point().r() / jacobian, map.byU().r() / jacobian, map.byV().r() / jacobian
    };
    Dense.combine(reference.slopes, radius, radius.length, slopes);
    TriangleRule rule = reference.rule;
    double[] factors = new double[rule.weight.length];
    for (int q = 0; q < factors.length; q++) {
      factors[q] = 1 / (radius[0] + radius[1] * rule.u[q] + radius[2] * rule.v[q]);
    }
    Dense.combine(reference.products, factors, factors.length, overRadius);
    rByU = -map.byV().x();
    rByV = map.byU().x();
    xByU = map.byV().r();
    xByV = -map.byU().r();
    for (int i = 0; i < functions.shapes.length; i++) {
      writeRow(functions.shapes, functions.signs, i, integrals);
    }
  }

  private void writeRow(int[] shapes, double[] signs, int i, double[] g) {
    double[] mixed = reference.mixed;
    int own = shapes[i];
    for (int j = 0, at = ElementIntegrals.offset(i, 0);
        j <= i;
        j++, at += ElementIntegrals.PER_PAIR) {
      int pair = ReferenceIntegrals.packed(own, shapes[j]);
      int from = ReferenceIntegrals.PER_PAIR * pair;
      int swap = (own - shapes[j]) >>> (Integer.SIZE - 1);
      double sign = signs[i] * signs[j];
      double ru = sign * rByU;
      double rv = sign * rByV;
      double xu = sign * xByU;
      double xv = sign * xByV;
      double uu = slopes[from + UU];
      double vv = slopes[from + VV];
      double uv = slopes[from + UV + swap];
      double vu = slopes[from + VU - swap];
      double un = mixed[from + UN + swap];
      double nu = mixed[from + NU - swap];
      double vn = mixed[from + VN + swap];
      double nv = mixed[from + NV - swap];
      double rThenU = ru * uu + rv * vu;
      double rThenV = ru * uv + rv * vv;
      double xThenU = xu * uu + xv * vu;
      double xThenV = xu * uv + xv * vv;
      g[at + RR] = rThenU * rByU + rThenV * rByV;
      g[at + RX] = rThenU * xByU + rThenV * xByV;
      g[at + RN] = ru * un + rv * vn;
      g[at + XR] = xThenU * rByU + xThenV * rByV;
      g[at + XX] = xThenU * xByU + xThenV * xByV;
      g[at + XN] = xu * un + xv * vn;
      g[at + NR] = ru * nu + rv * nv;
      g[at + NX] = xu * nu + xv * nv;
      g[at + NN] = sign * overRadius[pair];
    }
  }
}
