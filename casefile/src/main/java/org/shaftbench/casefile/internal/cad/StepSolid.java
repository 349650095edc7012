package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;

/** The faces of one solid of a STEP file, in mm and radians. */
final class StepSolid {
  private static final int CHORDS = 16;
  private static final int MAX_DEPTH = 8;
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "$", 1.0, ".DECI.", 0.1, ".CENTI.", 0.01, ".MILLI.", 1e-3, ".MICRO.", 1e-6, ".KILO.",
          1e3);

  /**
   * An edge of a face.
   *
   * @param points along it, with the face on their left as seen from its surface's normal
   */
  record Border(StepEntity id, SpaceCurve curve, List<Vector3> points) {}

  /** A surface within its borders. */
  record Face(StepEntity surface, List<Border> borders) {
    Stream<Vector3> points() {
      return borders.stream().flatMap(border -> border.points.stream());
    }
  }

  private final Map<StepEntity, SpaceCurve> edges = new HashMap<>();
  private final List<Face> faces = new ArrayList<>();
  private double millimetres;
  private double radians = 1;
  private final boolean unitStated;
  private int borders;

  StepSolid(StepFile file, ImportOptions options) {
    StepEntity solid = chosen(file, options.layers());
    file.all("SHAPE_REPRESENTATION").stream()
        .filter(shape -> shape.entities(1).contains(solid))
        .findFirst()
        .map(shape -> shape.entity(2))
        .filter(context -> context.is("GLOBAL_UNIT_ASSIGNED_CONTEXT"))
        .ifPresent(
            context ->
                context.as("GLOBAL_UNIT_ASSIGNED_CONTEXT").entities(0).forEach(this::readUnit));
    millimetres = options.unit() == null ? millimetres : options.unit().millimetres();
    unitStated = millimetres > 0;
    millimetres = unitStated ? millimetres : 1;
    List<StepEntity> shells =
        new ArrayList<>(
            solid.is("SHELL_BASED_SURFACE_MODEL") ? solid.entities(1) : List.of(solid.entity(1)));
    shells.addAll(solid.is("BREP_WITH_VOIDS") ? solid.entities(2) : List.of());
    for (StepEntity shell : shells) {
      (shell.is("ORIENTED_CLOSED_SHELL") ? shell.entity(2) : shell)
          .entities(1)
          .forEach(face -> faces.add(face(face)));
    }
  }

  List<Face> faces() {
    return faces;
  }

  boolean unitStated() {
    return unitStated;
  }

  UnitSystem system() {
    return Stream.of(DrawingUnit.values())
        .filter(unit -> Math.abs(unit.millimetres() / millimetres - 1) < 1e-6)
        .findFirst()
        .orElse(DrawingUnit.MM)
        .system();
  }

  double length(StepEntity entity, int index) {
    return millimetres * entity.number(index);
  }

  double angle(StepEntity entity, int index) {
    return radians * entity.number(index);
  }

  /** An AXIS1_PLACEMENT or AXIS2_PLACEMENT_3D. */
  SpaceAxis axis(StepEntity placement) {
    Vector3 along = placement.has(2) ? direction(placement.entity(2)) : new Vector3(0, 0, 1);
    Vector3 across =
        placement.is("AXIS2_PLACEMENT_3D") && placement.has(3)
            ? direction(placement.entity(3))
            : new Vector3(1, 0, 0);
    across = across.plus(along, -across.dot(along));
    return new SpaceAxis(
        point(placement.entity(1)),
        along,
        across.norm() > SpaceAxis.PARALLEL ? across.unit() : along.normal());
  }

  /** The whole of a circle, an ellipse or a B-spline. Any other curve is taken as straight. */
  Optional<SpaceCurve> curve(StepEntity wrapped) {
    StepEntity curve = wrapped;
    for (int i = 0;
        i < MAX_DEPTH
            && Stream.of("SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "TRIMMED_CURVE")
                .anyMatch(curve.type()::equals);
        i++) {
      curve = curve.entity(1);
    }
    if (curve.is("CIRCLE") || curve.is("ELLIPSE")) {
      SpaceAxis axis = axis(curve.entity(1));
      Vector3 major = axis.across().times(length(curve, 2));
      Vector3 minor = axis.third().times(length(curve, curve.is("CIRCLE") ? 2 : 3));
      return Optional.of(
          new SpaceCurve(
              t -> axis.origin().plus(major, Math.cos(t)).plus(minor, Math.sin(t)),
              0,
              2 * Math.PI,
              true));
    }
    return curve.is("B_SPLINE_CURVE_WITH_KNOTS") ? Optional.of(spline(curve)) : Optional.empty();
  }

  private SpaceCurve spline(StepEntity curve) {
    boolean complex = curve.is("B_SPLINE_CURVE");
    StepEntity shape = complex ? curve.as("B_SPLINE_CURVE") : curve;
    List<Vector3> poles = shape.entities(complex ? 1 : 2).stream().map(this::point).toList();
    StepEntity knotted = curve.as("B_SPLINE_CURVE_WITH_KNOTS");
    List<Double> repeats = knotted.numbers(complex ? 0 : 6);
    List<Double> values = knotted.numbers(complex ? 1 : 7);
    List<Double> knots =
        IntStream.range(0, Math.min(repeats.size(), values.size()))
            .boxed()
            .flatMap(
                i ->
                    Stream.generate(() -> values.get(i))
                        .limit(Math.max(0, Math.min(32, Math.round(repeats.get(i))))))
            .toList();
    BSpline spline =
        new BSpline(
            (int) shape.number(complex ? 0 : 1),
            poles,
            curve.is("RATIONAL_B_SPLINE_CURVE")
                ? curve.as("RATIONAL_B_SPLINE_CURVE").numbers(0)
                : Collections.nCopies(poles.size(), 1.0),
            knots);
    if (!spline.valid()) {
      throw curve.fault("has knots, weights and control points that do not agree");
    }
    return new SpaceCurve(
        spline::at,
        spline.start(),
        spline.end(),
        spline.at(spline.start()).minus(spline.at(spline.end())).norm() < 1e-6);
  }

  private static StepEntity chosen(StepFile file, List<String> names) {
    List<StepEntity> bodies = file.all("MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS");
    List<StepEntity> solids = bodies.isEmpty() ? file.all("SHELL_BASED_SURFACE_MODEL") : bodies;
    if (solids.isEmpty()) {
      throw new BadInput(
          "",
          "The STEP file holds no solid with exact faces. Export the shaft as a solid, not as a mesh or as curves.");
    }
    List<Integer> picked =
        IntStream.range(0, solids.size())
            .boxed()
            .filter(
                i ->
                    names.isEmpty()
                        || names.stream()
                            .anyMatch(
                                name ->
                                    name.equals(String.valueOf(i + 1))
                                        || name.equalsIgnoreCase(solids.get(i).text(0))))
            .toList();
    if (picked.size() != 1) {
      throw new BadInput(
          "",
          "The STEP file's solids are: {}. Choose one with --layer and its number or name, or unite them in the CAD program.",
          IntStream.range(0, Math.min(20, solids.size()))
              .mapToObj(
                  i ->
                      (i + 1)
                          + (solids.get(i).text(0).isEmpty()
                              ? ""
                              : " " + Names.quoted(solids.get(i).text(0))))
              .collect(Collectors.joining(", ")));
    }
    return solids.get(picked.get(0));
  }

  private void readUnit(StepEntity unit) {
    if (unit.is("LENGTH_UNIT")) {
      millimetres = 1000 * size(unit, MAX_DEPTH);
    } else if (unit.is("PLANE_ANGLE_UNIT")) {
      radians = size(unit, MAX_DEPTH);
    }
  }

  /** In metres or radians. */
  private static double size(StepEntity unit, int depth) {
    Double prefix = unit.is("SI_UNIT") ? PREFIXES.get(unit.as("SI_UNIT").text(0)) : null;
    if (prefix != null) {
      return prefix;
    }
    if (depth == 0 || !unit.is("CONVERSION_BASED_UNIT")) {
      throw unit.fault("is no unit that is known here");
    }
    StepEntity measure = unit.as("CONVERSION_BASED_UNIT").entity(1);
    StepEntity value = measure.is("MEASURE_WITH_UNIT") ? measure.as("MEASURE_WITH_UNIT") : measure;
    return value.number(0) * size(value.entity(1), depth - 1);
  }

  private Face face(StepEntity face) {
    List<Border> found = new ArrayList<>();
    for (StepEntity bound : face.entities(1)) {
      StepEntity loop = bound.entity(1);
      if (loop.is("VERTEX_LOOP")) {
        Vector3 tip = point(loop.entity(1).entity(1));
        found.add(new Border(loop, SpaceCurve.line(tip, tip), List.of(tip)));
        continue;
      }
      for (StepEntity oriented : loop.entities(1)) {
        if (++borders > 2 * CadLimits.EDGES) {
          throw new BadInput(
              "",
              "The solid has more than {} edges, which is the limit. Export it without its threads and teeth.",
              CadLimits.EDGES);
        }
        SpaceCurve curve = edges.computeIfAbsent(oriented.entity(3), this::edge);
        List<Vector3> points = new ArrayList<>(curve.samples(CHORDS));
        if (oriented.flag(4) ^ bound.flag(2) ^ !face.flag(3)) {
          Collections.reverse(points);
        }
        found.add(new Border(oriented.entity(3), curve, points));
      }
    }
    if (found.isEmpty()) {
      throw face.fault("has no edges");
    }
    return new Face(face.entity(2), found);
  }

  private SpaceCurve edge(StepEntity edge) {
    Vector3 start = point(edge.entity(1).entity(1));
    Vector3 end = point(edge.entity(2).entity(1));
    return curve(edge.entity(3))
        .map(curve -> curve.between(start, end, edge.flag(4)))
        .orElse(SpaceCurve.line(start, end));
  }

  private Vector3 point(StepEntity point) {
    return coordinates(point).times(millimetres);
  }

  private static Vector3 direction(StepEntity direction) {
    Vector3 vector = coordinates(direction);
    if (vector.norm() == 0) {
      throw direction.fault("points nowhere");
    }
    return vector.unit();
  }

  private static Vector3 coordinates(StepEntity entity) {
    List<Double> values = entity.numbers(1);
    if (values.size() != 3) {
      throw entity.fault("needs three coordinates");
    }
    return new Vector3(values.get(0), values.get(1), values.get(2));
  }
}
