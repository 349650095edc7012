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
import org.shaftbench.mesh.internal.curve.Point;

/**
 * Any harmonic: ur = U cos nθ, uθ = V sin nθ, ux = W cos nθ. At n = 0, V is the twist. The unknowns
 * are U, V and W; at n = 1 they are those of {@link BendingHarmonic}.
 */
public record FourierHarmonic(int n) {
  public static final int FIELDS = 3;

  private static final int U = 0;
  private static final int V = 1;
  private static final int W = 2;
  private static final BendingHarmonic FIRST = new BendingHarmonic();

  /** Whether a field is 0 on the axis. */
  public boolean heldOnAxis(int field) {
    return n == 1 ? FIRST.heldOnAxis(field) : n > 1 || field != W;
  }

  /** Whether a field is held at one point off the axis, against rigid-body motion. */
  public boolean pinned(int field) {
    return n == 1 ? FIRST.pinned(field) : n == 0 && field != U;
  }

  /** The force on each field from one with these radial, hoop and axial amplitudes. */
  public double[] onFields(double radial, double hoop, double axial) {
    return new double[] {n == 1 ? radial - hoop : radial, hoop, axial};
  }

  /** The amplitudes of the stress at a point; rt and tx go with the hoop displacement. */
  public Stress stress(Elasticity steel, Probe probe, double[] solution) {
    return steel.stress(strain(probe, solution));
  }

  /** The same for a free surface with this unit tangent. */
  public SurfaceStress onSurface(Elasticity steel, Probe probe, Point tangent, double[] solution) {
    return steel.onSurface(strain(probe, solution), tangent);
  }

  private Strain strain(Probe probe, double[] solution) {
    Unknown u = probe.read(solution, U);
    Unknown v = probe.read(solution, V);
    Unknown w = probe.read(solution, W);
    if (n == 1) {
      return FIRST.strain(new Unknown[] {u, v, w});
    }
    return new Strain(
        u.byR(),
        u.overR() + n * v.overR(),
        w.byX(),
        u.byX() + w.byR(),
        v.byR() - v.overR() - n * u.overR(),
        v.byX() - n * w.overR());
  }

  /** As {@link Harmonic#stiffness}, for the rows of function a. */
  public void stiffness(Elasticity steel, double[] g, int[] picks, int a, double[][] k) {
    if (n == 1) {
      BendingHarmonic.writeRows(steel, g, picks, a, k);
      return;
    }
    double lambda = steel.lambda();
    double mu = steel.mu();
    double c = lambda + 2 * mu;
    double[] u = k[1 + FIELDS * a + U];
    double[] v = k[1 + FIELDS * a + V];
    double[] w = k[1 + FIELDS * a + W];
    for (int b = 0; b <= a; b++) {
      int at = ElementIntegrals.offset(picks[a], picks[b]);
      int column = 1 + FIELDS * b;
      double rr = g[at + RR];
      double xx = g[at + XX];
      double nn = g[at + NN];
      double rx = g[at + RX];
      double xr = g[at + XR];
      double rn = g[at + RN];
      double nr = g[at + NR];
      double xn = g[at + XN];
      double nx = g[at + NX];
      u[column + U] = c * (rr + nn) + lambda * (rn + nr) + mu * (xx + n * n * nn);
      u[column + V] = n * ((c + mu) * nn + lambda * rn - mu * nr);
      u[column + W] = lambda * (rx + nx) + mu * xr;
      v[column + U] = n * ((c + mu) * nn + lambda * nr - mu * rn);
      v[column + V] = c * n * n * nn + mu * (rr + xx + nn - rn - nr);
      v[column + W] = n * (lambda * nx - mu * xn);
      w[column + U] = lambda * (xr + xn) + mu * rx;
      w[column + V] = n * (lambda * xn - mu * nx);
      w[column + W] = c * xx + mu * (rr + n * n * nn);
    }
  }
}
