package org.shaftbench.fea.internal.solid;

import java.util.stream.Stream;
import org.shaftbench.mesh.internal.solid.SolidNotch;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * Estimates errors from the gaps between successive orders. A gap is the lower order's error; what
 * share of it the higher order keeps is known from solves of higher orders still.
 */
final class SolidErrors {
  /** The share where stresses are smooth, and where a fillet runs out into an edge. */
  private static final double SMOOTH_SHARE = 0.5;

  private static final double EDGE_SHARE = 1;

  /**
   * The share for a peak on the notch's rim, as in a very wide seat: such a peak creeps up slowly.
   */
  private static final double RIM_SHARE = 2;

  /** Gaps that shrink by less than this factor are taken to shrink by it. */
  private static final double SLOWEST = 0.7;

  /** For errors that cancel in the first gap. It halves with each order. */
  private double allowance = 0.003;

  private final double leastShare;
  private double lastGap = Double.POSITIVE_INFINITY;

  SolidErrors(SolidNotch notch) {
    leastShare = notch.runsOut() ? EDGE_SHARE : SMOOTH_SHARE;
  }

  /** The relative errors of the next order's scan. */
  PerLoad<Double> next(SkinScan scan, SkinScan lower) {
    PerLoad<Double> gaps =
        PerLoad.of(
            load ->
                Math.max(
                    scan.gap(lower, new FactorMeasure(load, false)),
                    scan.gap(lower, new FactorMeasure(load, true))));
    double largest = largest(gaps);
    // The gaps still to come, if they go on shrinking as the last did.
    double ratio = Math.min(SLOWEST, largest / lastGap);
    double share = Math.max(leastShare, ratio / (1 - ratio));
    // A gap that is small beside another load's is so by chance.
    PerLoad<Double> errors =
        PerLoad.of(
            load ->
                allowance
                    + Math.max(share, peaksOnRim(scan, load) ? RIM_SHARE : 0)
                        * Math.max(gaps.get(load), largest / 2));
    allowance /= 2;
    lastGap = largest;
    return errors;
  }

  private static boolean peaksOnRim(SkinScan scan, Load load) {
    double rim = 0.999 * scan.solution.mesh().section().diameter() / 2;
    return Stream.of(false, true)
        .map(vonMises -> scan.peak(new FactorMeasure(load, vonMises)))
        .anyMatch(
            peak ->
                scan.solution
                        .at(peak.face(), peak.first(), peak.second())
                        .frame()
                        .position()
                        .at()
                        .radius()
                    > rim);
  }

  static double largest(PerLoad<Double> values) {
    return Math.max(values.axial(), Math.max(values.bending(), values.torsion()));
  }
}
