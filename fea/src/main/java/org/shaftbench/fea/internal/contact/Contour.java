package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Seating;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.CalculationException;

/** The places on the shaft's watched surface at which the stress is read, at every resolution. */
final class Contour {
  /** Samples on a side in a fillet, and on any other. */
  private static final int ON_FILLET = 12;

  private static final int ELSEWHERE = 4;

  /**
   * The step in depth for the gradient is at most these shares of the side, and of the surface's
   * radii.
   */
  private static final double OF_SIDE = 0.2;

  private static final double OF_RADIUS = 0.06;

  /** How often that step is halved when it leaves a thin wall. */
  private static final int MAX_HALVINGS = 30;

  /** The weights of the surface and three depths in a one-sided difference of third order. */
  static final double[] FALL = {11.0 / 6, -3, 1.5, -1.0 / 3};

  /** Within so many of its radii of an end, the way that the loads enter still shows. */
  private static final double FROM_END = 2;

  /**
   * One place, at the middle of the stretch that it stands for.
   *
   * @param fillet whether it lies in a fillet of the outer surface
   * @param below the places from none to three steps under it
   */
  record Sample(
      BoundarySide side,
      double share,
      Point point,
      Point tangent,
      double curvature,
      double area,
      boolean inside,
      boolean fillet,
      double step,
      List<Mesh.Place> below) {}

  final List<Sample> samples = new ArrayList<>();

  /**
   * The samples among which peaks are sought: those in the outer fillets, or all if there is none.
   */
  final int[] peaks;

  private final BitSet besideEdge = new BitSet();
  private final BitSet elements = new BitSet();

  Contour(Mesh mesh, Seating seating, Set<String> watched) {
    List<Span> loop = seating.shaft().spans();
    int lastOuter = Seating.outer(loop).size();
    Point left = loop.get(0).at(1);
    Point right = loop.get(lastOuter + 1).at(0);
    for (BoundarySide side : mesh.boundary()) {
      Span span = side.span();
      int count = span.curve().curvature(span.parameter(0.5)) > 0 ? ON_FILLET : ELSEWHERE;
      for (int i = 0;
          i < count && watched.contains(span.boundary()) && span.role() == Role.FREE;
          i++) {
        double share = (i + 0.5) / count;
        Point point = span.at(share);
        if (!seating.clearOfEdges(point, count == ON_FILLET)) {
          besideEdge.set(Math.max(0, samples.size() - 1), samples.size() + 1);
        } else if (point.x() > left.x() + FROM_END * Math.min(left.r(), reach(loop.get(0)))
            && point.x()
                < right.x() - FROM_END * Math.min(right.r(), reach(loop.get(lastOuter + 1)))) {
          samples.add(sample(mesh, side, share, count, span.index() > lastOuter));
        }
      }
    }
    if (samples.isEmpty()) {
      throw new CalculationException(
          "The hubs cover all of the surface whose stress is wanted. Move them off the notch.");
    }
    boolean any = samples.stream().anyMatch(Sample::fillet);
    peaks = IntStream.range(0, samples.size()).filter(i -> !any || samples.get(i).fillet).toArray();
  }

  /** In a tube, a disturbance dies within a few times √(radius × wall). */
  private static double reach(Span end) {
    return 2 * Math.sqrt(Math.max(end.at(0).r(), end.at(1).r()) * end.length());
  }

  /** Whether any stress is read in an element. */
  boolean reads(int element) {
    return elements.get(element);
  }

  /** Whether a sample is the last before the margin round a hub's edge. */
  boolean besideEdge(int sample) {
    return besideEdge.get(sample);
  }

  private Sample sample(Mesh mesh, BoundarySide side, double share, int count, boolean inside) {
    Span span = side.span();
    Point point = span.at(share);
    double speed = span.derivative(share).norm();
    Point tangent = new Point(0, 0).plus(span.derivative(share), 1 / speed);
    Point inward = new Point(tangent.r(), -tangent.x());
    double curvature = span.curve().curvature(span.parameter(share));
    double step =
        Math.min(OF_SIDE * speed, OF_RADIUS * Math.min(point.r(), 1 / Math.abs(curvature)));
    List<Mesh.Place> below = new ArrayList<>();
    for (int halvings = 0; below.size() < FALL.length && halvings < MAX_HALVINGS; ) {
      Optional<Mesh.Place> place =
          below.isEmpty()
              ? Optional.of(side.place(share))
              : mesh.locate(point.plus(inward, below.size() * step), side.element());
      if (place.isPresent()) {
        below.add(place.get());
      } else {
        below.clear();
        step /= 2;
        halvings++;
      }
    }
    elements.set(side.element());
    below.forEach(place -> elements.set(place.element()));
    double area = 2 * Math.PI * point.r() * speed / count;
    return new Sample(
        side,
        share,
        point,
        tangent,
        curvature,
        area,
        inside,
        curvature > 0 && !inside,
        step,
        List.copyOf(below));
  }
}
