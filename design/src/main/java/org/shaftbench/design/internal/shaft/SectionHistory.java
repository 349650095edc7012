package org.shaftbench.design.internal.shaft;

import java.util.Objects;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.analytic.internal.beam.RecordedResponse;
import org.shaftbench.analytic.internal.history.SectionCounter;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.Loads;

/** Counts a load case's record where a section takes its loads. */
final class SectionHistory {
  /** Loads within this share of each other are one. */
  private static final double SAME = 1e-9;

  private SectionHistory() {}

  /**
   * The count at the points of the grid whose loads are nearest to the section's, scaled to them: a
   * notch's loads are weighted along it, and so lie between the grid's.
   */
  static History.Part of(CheckedSection spot, int index, DutyResult duty) {
    RecordedResponse response = Objects.requireNonNull(duty.diagrams().recorded());
    HistorySource source = Objects.requireNonNull(duty.duty().history()).source();
    Loads loads = spot.loads().get(index);
    PerLoad<Integer> points =
        PerLoad.of(
            load -> nearest(duty, load, spot.places().get(load).x(), loads.get(load).largest()));
    CycleCount count =
        SectionCounter.count(
            source.signals(),
            new SectionCounter.SectionLoads(
                response.bendingY(points.bending()),
                response.bendingZ(points.bending()),
                response.torque(points.torsion()),
                response.axial(points.axial())),
            share -> {});
    PerLoad<Double> factors =
        PerLoad.of(
            load -> {
              double there = duty.load(load, points.get(load)).largest();
              return there == 0 ? 0 : loads.get(load).largest() / there;
            });
    return new History.Part(source, count, factors, duty.duty().peakFactor());
  }

  /** The nearest point whose load reaches this one; else the nearest with the largest. */
  private static int nearest(DutyResult duty, Load load, double x, double wanted) {
    Grid grid = duty.diagrams().grid();
    int best = 0;
    double bestReach = -1;
    double bestSize = 0;
    for (int point = 0; point < grid.points(); point++) {
      double size = duty.load(load, point).largest();
      double reach = Math.min(size, wanted * (1 - SAME));
      double further = Math.abs(grid.position(point) - x) - Math.abs(grid.position(best) - x);
      if (reach > bestReach
          || (reach == bestReach
              && (further < 0 || (further == 0 && size < bestSize * (1 - SAME))))) {
        best = point;
        bestReach = reach;
        bestSize = size;
      }
    }
    return best;
  }
}
