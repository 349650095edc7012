package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;

/** Where the search for a repair begins, and how it goes on to more arcs. */
final class RepairStarts {
  /** The slopes at the join of the exit's two arcs, in degrees. */
  private static final double[] JOINS = {12, 28, 50};

  /** The second of those radii, as a share of the first. */
  private static final double[] SECONDS = {0.15, 0.45, 1};

  /** Where the floor lies, as shares of the way from the old fillet's start to the room's. */
  private static final double[] FLOORS = {-0.3, 0, 0.3, 0.6, 0.9};

  /** The floor's depth and the entry's radius depend on each other; so many rounds settle them. */
  private static final int ROUNDS = 5;

  /** Of the starts that are admitted, so many are solved: those with the shallowest floors. */
  private static final int SOLVED = 12;

  /** The entry leaves this share of the length that the crack does not need. */
  private static final double SPARE = 0.05;

  private RepairStarts() {}

  /** Cuts of one arc down and two up that the room admits, the shallowest first; maybe none. */
  static List<double[]> of(RepairRoom room) {
    RepairArcs family = new RepairArcs(1, 2, room, new double[0]);
    List<double[]> starts = new ArrayList<>();
    for (double floor : FLOORS) {
      double x =
          room.start().x()
              - floor * (floor < 0 ? -room.start().x() : room.length() + room.start().x());
      for (double join : JOINS) {
        for (double second : SECONDS) {
          starts.add(start(family, x, join, second));
        }
      }
    }
    return starts.stream()
        .filter(family::admits)
        .sorted(Comparator.comparingDouble(figures -> figures[0]))
        .limit(SOLVED)
        .toList();
  }

  private static double[] start(RepairArcs family, double x, double join, double second) {
    RepairRoom room = family.room();
    double[] figures = {room.leastFloor(), room.minRadius(), 0, 0, join};
    for (int round = 0; round < ROUNDS; round++) {
      double[] trial = figures;
      DoubleFunction<double[]> sized =
          logarithm -> {
            double first = Math.exp(logarithm);
            return new double[] {
              trial[0], trial[1], first, Math.max(room.minRadius(), second * first), join
            };
          };
      figures =
          sized.apply(
              RepairArcs.least(
                  Math.log(room.minRadius()),
                  Math.log(room.mostRadius()),
                  size -> family.floorAt(sized.apply(size)) <= x));
      double run =
          family.floorAt(figures)
              + room.length()
              - SPARE * (room.length() + room.start().x() - room.depth());
      double floor = figures[0];
      figures[1] = run > floor ? (run * run + floor * floor) / (2 * floor) : run;
      figures = family.deepened(figures);
    }
    return figures;
  }

  /** The same cut with each flank's arcs split, as figures of a family with so many. */
  static double[] split(RepairArcs from, double[] figures, int entry, int exit) {
    List<Curve> cut = from.contour(figures).curves();
    double down = -slope(cut.get(0).derivative(0));
    double up = slope(cut.get(cut.size() - 1).derivative(1));
    boolean twoUp = up > 1.3 * figures[4];
    double join = twoUp ? figures[4] : 0.8 * Math.min(up, figures[4]);
    int before = exit - exit / 3;
    DoubleStream.Builder all = DoubleStream.builder().add(figures[0]);
    IntStream.range(0, entry).forEach(arc -> all.add(figures[1]));
    IntStream.range(0, exit).forEach(arc -> all.add(figures[arc < before || !twoUp ? 2 : 3]));
    IntStream.range(1, entry).forEach(end -> all.add(down * end / entry));
    for (int end = 1; end < exit; end++) {
      all.add(
          end <= before
              ? join * Math.pow((double) end / before, 1.2)
              : join + (up - join) * (end - before) / (exit - before + 1));
    }
    return all.build().toArray();
  }

  private static double slope(Point tangent) {
    return Math.toDegrees(Math.atan2(tangent.r(), tangent.x()));
  }
}
