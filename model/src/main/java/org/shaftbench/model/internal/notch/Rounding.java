package org.shaftbench.model.internal.notch;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Profile.Corner;

/**
 * A profile's corner with the directions of its two edges, in radians from the axis.
 *
 * @param heading the direction of the edge that arrives
 * @param turn how far the outline turns here; positive at an inside corner
 */
public record Rounding(Corner corner, double heading, double turn) {
  static List<Rounding> of(String key, List<Corner> points) {
    List<Rounding> roundings = new ArrayList<>();
    double heading = 0;
    for (int i = 0; i < points.size(); i++) {
      double next = i + 1 < points.size() ? direction(key, points, i) : 0;
      double turn = Math.IEEEremainder(next - heading, 2 * Math.PI);
      roundings.add(new Rounding(points.get(i), heading, turn));
      heading = next;
    }
    return roundings;
  }

  static double smallestDiameter(List<Corner> points) {
    double smallest = Double.POSITIVE_INFINITY;
    for (Rounding rounding : of("points", points)) {
      smallest = Math.min(smallest, rounding.lowestDiameter());
    }
    return smallest;
  }

  /** How much of each edge the radius takes. */
  public double tangentLength() {
    return corner.radius() * Math.tan(Math.abs(turn) / 2);
  }

  /** The ends of the chords of its arc. */
  List<Wall.Vertex> vertices() {
    double x = corner.x() - tangentLength() * Math.cos(heading);
    double r = corner.diameter() / 2 - tangentLength() * Math.sin(heading);
    double radius = Math.copySign(corner.radius(), turn);
    return IntStream.rangeClosed(0, tangentLength() == 0 ? 0 : Wall.CHORDS)
        .mapToDouble(i -> heading + turn * i / Wall.CHORDS)
        .mapToObj(
            to ->
                new Wall.Vertex(
                    x + radius * (Math.sin(to) - Math.sin(heading)),
                    r + radius * (Math.cos(heading) - Math.cos(to))))
        .toList();
  }

  private double lowestDiameter() {
    double start = corner.diameter() - 2 * tangentLength() * Math.sin(heading);
    double end = corner.diameter() + 2 * tangentLength() * Math.sin(heading + turn);
    if (Math.sin(heading) < 0 && Math.sin(heading + turn) > 0) {
      return start - 2 * corner.radius() * (1 - Math.signum(turn) * Math.cos(heading));
    }
    return Math.min(start, end);
  }

  private static double direction(String key, List<Corner> points, int from) {
    double dx = points.get(from + 1).x() - points.get(from).x();
    double dr = (points.get(from + 1).diameter() - points.get(from).diameter()) / 2;
    if (dx == 0 && dr == 0) {
      throw new BadInput(
          key + "[" + (from + 1) + "]", "repeats the point before it. Remove one of the two.");
    }
    return Math.atan2(dr, dx);
  }
}
