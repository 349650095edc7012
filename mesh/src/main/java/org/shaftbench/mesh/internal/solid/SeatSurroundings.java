package org.shaftbench.mesh.internal.solid;

import java.util.ArrayList;
import java.util.List;

/** Carries the elements near a keyseat round the shaft and down to its bore. */
final class SeatSurroundings {
  private static final double WIDEST = Math.toRadians(60);

  private SeatSurroundings() {}

  /** The angles that divide the rest of a tube. */
  static double[] tubeAngles(SeatSection seat) {
    List<Double> angles = new ArrayList<>(List.of(seat.sideAngle()));
    double rest = seat.lastAngle() - seat.sideAngle();
    double first = Math.min(3 * seat.reach() / seat.outer(), 0.7 * WIDEST);
    if (rest > 1.7 * first) {
      angles.add(seat.sideAngle() + first);
      rest -= first;
    }
    int parts = Grading.count(rest / WIDEST);
    for (int i = parts - 1; i >= 0; i--) {
      angles.add(seat.lastAngle() - rest * i / parts);
    }
    return angles.stream().mapToDouble(angle -> angle).toArray();
  }

  /** Turns the faces that lie at the first angle through the others. */
  static void wrap(HexMeshBuilder builder, SeatSection seat, double[] angles) {
    builder.extrude(
        vertex -> builder.same(seat.outer() * vertex.position.angle(), seat.outer() * angles[0]),
        angles.length - 1,
        (start, layer) ->
            builder.vertex(
                SpaceVector.polar(start.position.x(), start.position.radius(), angles[layer]),
                start.charts.toArray(Chart[]::new)));
  }

  /** Fills what is left between the elements and the bore. */
  static void fillToBore(HexMeshBuilder builder, SeatSection seat) {
    double ratio = seat.inner() / seat.bottom();
    if (ratio < 1) {
      int layers = Grading.steps(1 / ratio, 3.1);
      builder.extrude(
          vertex -> builder.same(vertex.position.radius(), seat.bottom()),
          layers,
          (start, layer) ->
              builder.vertex(
                  SpaceVector.polar(
                      start.position.x(),
                      seat.bottom() * Math.pow(ratio, (double) layer / layers),
                      start.position.angle())));
    }
  }
}
