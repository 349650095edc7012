package org.shaftbench.design.internal.optimize;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.notch.EllipticFillet;

/**
 * Where the searches begin. A single radius is a local optimum of every chain of arcs, since an arc
 * that hardly turns changes nothing; so the starts lie well away from it.
 */
final class Starts {
  /** Radial over axial semi-axis. */
  private static final double[] ASPECTS = {0.8, 0.5, 0.3, 0.15};

  /** The slopes at the join of two arcs, as shares of the face's. */
  private static final double[] JOINS = {0.08, 0.18, 0.3, 0.42, 0.55, 0.7};

  /** The second of two arcs, as a share of the largest single radius. */
  private static final double SECOND_RADIUS = 0.35;

  /** Of a long chain's arcs, so many lie beyond the join of the two arcs that it starts from. */
  private static final int ARCS_BEYOND = 4;

  private Starts() {}

  /** Ellipses, each as large as the room allows. */
  static List<double[]> ellipses(Room room) {
    List<double[]> starts = new ArrayList<>();
    for (double aspect : ASPECTS) {
      double axial = room.growth(new EllipticFillet(1, aspect));
      starts.add(new double[] {axial, axial * aspect});
    }
    return starts;
  }

  /** Pairs of arcs, the first as large as the room allows. */
  static List<double[]> twoArcs(Room room) {
    double second = Math.max(room.minRadius(), SECOND_RADIUS * room.largestRadius());
    double face = Math.toRadians(room.faceAngle());
    List<double[]> starts = new ArrayList<>();
    for (double share : JOINS) {
      double join = share * face;
      double run = room.length() - second * (Math.sin(face) - Math.sin(join));
      double rise = room.height() - second * (Math.cos(join) - Math.cos(face));
      double first = Math.min(run / Math.sin(join), rise / (1 - Math.cos(join)));
      starts.add(new double[] {first, second, Math.toDegrees(join)});
    }
    return starts;
  }

  /** Two arcs with a third between them, and with a third before them: two different optima. */
  static List<double[]> threeArcs(double[] two, Room room) {
    double join = two[2];
    double between = Math.sqrt(two[0] * two[1]);
    double later = join + (room.faceAngle() - join) / 6;
    return List.of(
        new double[] {two[0], between, two[1], 0.8 * join, later},
        new double[] {two[0], two[0], two[1], 0.15 * join, join});
  }

  /** The same two arcs cut into many, the shortest at the cylinder. */
  static double[] manyArcs(double[] two, int arcs, Room room) {
    double[] figures = new double[2 * arcs - 1];
    int before = arcs - ARCS_BEYOND;
    double join = two[2];
    double steep = Math.min(2 * join, (join + 2 * room.faceAngle()) / 3);
    for (int arc = 0; arc < arcs; arc++) {
      figures[arc] = two[arc < before ? 0 : 1];
    }
    for (int end = 1; end < arcs; end++) {
      figures[arcs + end - 1] =
          end <= before
              ? join * Math.pow((double) end / before, 1.2)
              : join * Math.pow(steep / join, (end - before) / (ARCS_BEYOND - 1.0));
    }
    return figures;
  }
}
