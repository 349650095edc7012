package org.shaftbench.design.internal.shaft.outline;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Crossings;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Wall;
import org.shaftbench.model.internal.shaft.BoreStep;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;

/**
 * The inner surface of a shaft. Its curves run from right to left, with the steel on their right.
 */
final class BoreOutline {
  /** A wall thinner than this share of the bore is none. */
  private static final double NO_WALL = 1e-4;

  private final Layout layout;

  /** The rounded steps, by the segment that ends in each. */
  private final NavigableMap<Integer, PlacedOutline> steps = new TreeMap<>();

  /** Refuses steps that overlap, and a bore that breaks through the outer surface. */
  BoreOutline(Layout layout, List<Curve> outer, Notes notes) {
    this.layout = layout;
    List<Wall.Vertex> outside = vertices(outer);
    boolean stepped = false;
    for (int i = 0; i < layout.segments().size(); i++) {
      BoreStep shape = layout.segments().get(i).boreStep();
      stepped |= changes(i);
      if (shape != null && changes(i)) {
        try {
          steps.put(i, fitted(i, draw(i, shape, outside)));
        } catch (BadInput fault) {
          throw fault.under(place(i));
        }
      } else if (shape != null) {
        notes.warn(
            "unused-fillet",
            "shaft.segments[{}] ends without a step in the bore, so its boreFillet is not used. It belongs to the segment on the left of the step.",
            i);
      }
    }
    if (stepped) {
      refuseBreakThrough(outer, outside);
    }
  }

  /** The rounded steps, from left to right. */
  List<PlacedOutline> steps() {
    return List.copyOf(steps.values());
  }

  /** The whole surface, with the axis where the shaft is solid. */
  List<Curve> curves() {
    return curves(0, layout.segments().size() - 1, 0, layout.length());
  }

  /** The segment beside a notch whose bore it was drawn with. */
  int segmentOf(PlacedOutline cut) {
    int left = layout.segmentAt(cut.at(), Side.LEFT);
    return steps.containsKey(left) || bore(left) == cut.notch().bore()
        ? left
        : layout.segmentAt(cut.at(), Side.RIGHT);
  }

  /** What a segment's bore leads to, up to a sharp step on each side. */
  Run run(int segment) {
    int first = segment;
    int last = segment;
    while (first > 0 && !sharp(first - 1)) {
      first--;
    }
    while (last + 1 < layout.segments().size() && !sharp(last)) {
      last++;
    }
    return new Run(first, last);
  }

  /** A stretch of the bore without a sharp step. Plain bores continue it. */
  final class Run {
    private final int first;
    private final int last;

    private Run(int first, int last) {
      this.first = first;
      this.last = last;
    }

    double from() {
      return layout.start(first);
    }

    double to() {
      return layout.end(last);
    }

    /** The bore that continues it on one side. */
    double beyond(Side side) {
      return bore(side == Side.LEFT ? first : last);
    }

    /** Its steps that reach into a range of x. */
    List<PlacedOutline> steps(double from, double to) {
      return steps.subMap(first, last).values().stream()
          .filter(step -> step.to() > from && step.from() < to)
          .toList();
    }

    /** The curves over a range that cuts through no step, and so much of plain bore beyond. */
    List<Curve> curves(double from, double to, double left, double right) {
      int start = first;
      int end = last;
      for (Map.Entry<Integer, PlacedOutline> step : steps.subMap(first, last).entrySet()) {
        if (step.getValue().to() <= from) {
          start = step.getKey() + 1;
        } else if (step.getValue().from() >= to) {
          end = Math.min(end, step.getKey());
        }
      }
      return BoreOutline.this.curves(start, end, from - left, to + right);
    }
  }

  /** The ends of chords that follow the curves. */
  static List<Wall.Vertex> vertices(List<Curve> curves) {
    return polyline(curves).stream().map(point -> new Wall.Vertex(point.x(), point.r())).toList();
  }

  private List<Curve> curves(int first, int last, double from, double to) {
    List<Curve> curves = new ArrayList<>();
    double here = to;
    for (int i = last - 1; i >= first; i--) {
      if (changes(i)) {
        PlacedOutline step = steps.get(i);
        List<Curve> own = step != null ? step.curves() : List.of(face(i));
        plain(here, own.get(0).at(0).x(), bore(i + 1), curves);
        curves.addAll(own);
        here = own.get(own.size() - 1).at(1).x();
      }
    }
    plain(here, from, bore(first), curves);
    return curves;
  }

  private Line face(int segment) {
    double x = layout.end(segment);
    return new Line(new Point(x, bore(segment + 1) / 2), new Point(x, bore(segment) / 2));
  }

  private void plain(double from, double to, double bore, List<Curve> curves) {
    if (from - to > layout.slack()) {
      curves.add(new Line(new Point(from, bore / 2), new Point(to, bore / 2)));
    }
  }

  /** It stands alone in a tube, whose wall is the thinnest round the end of its fillet. */
  private PlacedOutline draw(int segment, BoreStep shape, List<Wall.Vertex> outside) {
    double left = bore(segment);
    double right = bore(segment + 1);
    double wide = Math.max(left, right);
    double at = layout.end(segment);
    List<Profile.Corner> corners = shape.corners(left, right);
    List<Curve> inner = Outlines.of(inTube(corners, 2 * wide)).shifted(at).inner();
    List<Curve> own = inner.subList(1, inner.size() - 1);
    double foot = (right > left ? own.get(0).at(0) : own.get(own.size() - 1).at(1)).x();
    double wall = new Wall(outside, List.of(new Wall.Vertex(foot, wide / 2))).thinnest();
    if (wall <= NO_WALL * wide) {
      throw breakThrough("boreFillet", foot);
    }
    Segment owner = layout.segments().get(segment);
    return new PlacedOutline(
        place(segment),
        at,
        inTube(corners, wide + 2 * wall),
        own,
        at,
        false,
        true,
        owner.transition() == null ? owner.treatment() : Treatment.NONE);
  }

  private static Profile inTube(List<Profile.Corner> corners, double diameter) {
    Profile.Corner first = corners.get(0);
    Profile.Corner last = corners.get(corners.size() - 1);
    double from = first.x() - first.radius() - diameter / 4;
    double to = last.x() + last.radius() + diameter / 4;
    List<Profile.Corner> bore = new ArrayList<>(corners);
    bore.add(0, new Profile.Corner(from, first.diameter(), 0));
    bore.add(new Profile.Corner(to, last.diameter(), 0));
    return new Profile(
        List.of(new Profile.Corner(from, diameter, 0), new Profile.Corner(to, diameter, 0)),
        0,
        bore,
        null);
  }

  /** A step must end before the next one, and before the shaft does. */
  private PlacedOutline fitted(int segment, PlacedOutline step) {
    int before = segment - 1;
    int after = segment + 1;
    while (before >= 0 && !changes(before)) {
      before--;
    }
    while (after + 1 < layout.segments().size() && !changes(after)) {
      after++;
    }
    PlacedOutline previous = steps.get(before);
    double from = previous != null ? previous.to() : layout.start(before + 1);
    if (step.from() < from - layout.slack() || step.to() > layout.end(after) + layout.slack()) {
      throw new BadInput(
          "boreFillet",
          "makes the bore's step reach from x = {} to {}, but it has room only from {} to {}. Give a smaller radius or a steeper \"boreFaceAngle\".",
          length(step.from()),
          length(step.to()),
          length(from),
          length(layout.end(after)));
    }
    return step;
  }

  private void refuseBreakThrough(List<Curve> outer, List<Wall.Vertex> outside) {
    List<Point> points = new ArrayList<>(polyline(curves()));
    int link = points.size() - 1;
    points.addAll(polyline(outer));
    for (int[] pair : Crossings.ofPolyline(points)) {
      if (pair[0] < link && pair[1] > link) {
        double x =
            Math.max(
                Math.min(points.get(pair[0]).x(), points.get(pair[0] + 1).x()),
                Math.min(points.get(pair[1]).x(), points.get(pair[1] + 1).x()));
        int left = layout.segmentAt(x, Side.LEFT);
        int right = layout.segmentAt(x, Side.RIGHT);
        throw breakThrough(place(bore(left) > bore(right) ? left : right) + ".bore", x);
      }
    }
    for (int i = 0; i < layout.segments().size(); i++) {
      PlacedOutline step = steps.get(i);
      if (changes(i)) {
        int wider = bore(i) > bore(i + 1) ? i : i + 1;
        Wall wall = new Wall(outside, vertices(step != null ? step.curves() : List.of(face(i))));
        if (wall.thinnest() <= NO_WALL * bore(wider)) {
          throw breakThrough(place(wider) + ".bore", layout.end(i));
        }
      }
    }
  }

  /** Points close enough to draw the curves by. */
  static List<Point> polyline(List<Curve> curves) {
    List<Point> points = new ArrayList<>(List.of(curves.get(0).at(0)));
    for (Curve curve : curves) {
      points.addAll(
          curve.points(curve instanceof Line ? 1 : Wall.CHORDS).stream().skip(1).toList());
    }
    return points;
  }

  private static BadInput breakThrough(String place, double x) {
    return new BadInput(
        place,
        "breaks through the outer surface at x = {}. Give a smaller bore, or end it under a larger diameter.",
        length(x));
  }

  private boolean sharp(int segment) {
    return changes(segment) && !steps.containsKey(segment);
  }

  private boolean changes(int segment) {
    return segment + 1 < layout.segments().size() && bore(segment) != bore(segment + 1);
  }

  private double bore(int segment) {
    return layout.segments().get(segment).bore();
  }

  private static String place(int segment) {
    return "segments[" + segment + "]";
  }
}
