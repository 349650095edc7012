package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.read.Din509;
import org.shaftbench.mesh.internal.curve.EllipticArc;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.Transition;

/**
 * Recognises the standard notches in the squared edges between two straight stretches. A shape
 * counts only if it gives the drawn edges back.
 */
record NotchShapes(DrawnSizes sizes, double tolerance) {
  /** A turn under this, in radians, is no corner in a squared outline. */
  private static final double SMOOTH = 1e-6;

  /** A floor longer than this share of its diameter is a segment, not a groove's. */
  private static final double WIDEST_FLOOR = 0.5;

  /** A fillet, a plain face or a corner, leading up or down. */
  Optional<DrawnStep> step(Edge left, List<Edge> link, Edge right) {
    if (link.isEmpty()) {
      return Optional.of(
          new DrawnStep(
              left.to().x(),
              null,
              Shoulder.SQUARE,
              true,
              left.turnTo(right) > SMOOTH ? Map.of("fillet", left.to()) : Map.of()));
    }
    if (link.stream()
            .allMatch(edge -> edge.sweep() > 0 && same(edge.radius(), link.get(0).radius()))
        && smooth(left, link)
        && Math.abs(last(link).turnTo(right)) < SMOOTH) {
      Point along = Point.heading(right.heading(0));
      double reach =
          right.from().minus(left.to()).cross(along) / Point.heading(left.heading(0)).cross(along);
      Transition foot =
          new Transition.Filleted(
              new SingleArc(sizes.length(link.get(0).radius())), Shoulder.SQUARE);
      return Optional.of(
          new DrawnStep(
              left.to().x() + reach * Math.cos(left.heading(0)),
              foot,
              Shoulder.SQUARE,
              true,
              Map.of()));
    }
    return shoulder(left, link, right)
        .or(
            () ->
                shoulder(right.mirrored(), Edge.mirrored(link), left.mirrored())
                    .map(DrawnStep::mirrored));
  }

  /** An undercut of form E, F or U, of any size, leading up or down. */
  Optional<DrawnStep> undercut(Edge left, List<Edge> link, Edge right) {
    if (link.isEmpty()) {
      return Optional.empty();
    }
    return left.to().r() < right.from().r()
        ? relief(left, link, right)
        : relief(right.mirrored(), Edge.mirrored(link), left.mirrored()).map(DrawnStep::mirrored);
  }

  /** A groove with square walls, between two stretches of one cylinder or cone. */
  Optional<DrawnGroove> groove(Edge left, List<Edge> link, Edge right) {
    Edge surface = Edge.line(left.from(), right.to());
    if (link.isEmpty()
        || surface.distance(left.to()) + surface.distance(right.from()) > tolerance) {
      return Optional.empty();
    }
    double root = Edge.range(link, Point::r).getMin();
    DoubleSummaryStatistics floor =
        link.stream()
            .flatMap(edge -> Stream.of(edge.from(), edge.to()))
            .filter(point -> point.r() <= root + Edge.SQUARE)
            .mapToDouble(Point::x)
            .summaryStatistics();
    double flat = floor.getMax() - floor.getMin();
    double radius =
        link.stream()
            .filter(edge -> !edge.straight())
            .mapToDouble(Edge::radius)
            .findFirst()
            .orElse(0);
    if (!(flat >= 0 && flat <= WIDEST_FLOOR * 2 * root)
        || root >= Math.min(left.to().r(), right.from().r())) {
      return Optional.empty();
    }
    double corner = sizes.length(radius);
    DrawnGroove groove =
        new DrawnGroove(
            sizes.length((floor.getMin() + floor.getMax()) / 2),
            sizes.length(2 * root),
            corner,
            flat <= tolerance ? 2 * corner : sizes.length(flat + 2 * radius));
    boolean matches =
        radius == 0
            ? link.size() == 3
                && link.get(0).radial(Edge.SQUARE)
                && link.get(1).axial(Edge.SQUARE)
                && link.get(2).radial(Edge.SQUARE)
            : smooth(link.get(0), link.subList(1, link.size()))
                && draws(
                    () ->
                        new Groove(
                            2 * root,
                            2 * Math.max(left.to().r(), right.from().r()),
                            corner,
                            groove.width(),
                            false,
                            0),
                    groove.at(),
                    link,
                    radius);
    return matches ? Optional.of(groove) : Optional.empty();
  }

  private Optional<DrawnStep> shoulder(Edge small, List<Edge> link, Edge large) {
    List<Edge> arcs = link.stream().takeWhile(edge -> edge.sweep() > 0).toList();
    Edge top = last(link);
    boolean faced = link.size() == arcs.size() + 1 && top.straight();
    boolean rises =
        top.heading(1) > Math.max(0, small.heading(0))
            && top.heading(1) < Math.PI / 2 + SMOOTH
            && top.to().r()
                > small.to().r() + (top.to().x() - small.to().x()) * Math.tan(small.heading(0));
    if (!(faced || link.size() == arcs.size()) || !rises || top.turnTo(large) > SMOOTH) {
      return Optional.empty();
    }
    double face = faced ? sizes.degrees(top.heading(0)) : Shoulder.SQUARE;
    if (arcs.isEmpty()) {
      return Optional.of(
          new DrawnStep(top.to().x(), null, face, false, Map.of("fillet", small.to())));
    }
    return !smooth(small, link)
        ? Optional.empty()
        : fillet(arcs, face, small.axial(Edge.SQUARE))
            .map(
                fillet ->
                    new DrawnStep(
                        top.to().x(),
                        new Transition.Filleted(fillet, face),
                        face,
                        false,
                        Map.of()));
  }

  private Optional<Fillet> fillet(List<Edge> arcs, double face, boolean onCylinder) {
    List<Double> radii = new ArrayList<>();
    List<Double> joins = new ArrayList<>();
    for (int i = 0; i < arcs.size(); i++) {
      if (i == 0 || !same(arcs.get(i).radius(), arcs.get(i - 1).radius())) {
        radii.add(sizes.length(arcs.get(i).radius()));
        joins.add(arcs.get(i).heading(0));
      }
    }
    if (radii.size() == 1) {
      return Optional.of(new SingleArc(radii.get(0)));
    }
    Optional<Fillet> named =
        !onCylinder
            ? Optional.empty()
            : radii.size() == 2 ? twoArcs(radii, joins.get(1), face) : ellipse(arcs);
    List<Double> angles = joins.stream().skip(1).map(sizes::degrees).toList();
    boolean chained =
        radii.size() <= FileLimits.FILLET_ARCS
            && angles.get(0) > 0
            && angles.get(angles.size() - 1) < face
            && Set.copyOf(angles).size() == angles.size();
    return named.or(() -> chained ? Optional.of(new ArcChain(radii, angles)) : Optional.empty());
  }

  /** By the height, unless the length or the angle of the join is the round number. */
  private Optional<Fillet> twoArcs(List<Double> radii, double join, double face) {
    double first = radii.get(0);
    double second = radii.get(1);
    double height =
        first * (1 - Math.cos(join)) + second * (Math.cos(join) - Math.cos(Math.toRadians(face)));
    double length =
        first * Math.sin(join) + second * (Math.sin(Math.toRadians(face)) - Math.sin(join));
    if (sizes.typed(height)) {
      return Optional.of(new TwoArcs(first, second, TwoArcs.Measure.HEIGHT, sizes.length(height)));
    }
    return sizes.typed(length)
        ? Optional.of(new TwoArcs(first, second, TwoArcs.Measure.LENGTH, sizes.length(length)))
        : Optional.empty();
  }

  /** The ellipse through both ends with their slopes, if the arcs between follow it. */
  private Optional<Fillet> ellipse(List<Edge> arcs) {
    Point start = arcs.get(0).from();
    Point chord = last(arcs).to().minus(start);
    double sweep =
        2 * Math.atan(Math.sqrt(1 - 2 * chord.r() / chord.x() / Math.tan(last(arcs).heading(1))));
    double axial = chord.x() / Math.sin(sweep);
    double radial = chord.r() / (1 - Math.cos(sweep));
    List<Edge> exact = ArcFit.of(new EllipticArc(start, axial, radial, sweep)::at, 0, 1);
    return arcs.size() > 3 && lieOn(arcs, exact, 1e-4 * chord.norm())
        ? Optional.of(new EllipticFillet(sizes.length(axial), sizes.length(radial)))
        : Optional.empty();
  }

  private Optional<DrawnStep> relief(Edge seat, List<Edge> link, Edge large) {
    List<Edge> arcs = link.stream().filter(edge -> edge.sweep() > 0).toList();
    if (arcs.isEmpty()
        || !seat.axial(Edge.SQUARE)
        || IntStream.range(1, link.size())
            .anyMatch(i -> link.get(i - 1).turnTo(link.get(i)) > SMOOTH)
        || last(link).turnTo(large) > SMOOTH) {
      return Optional.empty();
    }
    double start = seat.to().x();
    double radius = last(arcs).radius();
    double depth = seat.to().r() - Edge.range(link, Point::r).getMin();
    double deepest = last(arcs).centre().x() + radius;
    Optional<DrawnStep> round = roundBottomed(seat, link, large, last(arcs));
    if (round.isPresent()) {
      return round;
    }
    List<Din509> tried = new ArrayList<>(Din509.sizes(false));
    tried.addAll(Din509.sizes(true));
    // A low shoulder cuts the corner off before it reaches the face.
    for (double face : List.of(large.from().x(), deepest)) {
      tried.add(
          new Din509(
              sizes.length(radius),
              sizes.length(depth),
              sizes.length(face - start),
              sizes.length(deepest - face),
              0,
              0));
    }
    for (Din509 size : tried) {
      Supplier<Undercut> undercut =
          () ->
              new Undercut(
                  2 * seat.to().r(),
                  2 * large.from().r(),
                  size.radius(),
                  size.depth(),
                  size.width(),
                  size.faceDepth(),
                  0);
      boolean placed =
          large.axial(Edge.SQUARE)
              || Math.abs(start + size.width() - large.from().x()) <= tolerance;
      if (placed
          && Math.abs(size.radius() / radius - 1) < 0.01
          && draws(undercut, start + size.width(), link, radius)) {
        double at =
            Math.abs(start + size.width() - large.from().x()) <= tolerance
                ? large.from().x()
                : start + size.width();
        return Optional.of(DrawnStep.of(at, new Transition.Relieved(undercut.get())));
      }
    }
    return Optional.empty();
  }

  /** A relief of form U, whose one arc ends at the face. */
  private Optional<DrawnStep> roundBottomed(Edge seat, List<Edge> link, Edge large, Edge arc) {
    double depth = seat.to().r() - Edge.range(link, Point::r).getMin();
    double face = arc.centre().x() + arc.radius();
    Supplier<Undercut> round =
        () ->
            Undercut.roundBottomed(
                2 * seat.to().r(),
                2 * large.from().r(),
                sizes.length(arc.radius()),
                sizes.length(depth),
                0);
    boolean atFace = Math.abs(face - large.from().x()) <= tolerance;
    return (atFace || large.axial(Edge.SQUARE))
            && link.stream().allMatch(edge -> !edge.straight() || edge.radial(Edge.SQUARE))
            && draws(round, face, link, arc.radius())
        ? Optional.of(
            DrawnStep.of(atFace ? large.from().x() : face, new Transition.Relieved(round.get())))
        : Optional.empty();
  }

  /** Whether the notch exists, and the drawn edges lie on it when it is put at a position. */
  private boolean draws(
      Supplier<? extends TurnedNotch> notch, double at, List<Edge> drawn, double radius) {
    try {
      List<Edge> own =
          Outlines.of(notch.get()).shifted(at).curves().stream()
              .flatMap(curve -> ArcFit.of(curve::at, 0, 1).stream())
              .toList();
      return lieOn(drawn, own, Math.min(0.02 * radius, Math.max(tolerance, 2e-3 * radius)));
    } catch (BadInput noSuchNotch) {
      return false;
    }
  }

  private static boolean lieOn(List<Edge> edges, List<Edge> others, double tolerance) {
    return edges.stream()
        .flatMap(edge -> Stream.concat(edge.samples(), Stream.of(edge.at(0.5))))
        .allMatch(point -> others.stream().anyMatch(other -> other.distance(point) <= tolerance));
  }

  private static boolean smooth(Edge first, List<Edge> edges) {
    return IntStream.range(0, edges.size())
        .allMatch(i -> Math.abs((i == 0 ? first : edges.get(i - 1)).turnTo(edges.get(i))) < SMOOTH);
  }

  private static boolean same(double radius, double other) {
    return Math.abs(radius / other - 1) < 1e-5;
  }

  private static Edge last(List<Edge> edges) {
    return edges.get(edges.size() - 1);
  }
}
