package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;

/** Divides a boundary into sides that obey the size rules and grow steadily away from them. */
final class Spacing {
  /** Between two stations a curve turns at most this far, in radians. */
  private static final double STATION_TURN = 0.21;

  /** Between two stations the speed of a curve's parameter changes by at most this factor. */
  private static final double STATION_SPEED = 1.3;

  private static final int MAX_BISECTIONS = 16;

  /** Sides are counted in steps of this share of the local size. */
  private static final double STEP = 0.25;

  /** A count that is this little over a whole number of sides is rounded down. */
  private static final double ROUND_DOWN = 0.23;

  /** A place on a piece at which the size is known. */
  private static final class Station {
    final double share;
    final double distance;
    final double allowed;
    double size;

    Station(double share, double distance, double allowed) {
      this.share = share;
      this.distance = distance;
      this.allowed = allowed;
      this.size = allowed;
    }
  }

  private final SizeRules rules;
  private final List<Station> stations = new ArrayList<>();
  private double perimeter;

  private Spacing(SizeRules rules) {
    this.rules = rules;
  }

  static List<Span> divide(List<Span> pieces, SizeRules rules) {
    Spacing spacing = new Spacing(rules);
    pieces.forEach(piece -> spacing.perimeter += piece.length());
    int[] first = new int[pieces.size() + 1];
    for (int i = 0; i < pieces.size(); i++) {
      spacing.survey(pieces.get(i));
      first[i + 1] = spacing.stations.size();
      if (i > 0) {
        Station join = spacing.stations.get(first[i]);
        join.size = Math.min(join.size, rules.atJoin(pieces.get(i - 1), pieces.get(i)));
      }
    }
    spacing.limitGrowth();
    List<Span> sides = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      spacing.cut(pieces.get(i), spacing.stations.subList(first[i], first[i + 1]), sides);
    }
    return sides;
  }

  private void survey(Span piece) {
    addStation(piece, 0, stations.isEmpty() ? 0 : last().distance);
    survey(piece, 0, 1, 0);
  }

  private void survey(Span piece, double from, double to, int depth) {
    double middle = (from + to) / 2;
    if (depth < MAX_BISECTIONS && (varies(piece, from, middle) || varies(piece, middle, to))) {
      survey(piece, from, middle, depth + 1);
      survey(piece, middle, to, depth + 1);
    } else {
      addStation(piece, to, last().distance + piece.curve().length(from, to));
    }
  }

  private static boolean varies(Span piece, double from, double to) {
    Point a = piece.derivative(from);
    Point b = piece.derivative(to);
    return Math.abs(a.angleTo(b)) > STATION_TURN / 2
        || Math.max(a.norm(), b.norm()) > STATION_SPEED * Math.min(a.norm(), b.norm());
  }

  private void addStation(Span piece, double share, double distance) {
    stations.add(new Station(share, distance, Math.min(perimeter, rules.along(piece, share))));
  }

  private Station last() {
    return stations.get(stations.size() - 1);
  }

  private void limitGrowth() {
    for (int i = 1; i < stations.size(); i++) {
      limit(stations.get(i), stations.get(i - 1));
    }
    for (int i = stations.size() - 2; i >= 0; i--) {
      limit(stations.get(i), stations.get(i + 1));
    }
  }

  private void limit(Station station, Station by) {
    double reach = by.size + rules.growth() * Math.abs(station.distance - by.distance);
    station.size = Math.min(station.size, reach);
  }

  /** Cuts a piece at equal steps of the integral of 1/size. */
  private void cut(Span piece, List<Station> own, List<Span> sides) {
    List<double[]> counts = new ArrayList<>();
    counts.add(new double[] {0, 0});
    for (int i = 1; i < own.size(); i++) {
      count(own.get(i - 1), own.get(i), counts);
    }
    double total = counts.get(counts.size() - 1)[1];
    int number = Math.max(1, (int) Math.ceil(total - ROUND_DOWN));
    double from = 0;
    int step = 1;
    for (int side = 1; side < number; side++) {
      double target = total * side / number;
      while (counts.get(step)[1] < target) {
        step++;
      }
      double[] a = counts.get(step - 1);
      double[] b = counts.get(step);
      double to = a[0] + (b[0] - a[0]) * (target - a[1]) / (b[1] - a[1]);
      sides.add(piece.cut(from, to));
      from = to;
    }
    sides.add(piece.cut(from, 1));
  }

  /** Appends pairs of a share of the piece and the number of sides up to it. */
  private void count(Station from, Station to, List<double[]> counts) {
    double length = to.distance - from.distance;
    double count = counts.get(counts.size() - 1)[1];
    double done = 0;
    while (done < length) {
      double next =
          Math.min(length, done + Math.max(STEP * size(from, to, done), Math.ulp(length)));
      count += (next - done) / size(from, to, (done + next) / 2);
      done = next;
      counts.add(new double[] {from.share + (to.share - from.share) * done / length, count});
    }
  }

  private double size(Station from, Station to, double along) {
    double length = to.distance - from.distance;
    return Math.min(
        from.allowed + (to.allowed - from.allowed) * along / length,
        Math.min(from.size + rules.growth() * along, to.size + rules.growth() * (length - along)));
  }
}
