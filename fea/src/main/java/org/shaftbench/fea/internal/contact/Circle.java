package org.shaftbench.fea.internal.contact;

/**
 * Fourier series round the shaft. Term 0 is constant. Terms 2n − 1 and 2n are harmonic n as it
 * stands and turned by a quarter wave: cos nθ and sin nθ, but for what points round the hoop, sin
 * nθ and −cos nθ.
 */
final class Circle {
  private Circle() {}

  /** The number of terms up to a harmonic, which is also the number of angles that fix them. */
  static int terms(int harmonics) {
    return 2 * harmonics + 1;
  }

  static int harmonic(int term) {
    return (term + 1) / 2;
  }

  /** Each term's value at an angle. */
  static double[] waves(int terms, double angle, boolean hoop) {
    double[] waves = new double[terms];
    waves[0] = 1;
    for (int n = 1; 2 * n < terms; n++) {
      double cos = Math.cos(n * angle);
      double sin = Math.sin(n * angle);
      waves[2 * n - 1] = hoop ? sin : cos;
      waves[2 * n] = hoop ? -cos : sin;
    }
    return waves;
  }

  /** By term, its values at so many even angles. */
  static double[][] table(int terms, int angles, boolean hoop) {
    double[][] table = new double[terms][angles];
    for (int j = 0; j < angles; j++) {
      double[] waves = waves(terms, 2 * Math.PI * j / angles, hoop);
      for (int term = 0; term < terms; term++) {
        table[term][j] = waves[term];
      }
    }
    return table;
  }
}
