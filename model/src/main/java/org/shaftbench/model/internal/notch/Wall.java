package org.shaftbench.model.internal.notch;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;

/** The steel between an outer surface and a bore, each given as a polyline. */
public record Wall(List<Vertex> outer, List<Vertex> inner) {
  /** The chords that stand for an arc. */
  public static final int CHORDS = 8;

  /** Diameters that differ by less than this share are equal. */
  private static final double SAME = 1e-12;

  /** A point, by its radius. */
  public record Vertex(double x, double r) {}

  /** The wall of a profile, with the plain lengths that continue it. */
  static Wall of(List<Rounding> outer, List<Rounding> inner) {
    DoubleSummaryStatistics xs =
        Stream.concat(outer.stream(), inner.stream())
            .flatMap(corner -> corner.vertices().stream())
            .mapToDouble(Vertex::x)
            .summaryStatistics();
    return new Wall(polyline(outer, xs), polyline(inner, xs));
  }

  /** The shortest distance between the two, if they do not cross. */
  public double thinnest() {
    return -largest((out, in) -> -distance(out, in));
  }

  /**
   * The bore that leaves a diameter as weak in bending as the weakest section. A section's wall is
   * measured in any direction, so this does not jump as a step in the bore passes one outside.
   */
  public double nominalBore(double diameter) {
    return Math.max(
        0,
        largest(
            (out, in) -> {
              double rise = out.r - in.r;
              double bore = 2 * (in.r + (rise - distance(out, in)));
              double own = 2 * out.r;
              if (bore <= 0 || own <= diameter * (1 + SAME)) {
                return bore;
              }
              double lacking =
                  Math.pow(diameter, 4) - diameter / own * (Math.pow(own, 4) - Math.pow(bore, 4));
              return Math.sqrt(Math.sqrt(Math.max(0, lacking)));
            }));
  }

  /** Over each vertex of either surface, with the nearest point of each edge of the other. */
  private double largest(ToDoubleBiFunction<Vertex, Vertex> value) {
    return Math.max(
        largest(outer, inner, value),
        largest(inner, outer, (in, out) -> value.applyAsDouble(out, in)));
  }

  private static double largest(
      List<Vertex> vertices, List<Vertex> line, ToDoubleBiFunction<Vertex, Vertex> value) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < line.size(); i++) {
      Vertex from = line.get(Math.max(0, i - 1));
      double dx = line.get(i).x - from.x;
      double dr = line.get(i).r - from.r;
      for (Vertex to : vertices) {
        double along = (to.x - from.x) * dx + (to.r - from.r) * dr;
        double share = along <= 0 ? 0 : Math.min(1, along / (dx * dx + dr * dr));
        largest =
            Math.max(
                largest,
                value.applyAsDouble(to, new Vertex(from.x + share * dx, from.r + share * dr)));
      }
    }
    return largest;
  }

  private static double distance(Vertex one, Vertex other) {
    double dx = one.x - other.x;
    double dr = one.r - other.r;
    return Math.sqrt(dx * dx + dr * dr);
  }

  private static List<Vertex> polyline(List<Rounding> corners, DoubleSummaryStatistics xs) {
    List<Vertex> line = new ArrayList<>();
    line.add(new Vertex(xs.getMin(), corners.get(0).corner().diameter() / 2));
    corners.forEach(corner -> line.addAll(corner.vertices()));
    line.add(new Vertex(xs.getMax(), corners.get(corners.size() - 1).corner().diameter() / 2));
    return line;
  }
}
