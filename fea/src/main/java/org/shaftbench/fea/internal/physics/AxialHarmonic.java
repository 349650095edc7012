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

/** Axial load: ur = U and ux = W, the same all round. */
public record AxialHarmonic() implements Harmonic {
  private static final int U = 0;
  private static final int W = 1;

  @Override
  public int unknowns() {
    return 2;
  }

  @Override
  public Strain strain(Unknown[] fields) {
    Unknown u = fields[U];
    Unknown w = fields[W];
    return new Strain(u.byR(), u.overR(), w.byX(), u.byX() + w.byR(), 0, 0);
  }

  @Override
  public FieldValue value(Stress stress, Unknown[] fields) {
    return new FieldValue(stress, fields[U].value(), 0, fields[W].value());
  }

  @Override
  public boolean heldOnAxis(int unknown) {
    return unknown == U;
  }

  @Override
  public boolean pinned(int unknown) {
    return unknown == W;
  }

  @Override
  public void stiffness(Elasticity steel, double[] g, int[] picks, double[][] k) {
    for (int a = 0; a < picks.length; a++) {
      writeRows(steel, g, picks, a, k);
    }
  }

  private static void writeRows(Elasticity steel, double[] g, int[] picks, int a, double[][] k) {
    double lambda = steel.lambda();
    double mu = steel.mu();
    double c = lambda + 2 * mu;
    double[] u = k[1 + 2 * a + U];
    double[] w = k[1 + 2 * a + W];
    for (int b = 0; b <= a; b++) {
      int at = ElementIntegrals.offset(picks[a], picks[b]);
      int column = 1 + 2 * b;
      u[column + U] =
          c * (g[at + RR] + g[at + NN]) + lambda * (g[at + RN] + g[at + NR]) + mu * g[at + XX];
      u[column + W] = lambda * (g[at + RX] + g[at + NX]) + mu * g[at + XR];
      w[column + U] = lambda * (g[at + XR] + g[at + XN]) + mu * g[at + RX];
      w[column + W] = c * g[at + XX] + mu * g[at + RR];
    }
  }
}
