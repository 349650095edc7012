package org.shaftbench.design.internal.shaft.outline;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.mesh.internal.outline.Region;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Wall;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;

/** Cuts a length out of a shaft, with the real bore and with a flange that lies in it. */
final class ShapedWindow {
  /**
   * A step in the bore raises the stress outside within so many times √(radius × wall), the length
   * over which a tube's wall bends.
   */
  private static final double SHELL_LENGTHS = 1.5;

  /** No line is cut to less than this share of the reach. */
  private static final double SHORTEST = 0.02;

  private final Layout layout;
  private final Chain chain;
  private final BoreOutline.Run bore;
  private final PlacedOutline cut;
  private final boolean inside;
  private final double reach;

  /** How far beyond a step in the bore the outer surface is watched. */
  private final double spread;

  private double from;
  private double to;
  private boolean whole = true;

  /** Round an outer notch, or round a step of this bore. */
  ShapedWindow(
      Layout layout,
      Chain chain,
      BoreOutline.Run bore,
      PlacedOutline cut,
      boolean inside,
      double reach) {
    this.layout = layout;
    this.chain = chain;
    this.bore = bore;
    this.cut = cut;
    this.inside = inside;
    TurnedNotch notch = cut.notch();
    double diameter = notch.nominalDiameter();
    this.reach = reach;
    spread = inside ? SHELL_LENGTHS * Math.sqrt(diameter * (diameter - notch.bore())) / 2 : 0;
    from = Math.max(0, cut.from() - spread - reach);
    to = Math.min(layout.length(), cut.to() + spread + reach);
    takeNotchesWhole();
    stopAtThinParts();
  }

  /** Whether a rounded step of the bore or a flange lies in it. */
  boolean shaped() {
    return !bore.steps(from, to).isEmpty() || flange() != null;
  }

  /** False if it stops short, at a part too thin for the bore that continues past a sharp step. */
  boolean whole() {
    return whole;
  }

  /** The outer notch with the bore of its nominal section. */
  PlacedOutline withNominalBore() {
    if (bore.steps(from, to).isEmpty()) {
      return cut;
    }
    Wall wall =
        new Wall(
            BoreOutline.vertices(cut.curves()), BoreOutline.vertices(bore.curves(from, to, 0, 0)));
    double nominal = wall.nominalBore(cut.notch().nominalDiameter());
    double given = cut.notch().bore();
    return Math.abs(nominal - given) < layout.slack()
        ? cut
        : cut.with(
            cut.notch().withLengths((key, length) -> key.equals("bore") ? nominal : length),
            cut.curves());
  }

  ShaftOutline.Window window() {
    Outline.FlangeEnd flange = flange();
    boolean leftFace = flange != null && flange.left();
    boolean rightFace = flange != null && !flange.left();
    List<Curve> inner = bore.curves(from, to, leftFace ? 0 : reach / 4, rightFace ? 0 : reach / 4);
    List<Curve> curves = new ArrayList<>();
    List<Curve> plain = new ArrayList<>();
    List<PlacedOutline> neighbours = new ArrayList<>(bore.steps(from, to));
    for (Chain.Piece piece : chain.pieces()) {
      PlacedOutline other = piece.cut();
      if (other == null) {
        List<Curve> parts = parts(piece.curves().get(0));
        curves.addAll(parts);
        plain.addAll(parts);
      } else if (other.to() > from + layout.slack() && other.from() < to - layout.slack()) {
        curves.addAll(other.curves());
        neighbours.add(other);
      }
    }
    if (!rightFace) {
      Chain.levelling(curves.get(curves.size() - 1), reach, 2 * inner.get(0).at(0).r())
          .ifPresent(curves::add);
    }
    if (!leftFace) {
      Chain.levelling(curves.get(0).mirrored(0), reach, 2 * inner.get(inner.size() - 1).at(1).r())
          .ifPresent(arc -> curves.add(0, arc.mirrored(0)));
    }
    neighbours.removeIf(other -> other.curves().equals(cut.curves()));
    neighbours.sort(Comparator.comparingDouble(PlacedOutline::at));
    Outline outline =
        new Outline(
                curves,
                cut.notch().bore(),
                bore.steps(from, to).isEmpty() ? List.of() : inner,
                flange)
            .shifted(-cut.origin());
    if (inside) {
      return inBore(outline, curves, plain, inner.indexOf(cut.curves().get(0)), neighbours);
    }
    int count = cut.curves().size();
    int before = curves.indexOf(cut.curves().get(0));
    int first = cut.mirrored() ? curves.size() - before - count : before;
    return new ShaftOutline.Window(
        cut,
        cut.mirrored() ? outline.mirrored(0) : outline,
        first,
        first + count - 1,
        neighbours,
        cut.exact(),
        null);
  }

  /** The step is watched with the plain surface over it; a notch out there has its own solution. */
  private ShaftOutline.Window inBore(
      Outline outline,
      List<Curve> curves,
      List<Curve> plain,
      int firstInner,
      List<PlacedOutline> neighbours) {
    double margin = SHORTEST * reach;
    List<Curve> over =
        curves.stream()
            .filter(
                curve ->
                    curve.at(1).x() > cut.from() - spread + margin
                        && curve.at(0).x() < cut.to() + spread - margin)
            .toList();
    List<Curve> watched =
        over.stream().anyMatch(plain::contains)
            ? over.stream().filter(plain::contains).toList()
            : over;
    int first = curves.indexOf(watched.get(0));
    int last = curves.indexOf(watched.get(watched.size() - 1));
    List<Boundary> loop = new ArrayList<>();
    for (Boundary boundary :
        Regions.around(outline, first, last, firstInner, firstInner + cut.curves().size() - 1)
            .loop()) {
      if (boundary.name().equals(Regions.NOTCH)) {
        for (int i = first; i <= last; i++) {
          String name = watched.contains(curves.get(i)) ? Regions.NOTCH : Regions.RIGHT_NEIGHBOURS;
          loop.add(new Boundary(name, boundary.role(), outline.curves().subList(i, i + 1)));
        }
      } else {
        loop.add(boundary);
      }
    }
    PlacedOutline own =
        cut.with(cut.notch(), Stream.concat(watched.stream(), cut.curves().stream()).toList());
    return new ShaftOutline.Window(own, outline, first, last, neighbours, true, new Region(loop));
  }

  /** What of a cylinder or a cone lies in the window, split where watching starts and ends. */
  private List<Curve> parts(Curve line) {
    double start = line.at(0).x();
    double end = line.at(1).x();
    double shortest = SHORTEST * reach;
    double left = start < from - layout.slack() ? from : start;
    double right = end > to + layout.slack() ? to : end;
    if (right - left < Math.min(shortest, end - start)) {
      return List.of();
    }
    List<Point> points = new ArrayList<>(List.of(line.at((left - start) / (end - start))));
    for (double x : new double[] {cut.from() - spread, cut.to() + spread}) {
      if (inside && x > left + shortest && x < right - shortest) {
        points.add(line.at((x - start) / (end - start)));
      }
    }
    points.add(line.at((right - start) / (end - start)));
    return IntStream.range(1, points.size())
        .<Curve>mapToObj(i -> new Line(points.get(i - 1), points.get(i)))
        .toList();
  }

  /** One FE model has one flange: the nearer. */
  private Outline.@Nullable FlangeEnd flange() {
    Flange left = from <= layout.slack() ? bolts(0, Side.LEFT) : null;
    Flange right =
        to >= layout.length() - layout.slack()
            ? bolts(layout.segments().size() - 1, Side.RIGHT)
            : null;
    if (left != null && (right == null || cut.from() < layout.length() - cut.to())) {
      return new Outline.FlangeEnd(left, true);
    }
    return right == null ? null : new Outline.FlangeEnd(right, false);
  }

  private @Nullable Flange bolts(int segment, Side side) {
    Flange bolts = layout.segments().get(segment).flange();
    return bolts != null && bolts.inside() > bore.beyond(side) ? bolts : null;
  }

  /** Each round takes in a further notch, or is the last. */
  private void takeNotchesWhole() {
    List<PlacedOutline> all = new ArrayList<>(bore.steps(0, layout.length()));
    chain.pieces().stream().map(Chain.Piece::cut).filter(Objects::nonNull).forEach(all::add);
    for (double width = 0; width < to - from; ) {
      width = to - from;
      for (PlacedOutline other : all) {
        double left = other.from();
        double right = other.to();
        if (right > from + layout.slack() && left < to - layout.slack()) {
          from = Math.min(from, left);
          to = Math.max(to, right);
        }
      }
    }
  }

  private void stopAtThinParts() {
    for (Chain.Piece piece : chain.pieces()) {
      double start = piece.curves().get(0).at(0).x();
      double end = piece.curves().get(piece.curves().size() - 1).at(1).x();
      if (end > from && end < cut.from() + layout.slack() && thin(piece, Side.LEFT)) {
        from = end;
        whole = false;
      } else if (start < to && start > cut.to() - layout.slack() && thin(piece, Side.RIGHT)) {
        to = start;
        whole = false;
      }
    }
  }

  private boolean thin(Chain.Piece piece, Side side) {
    return PlacedOutline.points(piece.curves())
        .filter(point -> side == Side.LEFT ? point.x() < bore.from() : point.x() > bore.to())
        .anyMatch(point -> 2 * point.r() <= Chain.LEAST_WALL * bore.beyond(side));
  }
}
