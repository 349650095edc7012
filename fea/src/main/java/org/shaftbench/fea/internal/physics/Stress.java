package org.shaftbench.fea.internal.physics;

/** A stress tensor in cylindrical components: radial r, hoop t and axial x. */
public record Stress(double rr, double tt, double xx, double rx, double rt, double tx) {
  /** No stress. */
  public static final Stress ZERO = new Stress(0, 0, 0, 0, 0, 0);

  /** This stress plus a multiple of another. */
  public Stress plus(Stress other, double times) {
    return new Stress(
        rr + times * other.rr,
        tt + times * other.tt,
        xx + times * other.xx,
        rx + times * other.rx,
        rt + times * other.rt,
        tx + times * other.tx);
  }

  /** The stress at θ from the side in tension, if these are the amplitudes of bending. */
  public Stress bendingAt(double cosTheta, double sinTheta) {
    return new Stress(
        rr * cosTheta, tt * cosTheta, xx * cosTheta, rx * cosTheta, rt * sinTheta, tx * sinTheta);
  }

  /** The size of the largest principal stress, or else the von Mises stress. */
  public double size(boolean principal) {
    return principal ? Math.abs(principal()) : vonMises();
  }

  /** The von Mises stress. */
  public double vonMises() {
    double normal = (rr - tt) * (rr - tt) + (tt - xx) * (tt - xx) + (xx - rr) * (xx - rr);
    return Math.sqrt(normal / 2 + 3 * (rx * rx + rt * rt + tx * tx));
  }

  /** The principal stress of the largest magnitude, with its sign; tension wins a tie. */
  public double principal() {
    double mean = (rr + tt + xx) / 3;
    double size = vonMises() / 3;
    if (size == 0) {
      return mean;
    }
    double a = (rr - mean) / size;
    double b = (tt - mean) / size;
    double c = (xx - mean) / size;
    double d = rx / size;
    double e = rt / size;
    double f = tx / size;
    double determinant = a * b * c + 2 * d * e * f - a * f * f - b * d * d - c * e * e;
    double angle = Math.acos(Math.max(-1, Math.min(1, determinant / 2))) / 3;
    double largest = mean + 2 * size * Math.cos(angle);
    double smallest = mean + 2 * size * Math.cos(angle + 2 * Math.PI / 3);
    return largest >= -smallest * (1 - 1e-9) ? largest : smallest;
  }
}
