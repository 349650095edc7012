package org.shaftbench.mesh.internal.solid;

import static org.shaftbench.mesh.internal.solid.Grading.between;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A quarter of a shaft with an end-milled seat. The fillet's tube runs along the side and turns
 * round the end, between a small square on the floor and a large one outside. That plan is carried
 * down to the bore or through the shaft, and its side round the shaft.
 */
final class EndMilledMesher {
  /** The sectors in each half of the turn. */
  private static final int SECTORS = 1;

  private final SeatSection seat;
  private final HexMeshBuilder builder;

  /** The x of the cutter's axis. */
  private final double centre;

  private final double front;
  private final double core;
  private final Chart sweep;
  private final Chart fillet;
  private final Chart rim;
  private final Chart floor = Chart.cartesian(Chart.Rank.PLANE);
  private final List<List<Vertex>> hulls = new ArrayList<>();
  private final Set<Vertex> bottom = new HashSet<>();

  EndMilledMesher(EndMilledSeat notch) {
    seat = notch.seat();
    builder = new HexMeshBuilder(seat.shaft());
    double half = seat.half();
    double straight = notch.length() / 2 - half;
    centre = straight < 1e-3 * half ? 0 : straight;
    front = centre + half + seat.reach();
    core = 0.35 * (half - seat.radius());
    sweep =
        new Chart(
            Chart.Rank.SWEEP,
            p ->
                p.x() <= centre
                    ? new SpaceVector(p.x() - centre, p.z() - half, p.y() - seat.floor())
                    : new SpaceVector(
                        half * Math.atan2(p.x() - centre, p.z()),
                        Math.hypot(p.x() - centre, p.z()) - half,
                        p.y() - seat.floor()),
            c ->
                c.x() <= 0
                    ? new SpaceVector(centre + c.x(), seat.floor() + c.z(), half + c.y())
                    : new SpaceVector(
                        centre + (half + c.y()) * Math.sin(c.x() / half),
                        seat.floor() + c.z(),
                        (half + c.y()) * Math.cos(c.x() / half)));
    fillet = FilletTube.polar(sweep, Chart.Rank.FILLET, seat.radius());
    rim =
        sweep.then(
            Chart.Rank.RIM,
            c -> new SpaceVector(c.x(), c.y(), c.z() - height(c)),
            c -> new SpaceVector(c.x(), c.y(), c.z() + height(c)));
  }

  HexMesh mesh() {
    FilletTube tube = new FilletTube(seat, sweep);
    double[] stations = FilletTube.stations(centre, seat.half());
    for (double x : stations) {
      section(tube, x - centre, 0, 1);
    }
    for (int i = 1; i <= 2 * SECTORS; i++) {
      double turn = (double) i / SECTORS;
      section(tube, seat.half() * turn * Math.PI / 4, Math.min(1, turn), Math.min(1, 2 - turn));
    }
    tube.addTo(builder);
    int alongSide = stations.length - 1 + SECTORS;
    builder.block(
        alongSide,
        SECTORS,
        1,
        false,
        (i, j, k) -> {
          SpaceVector point =
              new SpaceVector(hulls.get(i).get(0).position.x(), seat.floor(), core * j / SECTORS);
          return k == 0 ? builder.vertex(point, floor) : under(point);
        });
    if (seat.inner() > 0) {
      SeatSurroundings.wrap(builder, seat, SeatSurroundings.tubeAngles(seat));
      SeatSurroundings.fillToBore(builder, seat);
    } else {
      fillSolid(alongSide);
    }
    return builder.finish(front, 2.5 * seat.reach(), seat.mirrors());
  }

  /** Adds a section, which lies these shares of the squares' sides along and across the shaft. */
  private void section(FilletTube tube, double way, double along, double across) {
    double start = centre + Math.min(0, way);
    SpaceVector inside = new SpaceVector(start + along * core, seat.floor(), across * core);
    double x = start + along * (front - centre);
    List<Vertex> hull =
        new ArrayList<>(
            List.of(
                builder.vertex(inside, floor),
                under(inside),
                under(sweep.position(new SpaceVector(way, -seat.radius(), 0)))));
    (seat.inner() > 0 ? sideOfTube(x, across) : sideOfSolid(x, across))
        .forEach(point -> hull.add(builder.vertex(point)));
    hull.add(builder.vertex(rim.position(new SpaceVector(way, 0, 0)), rim, sweep));
    bottom.add(hull.get(3));
    hulls.add(hull);
    tube.section(
        hull,
        (out, up, onArc) -> {
          SpaceVector point = sweep.position(new SpaceVector(way, out, up));
          if (out < 0 && builder.same(up, 0)) {
            builder.vertex(point, floor);
          }
          return builder.vertex(point, sweep, onArc ? fillet : sweep);
        });
  }

  /** The vertex of the hull's bottom that lies under a point of the floor. */
  private Vertex under(SpaceVector point) {
    Vertex vertex =
        builder.vertex(
            seat.inner() > 0
                ? SpaceVector.polar(point.x(), seat.bottom(), point.angle())
                : new SpaceVector(point.x(), seat.bottom(), point.z()));
    bottom.add(vertex);
    return vertex;
  }

  private List<SpaceVector> sideOfTube(double x, double across) {
    double angle = across * seat.sideAngle();
    double middle =
        Math.min(
            Math.hypot(seat.floor() + seat.radius() + 0.2 * seat.wall(), across * seat.half()),
            between(seat.bottom(), seat.outer(), 0.65));
    return List.of(
        SpaceVector.polar(x, seat.bottom(), angle),
        SpaceVector.polar(x, middle, angle),
        SpaceVector.polar(x, seat.outer(), angle));
  }

  /** The side has a kink, in which the elements round the shaft begin. */
  private List<SpaceVector> sideOfSolid(double x, double across) {
    double y = seat.floor() + 0.3 * seat.radius();
    SpaceVector kink =
        new SpaceVector(
            0, y, seat.half() + Math.min(0.8 * seat.reach(), 0.4 * (seat.top(y) - seat.half())));
    SpaceVector heading = SpaceVector.polar(0, 1, Math.toRadians(35));
    double ahead = kink.dot(heading);
    SpaceVector top =
        kink.plus(
            heading,
            Math.sqrt(ahead * ahead + seat.outer() * seat.outer() - kink.dot(kink)) - ahead);
    return List.of(
        new SpaceVector(x, seat.bottom(), across * (seat.half() + seat.reach())),
        new SpaceVector(
            x,
            between(seat.floor() + seat.radius() + 0.2 * seat.wall(), y, across),
            across * kink.z()),
        SpaceVector.polar(x, seat.outer(), across * top.angle()));
  }

  /** Carries the plan down to the middle plane or the far surface, and closes the side. */
  private void fillSolid(int alongSide) {
    boolean whole = seat.count() == 1;
    double last = whole ? -0.45 * seat.outer() : 0;
    double[] levels = Grading.fractions(9 * seat.reach(), seat.bottom() - last, 4);
    int inside = levels.length - 1;
    double side = seat.half() + seat.reach();
    double widened = Math.max(side, 0.55 * seat.outer());
    HexMeshBuilder.Extrusion down =
        (start, layer) -> {
          SpaceVector p = start.position;
          return builder.vertex(
              layer > inside
                  ? SpaceVector.polar(p.x(), seat.outer(), Math.PI * (1 - 0.28 * p.z() / side))
                  : p.towards(new SpaceVector(p.x(), last, p.z() * widened / side), levels[layer]));
        };
    builder.extrude(bottom::contains, whole ? inside + 1 : inside, down);
    double top = hulls.get(0).get(5).position.angle();
    double end = whole ? 0.72 * Math.PI : Math.PI / 2;
    double second = between(top, end, Math.min(0.4, 1.4 * seat.reach() / (seat.floor() - last)));
    builder.block(
        alongSide,
        inside + 1,
        1,
        false,
        (i, j, k) -> {
          List<Vertex> hull = hulls.get(i);
          if (j == 0) {
            return hull.get(4 + k);
          }
          return k == 0
              ? down.at(hull.get(3), j - 1)
              : builder.vertex(
                  SpaceVector.polar(
                      hull.get(3).position.x(), seat.outer(), between(second, end, levels[j - 1])));
        });
  }

  /** The shaft's surface over the floor, at a sweep's coordinates. */
  private double height(SpaceVector place) {
    return seat.top(sweep.position(place).z()) - seat.floor();
  }
}
