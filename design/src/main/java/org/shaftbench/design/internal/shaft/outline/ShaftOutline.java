package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.curve.Arc;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;

/**
 * The outer surface of a shaft with all its turned notches, and each of them among its neighbours.
 */
public final class ShaftOutline {
  /** A plain piece shorter than this share of its radius is left out. */
  private static final double NEGLIGIBLE = 1e-7;

  /** A turn to the inside under this, in radians, is no corner. */
  private static final double SMOOTH = 1e-5;

  /** The bits of a notch's size to which its own x is kept: about eleven digits. */
  private static final int OWN_X_BITS = 37;

  private final Layout layout;
  private final List<PlacedOutline> cuts = new ArrayList<>();
  private final Map<String, Integer> pieceOf = new HashMap<>();
  private final NavigableMap<Double, PlacedOutline> byStart = new TreeMap<>();
  private final Chain chain;
  private final Chain image;
  private final BoreOutline bore;

  /** Whether some step of the bore is rounded, or an end has a flange. */
  private final boolean shaped;

  private final Map<String, BoreOutline.Run> boreOf = new HashMap<>();

  /**
   * A notch with its surroundings, in the notch's own x.
   *
   * @param first the first of the outline's curves that is the notch's own
   * @param exact whether its own curves are those of the notch that stands for it
   * @param inBore for a step in the bore, its region; its own curves are then all that are watched
   */
  public record Window(
      PlacedOutline own,
      Outline outline,
      int first,
      int last,
      List<PlacedOutline> neighbours,
      boolean exact,
      @Nullable Region inBore) {
    /** Whether nothing but plain cylinders lies within reach. */
    public boolean alone() {
      return exact
          && last - first + 1 == outline.curves().size()
          && outline.inner().isEmpty()
          && outline.flange() == null;
    }

    /** Whether the loads enter through a flange at this end of the shaft. */
    public boolean bolted(Side end) {
      Outline.FlangeEnd flange = outline.flange();
      return flange != null && (flange.left() != own.mirrored()) == (end == Side.LEFT);
    }

    /** The same with a plain cylinder in place of any flange's face. */
    public Window unbolted() {
      return new Window(
          own,
          new Outline(outline.curves(), outline.bore(), outline.inner(), null),
          first,
          last,
          neighbours,
          exact,
          inBore);
    }

    /** Its factors without any hub. */
    public FeFactors factors(double poisson, Engine engine) {
      return alone()
          ? engine.factors(own.notch(), poisson)
          : engine.factors(problem(own.notch(), poisson, engine.tolerance()));
    }

    public FeProblem problem(TurnedNotch notch, double poisson, double tolerance) {
      if (inBore != null) {
        Section nominal = new Section(notch.nominalDiameter(), notch.bore());
        return new FeProblem(
            inBore, poisson, nominal, Set.of(Regions.NOTCH, Regions.BORE_NOTCH), tolerance);
      }
      return alone()
          ? FeProblem.of(notch, poisson, tolerance)
          : new FeProblem(outline, notch.nominalDiameter(), poisson, tolerance, first, last);
    }
  }

  /** Refuses sharp inside corners and notches that overlap, at a place inside the shaft. */
  public ShaftOutline(Shaft shaft, Notes notes) {
    layout = shaft.layout();
    int last = shaft.segments().size() - 1;
    for (int i = 0; i < last; i++) {
      new StepCuts(layout, i).draw(notes).ifPresent(cuts::add);
    }
    if (shaft.segments().get(last).transition() != null) {
      notes.warn(
          "unused-fillet",
          "shaft.segments[{}] is the last, so its fillet is not used. A fillet belongs to the"
              + " segment on the left of its step.",
          last);
    }
    for (int i = 0; i < shaft.features().size(); i++) {
      if (shaft.features().get(i).notch() instanceof Groove groove) {
        cuts.add(GrooveCuts.draw(layout, "features[" + i + "]", shaft.features().get(i), groove));
      }
    }
    cuts.sort(Comparator.comparingDouble(cut -> cut.start().x() + cut.end().x()));
    cuts.forEach(cut -> byStart.put(cut.from(), cut));
    chain = join();
    image = chain.mirrored();
    bore = new BoreOutline(layout, curves(), notes);
    shaped = requireFlanges() || !bore.steps().isEmpty();
    if (shaped) {
      cuts.forEach(cut -> boreOf.put(cut.place(), bore.run(bore.segmentOf(cut))));
      cuts.replaceAll(cut -> around(cut, cut.notch().largeDiameter()).withNominalBore());
    }
  }

  /** The surface from the left end to the right, without the end faces. */
  public List<Curve> curves() {
    return chain.pieces().stream().flatMap(piece -> piece.curves().stream()).toList();
  }

  /** The same as points close enough to draw it by. */
  public List<Point> points() {
    return BoreOutline.polyline(curves());
  }

  /** The inner surface from the right end to the left; where the shaft is solid, the axis. */
  public List<Curve> boreCurves() {
    return bore.curves();
  }

  /** The same as points. */
  public List<Point> borePoints() {
    return BoreOutline.polyline(boreCurves());
  }

  /** The rounded steps of the bore, from left to right. */
  public List<PlacedOutline> boreSteps() {
    return bore.steps();
  }

  /**
   * A segment's plain section at x, with the metal that a fillet or a sloping face adds to it, and
   * without what a long groove or profile takes.
   */
  public Section section(int segment, double x) {
    double drawn = layout.diameter(segment, x);
    Map.Entry<Double, PlacedOutline> near = byStart.floorEntry(x + layout.slack());
    double real = near == null ? 0 : near.getValue().diameter(x, layout.slack());
    boolean necked =
        near != null && real > 0 && real < drawn * (1 - NEGLIGIBLE) && near.getValue().isLong();
    return new Section(
        necked || real > drawn * (1 + NEGLIGIBLE) ? real : drawn,
        layout.segments().get(segment).bore());
  }

  /** The turned notches, from left to right. */
  public List<PlacedOutline> cuts() {
    return List.copyOf(cuts);
  }

  /** The notch with all that lies within one large diameter on either side. */
  public Window window(PlacedOutline cut, Notes notes) {
    return window(cut, cut.notch().largeDiameter(), notes);
  }

  /** The same with all that lies within another reach. */
  public Window window(PlacedOutline cut, double reach, Notes notes) {
    ShapedWindow around = shaped ? around(cut, reach) : null;
    if (around == null || !around.shaped()) {
      return overPlainBore(cut, reach, notes);
    }
    if (!around.whole()) {
      leftOut(cut, notes);
    }
    return around.window();
  }

  private ShapedWindow around(PlacedOutline cut, double reach) {
    return bore.steps().contains(cut)
        ? new ShapedWindow(
            layout, chain, bore.run(layout.segmentAt(cut.at(), Side.LEFT)), cut, true, reach)
        : new ShapedWindow(
            layout, chain, Objects.requireNonNull(boreOf.get(cut.place())), cut, false, reach);
  }

  private static void leftOut(PlacedOutline cut, Notes notes) {
    notes.warn(
        "neighbour-left-out",
        "A neighbour of the notch at x = {} is thinner than that notch's bore, and is left out of its FE model.",
        Quantity.length(cut.at()));
  }

  /** Whether there is a flange. Refuses one that is not on an end's face. */
  private boolean requireFlanges() {
    List<Segment> segments = layout.segments();
    for (int i = 0; i < segments.size(); i++) {
      Segment segment = segments.get(i);
      Flange bolts = segment.flange();
      if (bolts != null && (i == 0) == (i == segments.size() - 1)) {
        throw new BadInput(
            "segments[" + i + "].flange",
            i == 0
                ? "could be at either end of the only segment. Split the segment in two."
                : "lies at no end of the shaft. Give it to the first or the last segment.");
      }
      try {
        if (bolts != null) {
          bolts.requireOn(segment.bore(), i == 0 ? segment.diameter() : segment.endDiameter());
        }
      } catch (BadInput fault) {
        throw fault.under("segments[" + i + "]");
      }
    }
    return segments.stream().anyMatch(segment -> segment.flange() != null);
  }

  private Window overPlainBore(PlacedOutline cut, double reach, Notes notes) {
    int index = Objects.requireNonNull(pieceOf.get(cut.place()));
    double bore = cut.notch().bore();
    Chain.Flank right = chain.flank(index, reach, bore);
    Chain.Flank left = image.flank(chain.pieces().size() - 1 - index, reach, bore);
    if (!left.whole() || !right.whole()) {
      leftOut(cut, notes);
    }
    List<Curve> curves = new ArrayList<>();
    if (!left.curves().isEmpty()) {
      curves.addAll(new Outline(left.curves(), bore).mirrored(0).curves());
    }
    curves.addAll(cut.curves());
    curves.addAll(right.curves());
    Outline outline =
        new Outline(
            curves.stream().map(curve -> inOwnX(curve, cut.origin(), reach)).toList(), bore);
    int first = (cut.mirrored() ? right : left).curves().size();
    return new Window(
        cut,
        cut.mirrored() ? outline.mirrored(0) : outline,
        first,
        first + cut.curves().size() - 1,
        Stream.concat(left.neighbours().stream(), right.neighbours().stream())
            .sorted(Comparator.comparingDouble(PlacedOutline::at))
            .toList(),
        cut.exact(),
        null);
  }

  /**
   * A curve in a notch's own x, without the rounding noise of the notch's place along the shaft. A
   * notch that has only moved is then the same problem, and is not solved again.
   */
  private static Curve inOwnX(Curve curve, double origin, double size) {
    double quantum = Math.scalb(1.0, Math.getExponent(size) - OWN_X_BITS);
    UnaryOperator<Point> moved =
        point -> new Point(quantum * Math.rint((point.x() - origin) / quantum) + 0.0, point.r());
    if (curve instanceof Line line) {
      return new Line(moved.apply(line.from()), moved.apply(line.to()));
    }
    return curve instanceof Arc arc
        ? new Arc(moved.apply(arc.centre()), arc.radius(), arc.startAngle(), arc.sweep())
        : curve.shifted(-origin);
  }

  private Chain join() {
    List<Chain.Piece> pieces = new ArrayList<>();
    Point here = new Point(0, layout.diameter(0, 0) / 2);
    for (int i = 0; i < cuts.size(); i++) {
      PlacedOutline cut = cuts.get(i);
      if (i > 0) {
        requireApart(cuts.get(i - 1), cut);
      }
      plain(here, cut.start(), pieces);
      pieceOf.put(cut.place(), pieces.size());
      pieces.add(new Chain.Piece(cut.curves(), cut));
      here = cut.end();
    }
    double end = layout.length();
    plain(here, new Point(end, layout.diameter(layout.segmentAt(end), end) / 2), pieces);
    for (int i = 1; i < pieces.size(); i++) {
      requireSmooth(pieces.get(i - 1), pieces.get(i));
    }
    return new Chain(pieces);
  }

  /** Adds the cylinders and cones between two points, with a vertex at each outside corner. */
  private void plain(Point from, Point to, List<Chain.Piece> pieces) {
    List<Point> vertices = new ArrayList<>();
    int last = layout.segmentAt(to.x(), Side.LEFT);
    for (int i = layout.segmentAt(from.x(), Side.RIGHT); i < last; i++) {
      if (layout.segments().get(i).taper() != layout.segments().get(i + 1).taper()) {
        vertices.add(new Point(layout.end(i), layout.segments().get(i).endDiameter() / 2));
      }
    }
    vertices.add(to);
    Point here = from;
    for (Point next : vertices) {
      if (next.x() - here.x() > Math.max(NEGLIGIBLE * here.r(), layout.slack())) {
        pieces.add(new Chain.Piece(List.of(new Line(here, next)), null));
        here = next;
      }
    }
  }

  private void requireApart(PlacedOutline left, PlacedOutline right) {
    if (left.to() > right.from() + layout.slack()) {
      boolean blameLeft = left.place().startsWith("features");
      PlacedOutline blamed = blameLeft ? left : right;
      PlacedOutline other = blameLeft ? right : left;
      throw new BadInput(
          blamed.place(),
          "its notch, from x = {} to {}, overlaps that of {}, from {} to {}. Move them apart, give"
              + " smaller radii, or draw both as one profile.",
          Quantity.length(blamed.from()),
          Quantity.length(blamed.to()),
          other.place(),
          Quantity.length(other.from()),
          Quantity.length(other.to()));
    }
  }

  private static void requireSmooth(Chain.Piece left, Chain.Piece right) {
    Curve before = left.curves().get(left.curves().size() - 1);
    PlacedOutline cut = left.cut() != null ? left.cut() : right.cut();
    if (cut != null && before.derivative(1).angleTo(right.curves().get(0).derivative(0)) > SMOOTH) {
      throw new BadInput(
          cut.place(),
          "its notch meets the surface beside it in a sharp inside corner at x = {}, which has no"
              + " finite Kt. Put a short cylinder between them, or draw both as one profile.",
          Quantity.length(before.at(1).x()));
    }
  }
}
