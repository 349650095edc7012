package org.shaftbench.design.internal.shaft;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/**
 * One section at which a notch is checked.
 *
 * @param point of the grid, which gives the bending moment
 * @param first the first of the points over which the full torque is taken
 */
record CheckedSection(Notch notch, int point, int first, int last) {
  static CheckedSection at(Notch notch, int point) {
    return new CheckedSection(notch, point, point, point);
  }

  /** The first index in a closed range at which a value is highest. */
  static int highest(int first, int last, IntToDoubleFunction value) {
    int best = first;
    double top = value.applyAsDouble(first);
    for (int index = first + 1; index <= last; index++) {
      double tried = value.applyAsDouble(index);
      if (tried > top) {
        best = index;
        top = tried;
      }
    }
    return best;
  }

  /** The axial force is the section's own: DIN 743 credits a compression that it may not have. */
  Loads loads(DutyResult duty) {
    Diagrams diagrams = duty.diagrams();
    LoadRange bending =
        duty.rotating()
            ? LoadRange.of(diagrams.peak(Bend.MOMENT, point))
            : diagrams.standingMoment(point);
    return new Loads(
        full(diagrams::axial, point, point),
        bending,
        full(diagrams::torque, first, last),
        duty.rotating(),
        duty.duty().peakFactor());
  }

  /** The largest mean, with the largest amplitude. */
  private static LoadRange full(IntFunction<LoadRange> load, int from, int to) {
    double mean = load.apply(highest(from, to, i -> Math.abs(load.apply(i).mean()))).mean();
    double amplitude = load.apply(highest(from, to, i -> load.apply(i).amplitude())).amplitude();
    return amplitude == 0
        ? LoadRange.of(mean + 0.0)
        : new LoadRange(mean - amplitude, mean + amplitude, false);
  }
}
