package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Notch;

/**
 * The loads under which a notch alone is stressed as it is in its shaft, where every point of it
 * has the loads at its own x. For each load that is the largest Kf(x) · load(x), over the largest
 * Kf.
 */
final class EquivalentLoads {
  /** A step in a load of under this share of it is rounding. */
  private static final double NO_JUMP = 1e-9;

  private final Notch notch;
  private final List<DutyResult> duties;
  private final Grid grid;
  private final int firstNode;
  private final int lastNode;

  /**
   * A point of the notch.
   *
   * @param place in the shaft's x
   * @param reach how far off a load may enter for the point to take its worse side
   * @param weights its fatigue factors over the notch's largest
   * @param meanWeights the least that a mean stress counts there
   */
  record Point(
      SurfacePlace place, double reach, PerLoad<Double> weights, PerLoad<Double> meanWeights) {
    Point(SurfacePlace place, double reach, PerLoad<Double> weights) {
      this(place, reach, weights, weights);
    }
  }

  /** A load as one point may feel it. */
  private record Felt(
      Point point, double weight, double meanWeight, double mean, double amplitude) {}

  /** For a notch that reaches from one x to another. */
  EquivalentLoads(Notch notch, double from, double to, List<DutyResult> duties) {
    this.notch = notch;
    this.duties = duties;
    grid = duties.get(0).diagrams().grid();
    firstNode = grid.node(from);
    lastNode = grid.node(to);
  }

  /** One section, or two where the axial force changes: DIN 743 credits a compression. */
  List<CheckedSection> sections(List<Point> points) {
    List<PerLoad<List<Felt>>> felt =
        duties.stream().map(duty -> PerLoad.of(load -> felt(duty, load, points))).toList();
    PerLoad<SurfacePlace> places =
        PerLoad.of(
            load ->
                felt.stream()
                    .flatMap(all -> all.get(load).stream())
                    .max(
                        Comparator.comparingDouble(
                                (Felt one) -> one.weight * (Math.abs(one.mean) + one.amplitude))
                            .thenComparingDouble(Felt::weight))
                    .orElseThrow()
                    .point
                    .place);
    Set<CheckedSection> sections = new LinkedHashSet<>();
    for (boolean tension : List.of(true, false)) {
      List<Loads> loads = new ArrayList<>();
      for (PerLoad<List<Felt>> all : felt) {
        loads.add(
            duties
                .get(loads.size())
                .loads(
                    load ->
                        range(
                            all.get(load),
                            load == Load.AXIAL
                                ? axialMean(all.axial(), tension)
                                : largestMean(all.get(load)))));
      }
      sections.add(new CheckedSection(notch, places, List.copyOf(loads)));
    }
    return List.copyOf(sections);
  }

  private static LoadRange range(List<Felt> all, double mean) {
    double amplitude =
        all.stream().mapToDouble(one -> one.weight * one.amplitude).reduce(0, Math::max);
    return new LoadRange(mean - amplitude, mean + amplitude, false);
  }

  private static double largestMean(List<Felt> all) {
    return all.stream()
        .mapToDouble(one -> one.meanWeight * one.mean)
        .reduce(0, (one, other) -> Math.abs(other) > Math.abs(one) ? other : one);
  }

  /** The end of the range of axial means; where all lie on the other side of 0, the nearest. */
  private static double axialMean(List<Felt> all, boolean tension) {
    DoubleSummaryStatistics plain = all.stream().mapToDouble(Felt::mean).summaryStatistics();
    DoubleSummaryStatistics weighted =
        all.stream().mapToDouble(one -> one.meanWeight * one.mean).summaryStatistics();
    if (plain.getMin() < 0 && !tension) {
      return weighted.getMin();
    }
    return plain.getMax() > 0 ? weighted.getMax() : plain.getMax();
  }

  private List<Felt> felt(DutyResult duty, Load load, List<Point> points) {
    List<Integer> jumps =
        IntStream.rangeClosed(firstNode, lastNode)
            .filter(node -> jumps(duty, load, node))
            .boxed()
            .toList();
    List<Felt> felt = new ArrayList<>();
    for (Point point : points) {
      double x = point.place.x();
      int cell = cell(x);
      LoadRange left = duty.load(load, 2 * cell + 1);
      LoadRange right = duty.load(load, 2 * cell + 2);
      double share =
          Math.max(0, Math.min(1, (x - grid.x(cell)) / (grid.x(cell + 1) - grid.x(cell))));
      double weight = point.weights.get(load);
      // A turning shaft reverses its steady moment.
      double meanWeight =
          load == Load.BENDING && duty.rotating()
              ? weight
              : Math.max(weight, point.meanWeights.get(load));
      Felt own =
          moved(
              new Felt(point, weight, meanWeight, left.mean(), left.amplitude()),
              left,
              right,
              share);
      felt.add(own);
      Felt beyond = own;
      for (int node : jumps) {
        if (node > cell && grid.x(node) - x <= point.reach) {
          beyond = moved(beyond, duty.load(load, 2 * node), duty.load(load, 2 * node + 1), 1);
          felt.add(beyond);
        }
      }
      beyond = own;
      for (int i = jumps.size() - 1; i >= 0; i--) {
        int node = jumps.get(i);
        if (node <= cell && x - grid.x(node) <= point.reach) {
          beyond = moved(beyond, duty.load(load, 2 * node + 1), duty.load(load, 2 * node), 1);
          felt.add(beyond);
        }
      }
    }
    return felt;
  }

  /** The load with a share of the change from one range to another. */
  private static Felt moved(Felt felt, LoadRange from, LoadRange to, double share) {
    return new Felt(
        felt.point,
        felt.weight,
        felt.meanWeight,
        felt.mean + share * (to.mean() - from.mean()),
        Math.max(0, felt.amplitude + share * (to.amplitude() - from.amplitude())));
  }

  private static boolean jumps(DutyResult duty, Load load, int node) {
    LoadRange left = duty.load(load, 2 * node);
    LoadRange right = duty.load(load, 2 * node + 1);
    return Math.abs(left.min() - right.min()) + Math.abs(left.max() - right.max())
        > NO_JUMP * left.largest();
  }

  /** The node on the left of the cell that holds x. */
  private int cell(double x) {
    int node = grid.node(x);
    return Math.max(0, Math.min(grid.size() - 2, grid.x(node) > x ? node - 1 : node));
  }
}
