package org.shaftbench.fea.internal.physics;

import static org.shaftbench.fea.internal.element.ElementIntegrals.NN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.NR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RN;
import static org.shaftbench.fea.internal.element.ElementIntegrals.RR;
import static org.shaftbench.fea.internal.element.ElementIntegrals.XX;

import org.shaftbench.fea.internal.element.ElementIntegrals;

/** Torsion: uθ = V, the same all round. */
public record TorsionHarmonic() implements Harmonic {
  @Override
  public int unknowns() {
    return 1;
  }

  @Override
  public Strain strain(Unknown[] fields) {
    Unknown v = fields[0];
    return new Strain(0, 0, 0, 0, v.byR() - v.overR(), v.byX());
  }

  @Override
  public FieldValue value(Stress stress, Unknown[] fields) {
    return new FieldValue(stress, 0, fields[0].value(), 0);
  }

  @Override
  public boolean heldOnAxis(int unknown) {
    return true;
  }

  @Override
  public boolean pinned(int unknown) {
    return true;
  }

  @Override
  public void stiffness(Elasticity steel, double[] g, int[] picks, double[][] k) {
    for (int a = 0; a < picks.length; a++) {
      writeRows(steel, g, picks, a, k);
    }
  }

  private static void writeRows(Elasticity steel, double[] g, int[] picks, int a, double[][] k) {
    double[] v = k[1 + a];
    for (int b = 0; b <= a; b++) {
      int at = ElementIntegrals.offset(picks[a], picks[b]);
      v[1 + b] = steel.mu() * (g[at + RR] + g[at + XX] + g[at + NN] - g[at + RN] - g[at + NR]);
    }
  }
}
