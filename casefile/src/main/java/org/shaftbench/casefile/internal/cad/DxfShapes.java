package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Point;

/** The lines and arcs of one DXF entity, in the coordinates of the block that holds it. */
final class DxfShapes {
  /** A smaller bulge is a straight line. */
  private static final double FLAT = 1e-9;

  /** The flags of a POLYLINE that is a mesh, and of a VERTEX that only steers a spline. */
  private static final int MESH = 16 | 64;

  private static final int FRAME_POINT = 16;
  private static final int IN_SPACE = 8;

  private DxfShapes() {}

  /** The edges of the record at an index; none if it is not a curve in the plane of the sheet. */
  static List<Edge> of(List<DxfRecord> records, int index) {
    DxfRecord entity = records.get(index);
    return switch (entity.type()) {
      case "LINE" -> List.of(Edge.line(entity.point(10), entity.point(11)));
      case "ARC" -> facing(entity, arc(entity, entity.number(50), entity.number(51)));
      case "CIRCLE" -> facing(entity, arc(entity, 0, 360));
      case "LWPOLYLINE" -> facing(entity, lightPolyline(entity));
      case "POLYLINE" -> polyline(entity, records.subList(index + 1, records.size()));
      case "ELLIPSE" -> ellipse(entity);
      case "SPLINE" -> spline(entity);
      default -> List.of();
    };
  }

  /** 1 if the entity's plane faces the viewer, −1 if it faces away, and 0 if it is tilted. */
  static double side(DxfRecord entity) {
    double z = entity.number(230, 1);
    return Math.hypot(entity.number(210, 0), entity.number(220, 0)) > 1e-6 * Math.abs(z)
        ? 0
        : Math.signum(z);
  }

  /** In a plane that faces away, an entity's own x runs to the left. */
  private static List<Edge> facing(DxfRecord entity, List<Edge> edges) {
    double side = side(entity);
    return side > 0 ? edges : side < 0 ? Edge.mirrored(edges) : List.of();
  }

  private static List<Edge> arc(DxfRecord entity, double start, double end) {
    if (entity.number(40) < 0) {
      throw entity.fault("has a negative radius");
    }
    return Edge.arcs(
        entity.point(10),
        entity.number(40),
        Math.toRadians(start),
        anticlockwise(Math.toRadians(end - start)));
  }

  private static double anticlockwise(double angle) {
    double sweep = angle - 2 * Math.PI * Math.floor(angle / (2 * Math.PI));
    return sweep < 1e-9 && Math.abs(angle) > 1 ? 2 * Math.PI : sweep;
  }

  private static List<Edge> lightPolyline(DxfRecord entity) {
    List<Point> points = points(entity, 10);
    List<Double> bulges = new ArrayList<>();
    for (DxfRecord.Tag tag : entity.tags()) {
      if (tag.code() == 10) {
        bulges.add(0.0);
      } else if (tag.code() == 42 && !bulges.isEmpty()) {
        bulges.set(bulges.size() - 1, tag.number());
      }
    }
    return bulged(points, bulges, entity.flag(1));
  }

  private static List<Edge> polyline(DxfRecord entity, List<DxfRecord> following) {
    if (entity.flag(MESH)) {
      return List.of();
    }
    List<DxfRecord> vertices =
        following.stream()
            .takeWhile(next -> next.type().equals("VERTEX"))
            .filter(vertex -> !vertex.flag(FRAME_POINT))
            .toList();
    List<Edge> edges =
        bulged(
            vertices.stream().map(vertex -> vertex.point(10)).toList(),
            vertices.stream().map(vertex -> vertex.number(42, 0)).toList(),
            entity.flag(1));
    return entity.flag(IN_SPACE) ? edges : facing(entity, edges);
  }

  /** A bulge is the tangent of a quarter of the arc's angle. */
  private static List<Edge> bulged(List<Point> points, List<Double> bulges, boolean closed) {
    List<Edge> edges = new ArrayList<>();
    for (int i = 0; i < points.size() - (closed ? 0 : 1); i++) {
      double sweep = Math.abs(bulges.get(i)) < FLAT ? 0 : 4 * Math.atan(bulges.get(i));
      Edge edge = new Edge(points.get(i), points.get((i + 1) % points.size()), sweep);
      edges.addAll(
          Math.abs(sweep) > Math.PI
              ? List.of(edge.part(0, 0.5), edge.part(0.5, 1))
              : List.of(edge));
    }
    return edges;
  }

  private static List<Edge> ellipse(DxfRecord entity) {
    Point centre = entity.point(10);
    Point major = entity.point(11);
    double ratio = entity.number(40) * side(entity);
    Point minor = new Point(-major.r() * ratio, major.x() * ratio);
    double start = entity.number(41, 0);
    return ratio == 0
        ? List.of()
        : ArcFit.of(
            t -> centre.plus(major, Math.cos(t)).plus(minor, Math.sin(t)),
            start,
            start + anticlockwise(entity.number(42, 2 * Math.PI) - start));
  }

  /** One that is stored only by points to pass through has no agreed shape, and is passed over. */
  private static List<Edge> spline(DxfRecord entity) {
    List<Vector3> poles =
        points(entity, 10).stream().map(pole -> new Vector3(pole.x(), pole.r(), 0)).toList();
    if (poles.isEmpty()) {
      return List.of();
    }
    List<Double> weights = entity.numbers(41);
    BSpline spline =
        new BSpline(
            (int) entity.number(71),
            poles,
            weights.isEmpty() ? Collections.nCopies(poles.size(), 1.0) : weights,
            entity.numbers(40));
    if (!spline.valid()) {
      throw entity.fault("has knots, weights and control points that do not agree");
    }
    DoubleFunction<Point> curve =
        t -> {
          Vector3 point = spline.at(t);
          return new Point(point.x(), point.y());
        };
    List<Double> breaks = spline.breaks();
    List<Edge> edges = new ArrayList<>();
    for (int i = 1; i < breaks.size() && edges.size() <= CadLimits.EDGES; i++) {
      edges.addAll(ArcFit.of(curve, breaks.get(i - 1), breaks.get(i)));
    }
    return edges;
  }

  private static List<Point> points(DxfRecord entity, int code) {
    List<Double> xs = entity.numbers(code);
    List<Double> ys = entity.numbers(code + 10);
    if (xs.size() != ys.size()) {
      throw entity.fault("has a point without one of its coordinates");
    }
    return IntStream.range(0, xs.size()).mapToObj(i -> new Point(xs.get(i), ys.get(i))).toList();
  }
}
