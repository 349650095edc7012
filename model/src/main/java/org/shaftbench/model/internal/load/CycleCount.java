package org.shaftbench.model.internal.load;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * What counting a record gives at one section. It holds for any notch, size and method there.
 *
 * @param bending at the worst point round the shaft by each of a few measures; often one point
 * @param peaks between them they reach all that acts at one instant; bending and torque as sizes
 * @param extremes of each load; of bending, at the point where it is largest
 * @param turns of the shaft, either way
 * @param longestStep the most that the shaft turns between two rows, in degrees
 */
public record CycleCount(
    Signals signals,
    List<Cycles> bending,
    Cycles torque,
    Cycles axial,
    List<PerLoad<Double>> peaks,
    PerLoad<LoadRange> extremes,
    double turns,
    double longestStep,
    List<Stretch> outline) {
  /**
   * Cycles that are alike.
   *
   * @param means the load's own, and the others' over the cycles' spans
   */
  public record Bin(double count, double amplitude, PerLoad<Double> means) {}

  /** The cycles of one load, the largest first, and how many of them were whole and half. */
  public record Cycles(List<Bin> bins, double whole, long halves) {
    /** The largest range; 0 if the load is steady. */
    public double largestRange() {
      return bins.isEmpty() ? 0 : 2 * bins.get(0).amplitude;
    }
  }

  /** The ranges of the loads in a short stretch of time, for a plot; that is in seconds. */
  public record Stretch(
      double time, LoadRange bendingY, LoadRange bendingZ, LoadRange torque, LoadRange axial) {}

  /** One load's cycles; for bending, at the point that this measure picks. */
  public Cycles of(Load load, int measure) {
    return switch (load) {
      case AXIAL -> axial;
      case BENDING -> bending.get(measure);
      case TORSION -> torque;
    };
  }

  /** Cheap: a case is often the key of a map. */
  @Override
  public int hashCode() {
    return extremes.hashCode();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CycleCount count
        && signals.equals(count.signals)
        && outline.equals(count.outline)
        && bending.equals(count.bending);
  }
}
