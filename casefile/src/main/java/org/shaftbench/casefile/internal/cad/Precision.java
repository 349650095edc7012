package org.shaftbench.casefile.internal.cad;

/**
 * The distances, in mm, under which a drawing's points are taken as the same.
 *
 * @param size the length of the part
 */
record Precision(double size) {
  /** Ends this close are one point. */
  double tight() {
    return Math.max(1e-6, Math.min(5e-4, 1e-6 * size));
  }

  /** What writing coordinates to three decimals can move a point by. */
  double rounding() {
    return Math.min(2e-3, 1e-4 * size);
  }

  /** The widest gap that is closed. */
  double gap() {
    return Math.max(1e-4 * size, Math.min(0.12, 2e-3 * size));
  }
}
