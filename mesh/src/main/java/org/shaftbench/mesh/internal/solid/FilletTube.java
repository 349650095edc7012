package org.shaftbench.mesh.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fine elements along a keyseat's fillet. In each section, four line the floor, the fillet and
 * the wall, and rings of six widen from them to a hull. The hull's seven vertices run from the
 * floor, down, out and up, to the wall.
 *
 * <p>A sweep's coordinates are the way along the fillet, out from the wall, and up from the floor.
 */
final class FilletTube {
  /** Makes a section's vertex from its way out and up. */
  interface Placer {
    Vertex at(double out, double up, boolean onArc);
  }

  /** Where the fillet is divided, from the floor: the peaks lie in the lower part. */
  private static final double DIVIDE = Math.toRadians(40);

  private static final double GROWTH = 6;
  private static final int HULL = 7;

  private final Chart round = Chart.cylindrical(Chart.Rank.GUIDE);
  private final Chart sweep;
  private final double radius;
  private final double thickness;
  private final int rings;

  /** For each section, the three vertices on the fillet and then each ring's seven. */
  private final List<List<Vertex>> sections = new ArrayList<>();

  FilletTube(SeatSection seat, Chart sweep) {
    this.sweep = sweep;
    radius = seat.radius();
    thickness = 0.45 * radius;
    rings = Grading.steps(seat.reach() / thickness, GROWTH);
  }

  /** The chart that is polar about the fillet's centre, from that of a sweep. */
  static Chart polar(Chart sweep, Chart.Rank rank, double radius) {
    return sweep.then(
        rank,
        c ->
            new SpaceVector(
                c.x(),
                Math.atan2(c.y() + radius, radius - c.z()),
                Math.hypot(c.y() + radius, radius - c.z())),
        c ->
            new SpaceVector(
                c.x(), c.z() * Math.sin(c.y()) - radius, radius - c.z() * Math.cos(c.y())));
  }

  /** The x of the sections along a straight length, closest at its end. */
  static double[] stations(double length, double half) {
    if (length == 0) {
      return new double[] {0};
    }
    double[] fractions = Grading.fractions(1.2 * half, length, 7);
    double[] stations = new double[fractions.length];
    Arrays.setAll(stations, i -> length * (1 - fractions[fractions.length - 1 - i]));
    return stations;
  }

  /** Adds the next section, whose rings head for its hull. */
  void section(List<Vertex> hull, Placer placer) {
    List<SpaceVector> arc =
        List.of(
            new SpaceVector(0, -radius, 0),
            new SpaceVector(0, radius * (Math.sin(DIVIDE) - 1), radius * (1 - Math.cos(DIVIDE))),
            new SpaceVector(0, 0, radius));
    List<Vertex> vertices = new ArrayList<>();
    arc.forEach(point -> vertices.add(placer.at(point.y(), point.z(), true)));
    for (int ring = 0; ring < rings; ring++) {
      for (int k = 0; k < HULL; k++) {
        SpaceVector start = vertices.get(Math.max(0, Math.min(2, k - 2))).position;
        SpaceVector aim = hull.get(k).position;
        SpaceVector gap = sweep.coordinates(aim).minus(sweep.coordinates(start));
        double first =
            Math.min(
                0.45, (k == 1 || k == 5 ? 1.35 : 1) * thickness / Math.hypot(gap.y(), gap.z()));
        // Those beside the wall keep under the shaft's surface by following its curve.
        Chart path = k == 4 || k == 5 ? round : sweep;
        SpaceVector point =
            sweep.coordinates(
                path.position(
                    path.coordinates(start)
                        .towards(
                            path.coordinates(aim), Math.pow(first, 1 - (double) ring / rings))));
        vertices.add(placer.at(point.y(), point.z(), ring == 0 && k >= 2 && k <= 4));
      }
    }
    vertices.addAll(hull);
    sections.add(vertices);
  }

  void addTo(HexMeshBuilder builder) {
    int steps = sections.size() - 1;
    for (int[] quad : new int[][] {{3, 0, 4, 5}, {0, 1, 5, 6}, {1, 2, 6, 7}, {2, 9, 7, 8}}) {
      builder.block(1, 1, steps, true, (i, j, k) -> sections.get(k).get(quad[i + 2 * j]));
    }
    for (int cell = 0; cell < HULL - 1; cell++) {
      int first = 3 + cell;
      builder.block(
          1,
          rings,
          steps,
          cell >= HULL - 2,
          (i, ring, k) -> sections.get(k).get(first + HULL * ring + i));
    }
  }
}
