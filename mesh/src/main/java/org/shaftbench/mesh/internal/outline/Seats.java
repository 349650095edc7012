package org.shaftbench.mesh.internal.outline;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;

/** Finds where hubs touch a shaft, and refuses those that cannot sit on it. */
final class Seats {
  /** Lengths that differ by less than this share of a hub's inner radius are the same. */
  static final double SAME = 2e-5;

  /** A face further than this share of the inner radius from the hub is never reached. */
  private static final double REACH = 0.004;

  /** A stretch shorter than this share of the inner radius bears nothing. */
  private static final double SHORTEST = 1e-3;

  private static final int SAMPLES = 64;

  private Seats() {}

  /** One side for each of the outer surface's straight curves that a hub may touch. */
  static List<ContactSide> find(List<Curve> outer, List<Ring> rings) {
    List<ContactSide> found = new ArrayList<>();
    for (int hub = 0; hub < rings.size(); hub++) {
      Ring ring = rings.get(hub);
      refuseOverlap(rings, hub);
      int before = found.size();
      for (Curve curve : outer) {
        refuseCut(curve, ring, hub);
        if (curve instanceof Line line) {
          seat(line, ring, hub).ifPresent(found::add);
          face(line, ring, hub).ifPresent(found::add);
        }
      }
      if (found.subList(before, found.size()).stream().noneMatch(ContactSide::onSeat)) {
        throw new BadInput(
            place(hub),
            "has no seat: between x = {} and {} the shaft has no cylinder of {}. Move the hub onto its seat, or lengthen it.",
            length(ring.from()),
            length(ring.to()),
            length(2 * ring.inner()));
      }
    }
    return found;
  }

  private static String place(int hub) {
    return "hubs[" + hub + "]";
  }

  private static Optional<ContactSide> seat(Line line, Ring ring, int hub) {
    double same = SAME * ring.inner();
    double from = Math.max(line.from().x(), ring.from() + ring.chamfer());
    double to = Math.min(line.to().x(), ring.to() - ring.chamfer());
    double r = line.from().r();
    boolean level = Math.abs(r - ring.inner()) < same && Math.abs(line.to().r() - r) < same;
    return level && to - from > SHORTEST * r
        ? Optional.of(new ContactSide(hub, new Line(new Point(from, r), new Point(to, r)), 0))
        : Optional.empty();
  }

  private static Optional<ContactSide> face(Line line, Ring ring, int hub) {
    double same = SAME * ring.inner();
    double x = line.from().x();
    double lowest = ring.inner() + ring.chamfer();
    boolean rises = line.to().r() > line.from().r();
    double gap = rises ? x - ring.to() : ring.from() - x;
    Point from = new Point(x, Math.max(lowest, Math.min(ring.outer(), line.from().r())));
    Point to = new Point(x, Math.max(lowest, Math.min(ring.outer(), line.to().r())));
    boolean near = Math.abs(line.to().x() - x) < same && gap > -same && gap < REACH * ring.inner();
    return near && from.distance(to) > SHORTEST * ring.inner()
        ? Optional.of(new ContactSide(hub, new Line(from, to), gap))
        : Optional.empty();
  }

  private static void refuseCut(Curve curve, Ring ring, int hub) {
    double same = SAME * ring.inner();
    for (int i = 0; i < SAMPLES; i++) {
      Point a = curve.at((double) i / SAMPLES);
      Point b = curve.at((i + 1.0) / SAMPLES);
      double from = Math.max(Math.min(a.x(), b.x()), ring.from() + same);
      double to = Math.min(Math.max(a.x(), b.x()), ring.to() - same);
      if (from > to) {
        continue;
      }
      for (double x : new double[] {from, to, Math.max(from, Math.min(to, ring.middle()))}) {
        if (radius(a, b, x) > ring.innerAt(x) + same) {
          throw new BadInput(
              place(hub),
              "cuts into the shaft, which at x = {} is thicker than the hub's bore of {}. Widen the gap between the hub and the shoulder, or give the hub a \"chamfer\" that clears the fillet.",
              length(x),
              length(2 * ring.innerAt(x)));
        }
      }
    }
  }

  /** The radius of a chord at x; of a square one, the larger. */
  private static double radius(Point a, Point b, double x) {
    return a.x() == b.x()
        ? Math.max(a.r(), b.r())
        : a.r() + (b.r() - a.r()) * (x - a.x()) / (b.x() - a.x());
  }

  private static void refuseOverlap(List<Ring> rings, int hub) {
    Ring ring = rings.get(hub);
    for (Ring other : rings.subList(0, hub)) {
      double from = Math.max(ring.from(), other.from());
      double to = Math.min(ring.to(), other.to());
      if (to - from > SAME * ring.inner()) {
        throw new BadInput(
            place(hub),
            "overlaps another hub from x = {} to {}. Move or shorten one of them.",
            length(from),
            length(to));
      }
    }
  }
}
