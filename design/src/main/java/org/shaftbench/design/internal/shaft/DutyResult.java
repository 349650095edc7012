package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Side;

/**
 * The statics of one load case.
 *
 * @param rotating whether the shaft turns under its loads
 */
public record DutyResult(
    LoadCase duty, boolean rotating, Diagrams diagrams, List<Station> stations) {
  /** The largest magnitudes at a position; where one jumps, that of its larger side. */
  public record Station(
      double at,
      double shear,
      double moment,
      double torque,
      double axial,
      double slope,
      double deflection,
      double twist) {
    static Station of(Diagrams diagrams, double at) {
      int left = diagrams.grid().point(at, Side.LEFT);
      return new Station(
          at,
          diagrams.peakAt(Bend.SHEAR, at),
          diagrams.peakAt(Bend.MOMENT, at),
          Math.max(diagrams.torque(left).largest(), diagrams.torque(left + 1).largest()),
          Math.max(diagrams.axial(left).largest(), diagrams.axial(left + 1).largest()),
          diagrams.peakAt(Bend.SLOPE, at),
          diagrams.peakAt(Bend.DEFLECTION, at),
          diagrams.twist(left).largest());
    }
  }

  /** One load at a point of the grid; on a turning shaft, the moment is the largest resultant. */
  LoadRange load(Load load, int point) {
    return switch (load) {
      case AXIAL -> diagrams.axial(point);
      case BENDING ->
          rotating
              ? LoadRange.of(diagrams.peak(Bend.MOMENT, point))
              : diagrams.standingMoment(point);
      case TORSION -> diagrams.torque(point);
    };
  }

  /** A section's loads under this load case; a steady one is written as one number. */
  Loads loads(Function<Load, LoadRange> each) {
    PerLoad<LoadRange> all =
        PerLoad.of(each)
            .map(range -> range.amplitude() == 0 ? LoadRange.of(range.max() + 0.0) : range);
    return new Loads(all.axial(), all.bending(), all.torsion(), rotating, duty.peakFactor());
  }

  /** The point of the grid at which a quantity is largest. */
  public int summit(Bend bend) {
    return CheckedSection.highest(
        0, diagrams.grid().points() - 1, point -> diagrams.peak(bend, point));
  }

  /** The largest angle, in radians, by which two sections turn against each other. */
  public double twist() {
    List<LoadRange> angles =
        IntStream.range(0, diagrams.grid().points()).mapToObj(diagrams::twist).toList();
    return Math.max(spread(angles, LoadRange::min), spread(angles, LoadRange::max));
  }

  private static double spread(List<LoadRange> angles, ToDoubleFunction<LoadRange> end) {
    var all = angles.stream().mapToDouble(end).summaryStatistics();
    return all.getMax() - all.getMin();
  }
}
