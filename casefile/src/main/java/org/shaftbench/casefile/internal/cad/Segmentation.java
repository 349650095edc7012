package org.shaftbench.casefile.internal.cad;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Rounding;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.shaft.Transition;

/** Divides a squared outline into its cylinders and cones, and the notches between them. */
final class Segmentation {
  /** A line this long, as a share of its diameter, is a cone and not a shoulder's face. */
  private static final double LONG = 0.5;

  /** Under this slope, a fifth of that length will do. */
  private static final double TAPER = Math.toRadians(14);

  private static final double STEEPEST = Math.toRadians(60.5);

  /** The straight stretches that a groove or an undercut may hold: a floor and two ramps. */
  private static final int MOST_INSIDE = 3;

  /**
   * A segment's surface, and the step at its right end.
   *
   * @param step null at the shaft's end
   */
  record Stretch(Edge surface, @Nullable DrawnStep step) {}

  private final List<Edge> chain;
  private final NotchShapes shapes;
  private final List<Integer> lands = new ArrayList<>();
  private final List<Stretch> stretches = new ArrayList<>();
  private final List<DrawnGroove> grooves = new ArrayList<>();
  private final List<DoubleSummaryStatistics> notches = new ArrayList<>();

  Segmentation(List<Edge> outline, NotchShapes shapes) {
    chain = new ArrayList<>(outline);
    this.shapes = shapes;

    IntStream.range(0, chain.size()).filter(i -> isLand(i) && exposed(i)).forEach(lands::add);
    if (lands.isEmpty()) {
      throw new BadInput(
          "",
          "The outline has no cylinder or cone to make a segment of. Check the axis, or name it with --axis.");
    }
    if (lands.get(0) != 0) {
      levelEnd(true, false);
    }
    if (lands.get(lands.size() - 1) != chain.size() - 1) {
      levelEnd(false, false);
    }
    // A round that fails gives up one cone, or levels one end.
    int rounds = lands.size() + 2;
    while (!divide()) {
      if (--rounds < 0) {
        throw endlessNotch(0);
      }
    }
  }

  List<Stretch> stretches() {
    return stretches;
  }

  List<DrawnGroove> grooves() {
    return grooves;
  }

  /** How far each notch reaches along the axis. */
  List<DoubleSummaryStatistics> notches() {
    return notches;
  }

  private boolean isLand(int index) {
    Edge edge = chain.get(index);
    double slope = Math.abs(edge.heading(0));
    boolean end = index == 0 || index == chain.size() - 1;
    if (!edge.straight() || slope > (end ? Math.toRadians(89) : STEEPEST)) {
      return false;
    }
    double length =
        (edge.to().x() - edge.from().x()) / (2 * Math.min(edge.from().r(), edge.to().r()));
    return end
        || slope < Edge.SQUARE
        || length > (slope < TAPER ? LONG / 5 : LONG)
        || (chain.get(index - 1).turnTo(edge) < -1e-6 && edge.turnTo(chain.get(index + 1)) < -1e-6);
  }

  /** Whether some of an edge lies clear of all overhangs. */
  private boolean exposed(int index) {
    double from =
        Math.max(
            chain.get(index).from().x(), Edge.range(chain.subList(0, index), Point::x).getMax());
    return from
        < Math.min(
            chain.get(index).to().x(),
            Edge.range(chain.subList(index + 1, chain.size()), Point::x).getMin());
  }

  /** False if a cone had to become part of a profile, and all must be done again. */
  private boolean divide() {
    stretches.clear();
    grooves.clear();
    notches.clear();
    Point start = chain.get(0).from();
    for (int land = 0; land < lands.size() - 1; ) {
      int next = relieved(land, start);
      if (next == land) {
        next = land + 1;
        Optional<DrawnStep> step = step(land);
        if (step.isEmpty()) {
          giveUpCone(land);
          return false;
        }
        stretches.add(new Stretch(Edge.line(start, land(land).to()), step.get()));
      }
      if (!link(land, next).isEmpty()) {
        notches.add(Edge.range(link(land, next), Point::x));
      }
      Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
      start = last != null && last.surface.to().equals(land(land).to()) ? land(next).from() : start;
      land = next;
    }
    stretches.add(new Stretch(Edge.line(start, chain.get(chain.size() - 1).to()), null));
    return true;
  }

  /** The land after the groove or undercut that follows this one; this one if none does. */
  private int relieved(int land, Point start) {
    for (int next = land + 1; next < Math.min(lands.size(), land + 2 + MOST_INSIDE); next++) {
      if (land(land).length() == 0 || land(next).length() == 0) {
        break;
      }
      Optional<DrawnGroove> groove = shapes.groove(land(land), link(land, next), land(next));
      Optional<DrawnStep> undercut =
          groove.isPresent()
              ? Optional.empty()
              : shapes.undercut(land(land), link(land, next), land(next));
      groove.ifPresent(grooves::add);
      undercut.ifPresent(
          step -> stretches.add(new Stretch(Edge.line(start, land(land).to()), step)));
      if (groove.isPresent() || undercut.isPresent()) {
        return next;
      }
    }
    return land;
  }

  private Optional<DrawnStep> step(int land) {
    Edge left = land(land);
    Edge right = land(land + 1);
    List<Edge> link = link(land, land + 1);
    Optional<DrawnStep> step =
        link.isEmpty() || left.length() * right.length() > 0
            ? shapes.step(left, link, right)
            : Optional.empty();
    return step.or(
        () ->
            left.axial(Edge.SQUARE) && right.axial(Edge.SQUARE)
                ? Optional.of(profile(left, link, right))
                : Optional.empty());
  }

  /** The segments meet at its tallest face, or else at its middle. */
  private DrawnStep profile(Edge left, List<Edge> link, Edge right) {
    DoubleSummaryStatistics xs = Edge.range(link, Point::x);
    double at =
        shapes
            .sizes()
            .length(
                link.stream()
                    .filter(
                        edge ->
                            edge.radial(Edge.SQUARE)
                                && edge.heading(0) * (right.from().r() - left.to().r()) > 0
                                && edge.to().x() > left.from().x()
                                && edge.to().x() < right.to().x())
                    .max(Comparator.comparingDouble(Edge::length))
                    .map(face -> face.to().x())
                    .orElse((xs.getMin() + xs.getMax()) / 2));
    List<Profile.Corner> points =
        Corners.profile(link, left.to().r(), right.from().r(), at, shapes.sizes());
    Profile profile = new Profile(points, 0);
    List<Rounding> corners = profile.roundings();
    Map<String, Point> sharp = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      if (corners.get(i).turn() > 1e-7 && points.get(i).radius() == 0) {
        sharp.put(
            "profile.points[" + i + "].radius",
            new Point(at + points.get(i).x(), points.get(i).diameter() / 2));
      }
    }
    return new DrawnStep(at, new Transition.Profiled(profile), Shoulder.SQUARE, false, sharp);
  }

  /** A profile runs between cylinders, so it takes in a cone beside it. */
  private void giveUpCone(int land) {
    Optional<Integer> inner =
        Stream.of(land, land + 1)
            .filter(
                index -> !land(index).axial(Edge.SQUARE) && index > 0 && index < lands.size() - 1)
            .min(Comparator.comparingDouble(index -> land(index).length()));
    if (inner.isPresent()) {
      lands.remove((int) inner.get());
    } else {
      levelEnd(!land(land).axial(Edge.SQUARE), true);
    }
  }

  /**
   * Puts a cylinder of no length where the outline first falls away from an end, for a profile to
   * start on.
   */
  private void levelEnd(boolean left, boolean cone) {
    List<Edge> inwards = left ? chain : Edge.mirrored(chain);
    int skipped = cone && inwards.get(0).heading(0) > 0 ? 1 : 0;
    Point point = inwards.get(skipped).from();
    if (inwards.get(skipped).heading(0) > Edge.SQUARE) {
      throw endlessNotch(Math.abs(point.x()));
    }
    if (cone && skipped == 0) {
      lands.remove(left ? 0 : lands.size() - 1);
    }
    int index = left ? skipped : chain.size() - skipped;
    Point summit = left ? point : new Point(-point.x(), point.r());
    chain.add(index, Edge.line(summit, summit));
    lands.replaceAll(land -> land >= index ? land + 1 : land);
    lands.add(index);
    Collections.sort(lands);
  }

  private static BadInput endlessNotch(double x) {
    return new BadInput(
        "",
        "The shape at x = {} runs out at the shaft's end, where no segment can lead into it. Draw a short cylinder there.",
        Quantity.length(x));
  }

  private Edge land(int land) {
    return chain.get(lands.get(land));
  }

  private List<Edge> link(int land, int next) {
    return chain.subList(lands.get(land) + 1, lands.get(next));
  }
}
