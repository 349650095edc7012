package org.shaftbench.fea.internal.contact;

import java.util.List;

/**
 * How finely one solve is made. Everything is refined together, so the gap between two shows all
 * errors.
 *
 * @param order of the elements at a likely peak; the others have one less
 * @param points of contact along each side. With more than the side has inner functions, the
 *     pressure would not be unique.
 * @param harmonics the highest
 * @param steps in which a load rises
 * @param residual the force that a step may leave out of balance, relative to that of the loads
 * @param allowance added to the error, for what the gap to the level below does not show
 */
record Resolution(
    int order, int points, int harmonics, int steps, double residual, double allowance) {
  static final List<Resolution> LEVELS =
      List.of(
          new Resolution(4, 2, 4, 3, 3e-4, Double.POSITIVE_INFINITY),
          new Resolution(5, 3, 7, 5, 1e-4, 2e-3),
          new Resolution(6, 4, 11, 8, 3e-5, 1.2e-3),
          new Resolution(7, 5, 16, 12, 1e-5, 8e-4));
}
