package org.shaftbench.mesh.internal.solid;

import static org.shaftbench.mesh.internal.solid.Grading.between;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A quarter of a shaft with a sled-runner seat. The fillet's tube runs along the side and up the
 * run-out, so that its last section lies in the shaft's surface. It turns between a small block in
 * the wall and a large one outside. Their side is carried round the shaft, and the inside filled.
 */
final class SledRunnerMesher {
  /** The sections of the run-out, as shares of the way to the surface. */
  private final double[] shares;

  private final SeatSection seat;
  private final HexMeshBuilder builder;

  /** The x of the cutter's axis. */
  private final double centre;

  private final double cutter;
  private final double front;
  private final Chart sweep;
  private final Chart fillet;
  private final Chart rim;
  private final Chart filletRim;
  private final Chart wall = Chart.cartesian(Chart.Rank.PLANE);
  private final Chart round = Chart.cylindrical(Chart.Rank.GUIDE);
  private final List<List<Vertex>> hulls = new ArrayList<>();

  SledRunnerMesher(SledRunnerSeat notch) {
    seat = notch.seat();
    builder = new HexMeshBuilder(seat.shaft());
    centre = notch.length() < 1e-3 * seat.width() ? 0 : notch.length() / 2;
    cutter = notch.cutterRadius();
    // Where the fillet leaves the shaft, the stress changes along it as fast as across.
    double[] back =
        Grading.fractions(
            Math.min(0.12, 1.5 * seat.radius() / (seat.wall() + seat.radius())), 0.45, 5);
    shares = new double[back.length];
    Arrays.setAll(shares, i -> 1 - 0.45 * back[back.length - 1 - i]);
    double half = seat.half();
    double axis = seat.floor() + cutter;
    sweep =
        new Chart(
            Chart.Rank.SWEEP,
            p ->
                p.x() <= centre
                    ? new SpaceVector(p.x() - centre, p.z() - half, p.y() - seat.floor())
                    : new SpaceVector(
                        cutter * Math.atan2(p.x() - centre, axis - p.y()),
                        p.z() - half,
                        cutter - Math.hypot(p.x() - centre, axis - p.y())),
            c ->
                c.x() <= 0
                    ? new SpaceVector(centre + c.x(), seat.floor() + c.z(), half + c.y())
                    : new SpaceVector(
                        centre + (cutter - c.z()) * Math.sin(c.x() / cutter),
                        axis - (cutter - c.z()) * Math.cos(c.x() / cutter),
                        half + c.y()));
    fillet = FilletTube.polar(sweep, Chart.Rank.FILLET, seat.radius());
    rim =
        sweep.then(
            Chart.Rank.RIM,
            c -> new SpaceVector(c.x() - exit(c.y(), c.z()), c.y(), c.z()),
            c -> new SpaceVector(c.x() + exit(c.y(), c.z()), c.y(), c.z()));
    filletRim = FilletTube.polar(rim, Chart.Rank.FILLET_RIM, seat.radius());
    front = runOut(1, -half, -seat.reach()).x();
  }

  HexMesh mesh() {
    FilletTube tube = new FilletTube(seat, sweep);
    double[] stations = FilletTube.stations(centre, seat.half());
    for (double x : stations) {
      section(tube, x - centre, 0);
    }
    for (double share : shares) {
      section(tube, 0, share);
    }
    tube.addTo(builder);
    int corner = stations.length;
    builder.block(
        corner,
        shares.length - 1,
        1,
        false,
        (i, j, k) -> {
          SpaceVector low = hulls.get(i).get(6).position;
          SpaceVector point =
              i == corner
                  ? hulls.get(i + j).get(6).position
                  : low.towards(
                      new SpaceVector(low.x(), seat.top(seat.half()), low.z()), rise(shares[j]));
          return k == 0 ? builder.vertex(point, wall, round) : beside(point, 0.65);
        });
    if (seat.inner() > 0) {
      SeatSurroundings.wrap(builder, seat, SeatSurroundings.tubeAngles(seat));
      SeatSurroundings.fillToBore(builder, seat);
    } else {
      fillSolid(corner);
    }
    return builder.finish(front, 2.5 * seat.reach(), seat.mirrors());
  }

  /** Adds a section: some way back along the straight part, or at a share of the run-out. */
  private void section(FilletTube tube, double way, double share) {
    FilletTube.Placer placer =
        (out, up, onArc) -> {
          SpaceVector point = runOut(share, out, up).plus(new SpaceVector(way, 0, 0), 1);
          if (share == 1) {
            builder.vertex(point, rim, onArc ? filletRim : rim);
          }
          if (up > 0 && builder.same(out, 0)) {
            builder.vertex(point, wall);
          }
          return builder.vertex(point, round, sweep, onArc ? fillet : sweep);
        };
    double x = share == 0 ? centre + way : front;
    double radius = between(seat.bottom(), seat.outer(), rise(share));
    Chart[] guides = rise(share) > 0 ? new Chart[] {round} : new Chart[0];
    List<Vertex> hull = new ArrayList<>(List.of(placer.at(-seat.half(), 0, false)));
    double under =
        Math.atan2(
            seat.half() - seat.radius(), between(seat.floor(), seat.top(seat.half()), rise(share)));
    for (double angle : new double[] {0, under, seat.sideAngle()}) {
      hull.add(builder.vertex(SpaceVector.polar(x, radius, angle), guides));
    }
    SpaceVector onWall = onWall(share).plus(new SpaceVector(way, 0, 0), 1);
    hull.add(beside(runOut(share, 0, seat.radius()).plus(new SpaceVector(way, 0, 0), 1), 0.8));
    hull.add(beside(onWall, 0.65));
    hull.add(builder.vertex(onWall, wall, round));
    hulls.add(hull);
    tube.section(hull, placer);
  }

  /** The edge of the block in the wall, which turns steeply up at the run-out's first section. */
  private SpaceVector onWall(double share) {
    double up = seat.radius() + 0.55 * seat.wall();
    if (share == 0) {
      return runOut(0, 0, up);
    }
    SpaceVector corner = runOut(shares[0], 0, up);
    return corner.towards(
        new SpaceVector(
            between(corner.x(), runOut(1, 0, up).x(), 0.4), seat.top(seat.half()), seat.half()),
        rise(share));
  }

  /** How far a section has risen from the first of the run-out to the surface. */
  private double rise(double share) {
    return Math.max(0, (share - shares[0]) / (1 - shares[0]));
  }

  /** The vertex of the side that has this share of the depth of a point in the wall. */
  private Vertex beside(SpaceVector point, double share) {
    return builder.vertex(
        SpaceVector.polar(
            point.x(),
            seat.outer() - share * (seat.top(seat.half()) - point.y()),
            seat.sideAngle()),
        round);
  }

  private SpaceVector runOut(double share, double out, double up) {
    return sweep.position(new SpaceVector(share * exit(out, up), out, up));
  }

  /** The way along the run-out after which a line of the sweep leaves the shaft. */
  private double exit(double out, double up) {
    return cutter
        * Math.acos((seat.floor() + cutter - seat.top(seat.half() + out)) / (cutter - up));
  }

  /** Wraps the side round the shaft, and fills the inside with two rows of elements. */
  private void fillSolid(int corner) {
    boolean whole = seat.count() == 1;
    double side = seat.sideAngle();
    double[] angles =
        whole
            ? new double[] {
              side, between(side, Math.PI, 0.27), between(side, Math.PI, 0.65), Math.PI
            }
            : new double[] {side, Math.PI / 2};
    SeatSurroundings.wrap(builder, seat, angles);
    builder.block(
        corner,
        2,
        1,
        false,
        (i, j, k) -> {
          Vertex top = hulls.get(i).get(1 + j);
          double x = top.position.x();
          return k == 0
              ? top
              : builder.vertex(
                  whole
                      ? SpaceVector.polar(x, seat.bottom(), angles[3 - j])
                      : new SpaceVector(x, 0, seat.bottom() * j / 2));
        });
  }
}
