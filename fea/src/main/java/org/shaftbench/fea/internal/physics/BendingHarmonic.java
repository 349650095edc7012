package org.shaftbench.fea.internal.physics;

import static org.shaftbench.fea.internal.element.ElementIntegrals.NN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.NR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.NX;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RX;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XX;

import org.shaftbench.fea.internal.element.ElementIntegrals;

/**
 * Bending, the first Fourier harmonic: ur = U cos θ, uθ = V sin θ, ux = W cos θ. The unknowns are
 * U, S = U + V and W, which makes the condition on the axis a plain S = W = 0.
 */
public record BendingHarmonic() implements Harmonic {
  private static final int U = 0;
  private static final int S = 1;
  private static final int W = 2;

  @Override
  public int unknowns() {
    return 3;
  }

  @Override
  public Strain strain(Unknown[] fields) {
    Unknown u = fields[U];
    Unknown s = fields[S];
    Unknown w = fields[W];
    return new Strain(
        u.byR(),
        s.overR(),
        w.byX(),
        u.byX() + w.byR(),
        s.byR() - u.byR() - s.overR(),
        s.byX() - u.byX() - w.overR());
  }

  @Override
  public FieldValue value(Stress stress, Unknown[] fields) {
    double u = fields[U].value();
    return new FieldValue(stress, u, fields[S].value() - u, fields[W].value());
  }

  @Override
  public boolean heldOnAxis(int unknown) {
    return unknown != U;
  }

  @Override
  public boolean pinned(int unknown) {
    return unknown != S;
  }

  @Override
  public void stiffness(Elasticity steel, double[] g, int[] picks, double[][] k) {
    for (int a = 0; a < picks.length; a++) {
      writeRows(steel, g, picks, a, k);
    }
  }

  static void writeRows(Elasticity steel, double[] g, int[] picks, int a, double[][] k) {
    double lambda = steel.lambda();
    double mu = steel.mu();
    double c = lambda + 2 * mu;
    double[] u = k[1 + 3 * a + U];
    double[] s = k[1 + 3 * a + S];
    double[] w = k[1 + 3 * a + W];
    for (int b = 0; b <= a; b++) {
      int at = ElementIntegrals.offset(picks[a], picks[b]);
      int column = 1 + 3 * b;
      double rr = g[at + RR];
      double xx = g[at + XX];
      double nn = g[at + NN];
      double rx = g[at + RX];
      double xr = g[at + XR];
      double rn = g[at + RN];
      double nr = g[at + NR];
      double xn = g[at + XN];
      double nx = g[at + NX];
      u[column + U] = (c + mu) * rr + 2 * mu * xx;
      u[column + S] = (lambda + mu) * rn - mu * (rr + xx);
      u[column + W] = lambda * rx + mu * (xr + xn);
      s[column + U] = (lambda + mu) * nr - mu * (rr + xx);
      s[column + S] = (c + mu) * nn + mu * (rr + xx - rn - nr);
      s[column + W] = lambda * nx - mu * xn;
      w[column + U] = lambda * xr + mu * (rx + nx);
      w[column + S] = lambda * xn - mu * nx;
      w[column + W] = c * xx + mu * (rr + nn);
    }
  }
}
