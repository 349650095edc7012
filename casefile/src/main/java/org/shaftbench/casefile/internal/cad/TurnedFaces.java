package org.shaftbench.casefile.internal.cad;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.cad.StepSolid.Border;
import org.shaftbench.casefile.internal.cad.StepSolid.Face;
import org.shaftbench.mesh.internal.curve.Point;

/** Draws the faces of a solid that turn about an axis into the meridian plane. */
record TurnedFaces(StepSolid solid, SpaceAxis axis, double tolerance) {
  /** The axis of a face's own surface; for a plane, its normal. */
  static Optional<SpaceAxis> axisOf(StepSolid solid, Face face) {
    return switch (face.surface().type()) {
      case "PLANE",
          "CYLINDRICAL_SURFACE",
          "CONICAL_SURFACE",
          "TOROIDAL_SURFACE",
          "DEGENERATE_TOROIDAL_SURFACE",
          "SPHERICAL_SURFACE" ->
          Optional.of(solid.axis(face.surface().entity(1)));
      case "SURFACE_OF_REVOLUTION" -> Optional.of(solid.axis(face.surface().entity(2)));
      default -> Optional.empty();
    };
  }

  /** The face's lines and arcs; none if it is not turned. */
  List<Edge> edges(Face face) {
    SpaceAxis own = axisOf(solid, face).orElse(null);
    StepEntity surface = face.surface();
    if (own == null) {
      return bySeam(face);
    }
    if (surface.is("PLANE")) {
      return axis.parallel(own) ? flat(face) : List.of();
    }
    Point centre = axis.meridian(own.origin());
    if (surface.is("SPHERICAL_SURFACE")) {
      return centre.r() <= tolerance
          ? round(face, new Point(centre.x(), 0), solid.length(surface, 2))
          : List.of();
    }
    if (!axis.coaxial(own, tolerance)) {
      return List.of();
    }
    return switch (surface.type()) {
      case "CYLINDRICAL_SURFACE", "CONICAL_SURFACE" -> straight(face);
      case "SURFACE_OF_REVOLUTION" ->
          solid
              .curve(surface.entity(1))
              .map(curve -> swept(face, curve))
              .orElseGet(() -> straight(face));
      default -> torus(face, centre.x());
    };
  }

  private List<Edge> flat(Face face) {
    List<Point> points = face.points().map(axis::meridian).toList();
    DoubleSummaryStatistics rs = points.stream().mapToDouble(Point::r).summaryStatistics();
    double x = points.get(0).x();
    return List.of(
        Edge.line(new Point(x, holdsAxis(face) ? 0 : rs.getMin()), new Point(x, rs.getMax())));
  }

  private List<Edge> straight(Face face) {
    List<Point> points =
        face.points().map(axis::meridian).sorted(Comparator.comparingDouble(Point::x)).toList();
    Point first = points.get(0);
    Point last = points.get(points.size() - 1);
    StepEntity surface = face.surface();
    if (surface.is("SURFACE_OF_REVOLUTION")) {
      return last.x() - first.x() > tolerance ? List.of(Edge.line(first, last)) : flat(face);
    }
    SpaceAxis own = solid.axis(surface.entity(1));
    double slope =
        surface.is("CONICAL_SURFACE")
            ? Math.tan(solid.angle(surface, 3)) * Math.signum(own.along().dot(axis.along()))
            : 0;
    Point base = new Point(axis.meridian(own.origin()).x(), solid.length(surface, 2));
    DoubleFunction<Point> on = x -> new Point(x, Math.abs(base.r() + slope * (x - base.x())));
    // A cone with a single rim runs to its tip.
    double to =
        slope != 0 && last.x() - first.x() <= tolerance ? base.x() - base.r() / slope : last.x();
    return List.of(Edge.line(on.apply(first.x()), on.apply(to)));
  }

  /** A torus that crosses its own axis may have its centre on either side. */
  private List<Edge> torus(Face face, double x) {
    double major = Math.abs(solid.length(face.surface(), 2));
    double minor = Math.abs(solid.length(face.surface(), 3));
    return round(
        face,
        Stream.of(new Point(x, major), new Point(x, -major))
            .min(
                Comparator.comparingDouble(
                    centre ->
                        face.points()
                            .mapToDouble(
                                point -> Math.abs(axis.meridian(point).distance(centre) - minor))
                            .sum()))
            .orElseThrow(),
        minor);
  }

  /**
   * The arc between the face's rims. Beyond a fillet's quarter turn, a rim's direction tells which.
   */
  private List<Edge> round(Face face, Point centre, double radius) {
    ToDoubleFunction<Vector3> angle =
        point -> new Point(1, 0).angleTo(axis.meridian(point).minus(centre));
    double[] angles = face.points().mapToDouble(angle).sorted().toArray();
    double first = angles[0];
    double last = angles[angles.length - 1];
    if (centre.r() == 0 && (last - first) * radius <= tolerance) {
      return Edge.arcs(
          centre, radius, first, (travel(face, angle, first) > 0 ? 0 : Math.PI) - first);
    }
    double[] range = covered(angles, 2 * Math.PI);
    boolean seamless =
        DoubleStream.of(angles).allMatch(each -> near(each, range[0]) || near(each, range[1]));
    boolean otherWay =
        centre.r() > radius
            && seamless
            && range[1] - range[0] > 0.55 * Math.PI
            && travel(face, angle, range[0]) > 1;
    return otherWay
        ? Edge.arcs(centre, radius, range[1], 2 * Math.PI + range[0] - range[1])
        : Edge.arcs(centre, radius, range[0], range[1] - range[0]);
  }

  /**
   * How far the borders at an angle run round the axis; forwards, the face lies at lower angles.
   */
  private double travel(Face face, ToDoubleFunction<Vector3> angle, double at) {
    return face.borders().stream()
        .map(Border::points)
        .filter(points -> points.stream().allMatch(point -> near(angle.applyAsDouble(point), at)))
        .mapToDouble(
            points ->
                IntStream.range(1, points.size())
                    .mapToDouble(
                        i -> axis.endView(points.get(i - 1)).angleTo(axis.endView(points.get(i))))
                    .sum())
        .sum();
  }

  private static boolean near(double angle, double other) {
    return Math.abs(Math.IEEEremainder(angle - other, 2 * Math.PI)) < 1e-3;
  }

  private List<Edge> swept(Face face, SpaceCurve curve) {
    double[] shares =
        face.borders().stream()
            .map(Border::points)
            .flatMap(
                points ->
                    Stream.of(
                        points.get(0),
                        points.get(points.size() / 2),
                        points.get(points.size() - 1)))
            .map(axis::meridian)
            .mapToDouble(point -> curve.nearest(on -> axis.meridian(on).distance(point)))
            .map(share -> curve.closed() ? share - Math.floor(share) : share)
            .sorted()
            .toArray();
    double[] range =
        curve.closed() ? covered(shares, 1) : new double[] {shares[0], shares[shares.length - 1]};
    return ArcFit.of(share -> axis.meridian(curve.at(share)), range[0], range[1]);
  }

  /** A free-form face is turned if it has only rims, and seams in planes through the axis. */
  private List<Edge> bySeam(Face face) {
    List<Border> seams =
        face.borders().stream()
            .filter(
                border ->
                    border.points().stream()
                        .anyMatch(
                            point ->
                                axis.meridian(point).distance(axis.meridian(border.points().get(0)))
                                    > tolerance))
            .toList();
    if (seams.isEmpty()
        || seams.size() == face.borders().size()
        || !seams.stream().allMatch(this::meridional)) {
      return List.of();
    }
    List<Edge> edges = ArcFit.of(share -> axis.meridian(seams.get(0).curve().at(share)), 0, 1);
    return face.points()
            .map(axis::meridian)
            .allMatch(
                point -> edges.stream().anyMatch(edge -> edge.distance(point) <= 10 * tolerance))
        ? edges
        : List.of();
  }

  private boolean meridional(Border border) {
    Point middle = axis.endView(border.curve().at(0.5));
    return border.points().stream()
        .allMatch(
            point -> Math.abs(middle.cross(axis.endView(point))) <= tolerance * middle.norm());
  }

  /** The start and end of what sorted values on a circle cover: all but their widest gap. */
  private static double[] covered(double[] sorted, double period) {
    double[] range = {sorted[0], sorted[sorted.length - 1]};
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i - 1] + period - sorted[i] < range[1] - range[0]) {
        range = new double[] {sorted[i], sorted[i - 1] + period};
      }
    }
    return range;
  }

  /** Whether a ray from the axis crosses the face's borders an odd number of times. */
  private boolean holdsAxis(Face face) {
    Point ray = Point.heading(1);
    boolean inside = false;
    for (Border border : face.borders()) {
      for (int i = 1; i < border.points().size(); i++) {
        Point from = axis.endView(border.points().get(i - 1));
        Point to = axis.endView(border.points().get(i));
        if (Edge.line(from, to).distance(new Point(0, 0)) <= tolerance) {
          return true;
        }
        inside ^=
            (ray.cross(from) > 0) != (ray.cross(to) > 0)
                && from.cross(to) * ray.cross(to.minus(from)) > 0;
      }
    }
    return inside;
  }
}
