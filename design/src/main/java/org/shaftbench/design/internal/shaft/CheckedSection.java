package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/**
 * One section at which a notch is checked.
 *
 * @param places where each of its loads is taken, in the shaft's x
 * @param loads under each load case, in their order
 */
record CheckedSection(Notch notch, PerLoad<SurfacePlace> places, List<Loads> loads) {
  /** A section at a point of the grid, under the loads there. */
  static CheckedSection at(Notch notch, int point, List<DutyResult> duties) {
    return along(notch, point, point, point, duties);
  }

  /**
   * The same under the full torque of a stretch of the grid. The axial force is the section's own:
   * DIN 743 credits a compression that it may not have.
   */
  static CheckedSection along(
      Notch notch, int point, int first, int last, List<DutyResult> duties) {
    double x = duties.get(0).diagrams().grid().position(point);
    SurfacePlace place =
        new SurfacePlace(x, notch.nominalDiameter(), SurfacePlace.Surface.OUTER, 0);
    return new CheckedSection(
        notch,
        PerLoad.of(load -> place),
        duties.stream()
            .map(
                duty ->
                    duty.loads(
                        load ->
                            load == Load.TORSION
                                ? full(duty, first, last)
                                : duty.load(load, point)))
            .toList());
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

  /** The largest mean torque, with the largest amplitude. */
  private static LoadRange full(DutyResult duty, int from, int to) {
    IntFunction<LoadRange> torque = duty.diagrams()::torque;
    double mean = torque.apply(highest(from, to, i -> Math.abs(torque.apply(i).mean()))).mean();
    double amplitude =
        torque.apply(highest(from, to, i -> torque.apply(i).amplitude())).amplitude();
    return new LoadRange(mean - amplitude, mean + amplitude, false);
  }
}
