package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.LeftOut.Kind;
import org.shaftbench.casefile.internal.cad.StepSolid.Face;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Quantity;

/** Finds a solid's axis and its turned section, and names the faces that are not turned. */
final class StepSection {
  private static final Map<String, Vector3> DIRECTIONS =
      Map.of("x", new Vector3(1, 0, 0), "y", new Vector3(0, 1, 0), "z", new Vector3(0, 0, 1));

  private final StepSolid solid;
  private final Precision precision;
  private final SpaceAxis axis;
  private final List<Edge> edges = new ArrayList<>();
  private final List<LeftOut> leftOut = new ArrayList<>();

  private StepSection(StepSolid solid, @Nullable String direction) {
    this.solid = solid;
    Vector3 some = solid.faces().stream().flatMap(Face::points).findFirst().orElse(Vector3.ZERO);
    precision =
        new Precision(
            solid.faces().stream()
                .flatMap(Face::points)
                .mapToDouble(point -> point.minus(some).norm())
                .max()
                .orElse(1));
    axis = mainAxis(direction);
    TurnedFaces turned = new TurnedFaces(solid, axis, precision.rounding());
    List<Face> others = new ArrayList<>();
    for (Face face : solid.faces()) {
      List<Edge> own = turned.edges(face);
      edges.addAll(own.stream().filter(edge -> edge.from().distance(edge.to()) > 0).toList());
      if (own.isEmpty()) {
        others.add(face);
      }
    }
    groups(others).forEach(this::leaveOut);
  }

  static TurnedSection of(StepSolid solid, @Nullable String direction) {
    return new StepSection(solid, direction).section();
  }

  private TurnedSection section() {
    DoubleSummaryStatistics xs = range(solid.faces(), Point::x);
    HalfOutline outline = HalfOutline.find(edges, xs.getMin(), xs.getMax(), precision).orElse(null);
    double gap = precision.gap();
    if (outline == null
        || outline.left() > xs.getMin() + gap
        || outline.right() < xs.getMax() - gap
        || outline.gap().isPresent()
        || !outline.closed()) {
      throw new BadInput(
          "",
          "The solid's turned faces do not run from one end to the other. Suppress what is not turned all round, such as teeth or a modelled thread, and export it again; or name the axis with --axis.");
    }
    InnerLines inner = new InnerLines(outline, List.of(), InnerLines.View.HALF_SECTION, precision);
    inner.leftOut().stream()
        .filter(
            thing ->
                leftOut.stream()
                    .noneMatch(
                        known ->
                            known.from() <= thing.from() + gap && known.to() >= thing.to() - gap))
        .toList()
        .forEach(
            thing ->
                leftOut.add(
                    new LeftOut(
                        Kind.OTHER,
                        thing.from(),
                        thing.to(),
                        Message.of("a turned face inside the outline"))));
    return new TurnedSection(outline.edges(), inner.bore(), leftOut, outline.tolerance(), false);
  }

  /** The one about which most surface turns, pointing the way of its largest component. */
  private SpaceAxis mainAxis(@Nullable String direction) {
    Vector3 wanted =
        direction == null ? null : DIRECTIONS.get(direction.strip().toLowerCase(Locale.ROOT));
    if (direction != null && wanted == null) {
      throw new BadInput(
          "--axis",
          "is {}, but a solid's is x, y or z. Give one of them, or leave it out.",
          Names.quoted(direction));
    }
    Map<SpaceAxis, Double> areas = new LinkedHashMap<>();
    for (Face face : solid.faces()) {
      SpaceAxis own =
          face.surface().is("PLANE") || face.surface().is("SPHERICAL_SURFACE")
              ? null
              : TurnedFaces.axisOf(solid, face).orElse(null);
      if (own != null
          && (wanted == null || wanted.cross(own.along()).norm() < SpaceAxis.PARALLEL)) {
        areas.merge(
            areas.keySet().stream()
                .filter(known -> known.coaxial(own, precision.rounding()))
                .findFirst()
                .orElse(own),
            area(face, own),
            Double::sum);
      }
    }
    SpaceAxis found =
        areas.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElseThrow(
                () ->
                    new BadInput(
                        "",
                        "The solid has no cylinder, cone or other turned face{}. Export a shaft with exact faces, not as a mesh.",
                        wanted == null ? "" : " along that --axis"));
    Vector3 along = found.along();
    double largest =
        Stream.of(along.x(), along.y(), along.z())
            .max(Comparator.comparingDouble(value -> Math.rint(1e6 * Math.abs(value))))
            .orElseThrow();
    return new SpaceAxis(found.origin(), along.times(Math.signum(largest)), found.across());
  }

  /** Roughly: its length times its width as seen along its axis. */
  private static double area(Face face, SpaceAxis own) {
    DoubleSummaryStatistics xs =
        face.points().map(own::meridian).mapToDouble(Point::x).summaryStatistics();
    Point some = own.endView(face.borders().get(0).points().get(0));
    return (xs.getMax() - xs.getMin())
        * face.points().mapToDouble(point -> own.endView(point).distance(some)).max().orElse(0);
  }

  /** The faces that hang together by their edges. */
  private static List<List<Face>> groups(List<Face> faces) {
    Map<StepEntity, List<Integer>> sharing = new HashMap<>();
    for (int i = 0; i < faces.size(); i++) {
      for (StepSolid.Border border : faces.get(i).borders()) {
        sharing.computeIfAbsent(border.id(), key -> new ArrayList<>()).add(i);
      }
    }
    Set<Integer> seen = new HashSet<>();
    List<List<Face>> groups = new ArrayList<>();
    for (int first = 0; first < faces.size(); first++) {
      if (seen.add(first)) {
        List<Face> group = new ArrayList<>(List.of(faces.get(first)));
        for (int i = 0; i < group.size(); i++) {
          group
              .get(i)
              .borders()
              .forEach(
                  border ->
                      sharing.getOrDefault(border.id(), List.of()).stream()
                          .filter(seen::add)
                          .forEach(next -> group.add(faces.get(next))));
        }
        groups.add(group);
      }
    }
    return groups;
  }

  private void leaveOut(List<Face> group) {
    DoubleSummaryStatistics xs = range(group, Point::x);
    List<SpaceAxis> planes = axes(group, "PLANE").filter(axis::square).toList();
    double floor = planes.stream().mapToDouble(plane -> Math.abs(offset(plane))).max().orElse(0);
    double width =
        planes.stream()
            .limit(16)
            .flatMapToDouble(
                one ->
                    planes.stream()
                        .filter(one::parallel)
                        .mapToDouble(
                            other -> Math.abs(other.origin().minus(one.origin()).dot(one.along()))))
            .max()
            .orElse(0);
    double middle = (xs.getMin() + xs.getMax()) / 2;
    boolean allRound =
        edges.stream()
            .noneMatch(
                edge ->
                    Math.min(edge.from().x(), edge.to().x()) <= middle
                        && Math.max(edge.from().x(), edge.to().x()) >= middle
                        && edge.at(0.5).r() > floor);
    Kind kind = Kind.OTHER;
    Message what = Message.of("a shape that is not turned, such as a thread, a spline or a pocket");
    if (allRound && planes.size() > 2) {
      edges.add(Edge.line(new Point(xs.getMin(), floor), new Point(xs.getMax(), floor)));
      kind = Kind.FLAT;
      what =
          Message.of(
              "the corners of flats all round, which are taken as a cylinder of {}",
              Quantity.length(2 * floor));
    } else if (width > precision.gap()) {
      kind = Kind.KEYSEAT;
      what = Message.of("a keyseat or slot {} wide", Quantity.length(width));
    } else if (!planes.isEmpty() && isFlat(group, planes)) {
      kind = Kind.FLAT;
      what = Message.of("a flat {} from the axis", Quantity.length(floor));
    } else if (axes(group, "CYLINDRICAL_SURFACE").findAny().isPresent()) {
      kind =
          axes(group, "CYLINDRICAL_SURFACE").allMatch(axis::parallel) ? Kind.HOLE : Kind.CROSS_HOLE;
      what =
          Message.of(
              kind == Kind.HOLE ? "a hole or cylinder of {} beside the axis" : "a cross hole of {}",
              Quantity.length(
                  2
                      * group.stream()
                          .map(Face::surface)
                          .filter(surface -> surface.is("CYLINDRICAL_SURFACE"))
                          .mapToDouble(surface -> solid.length(surface, 2))
                          .min()
                          .orElseThrow()));
    }
    leftOut.add(new LeftOut(kind, xs.getMin(), xs.getMax(), what));
  }

  /** A plane at the bottom of a radial hole is none. */
  private boolean isFlat(List<Face> group, List<SpaceAxis> planes) {
    return axes(group, "CYLINDRICAL_SURFACE").noneMatch(planes.get(0)::parallel);
  }

  private double offset(SpaceAxis plane) {
    return plane.origin().minus(axis.origin()).dot(plane.along());
  }

  private Stream<SpaceAxis> axes(List<Face> faces, String type) {
    return faces.stream()
        .filter(face -> face.surface().is(type))
        .flatMap(face -> TurnedFaces.axisOf(solid, face).stream());
  }

  private DoubleSummaryStatistics range(List<Face> faces, ToDoubleFunction<Point> coordinate) {
    return faces.stream()
        .flatMap(Face::points)
        .map(axis::meridian)
        .mapToDouble(coordinate)
        .summaryStatistics();
  }
}
