package org.shaftbench.design.internal.shaft;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.notch.ConnectionVisitor;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Side;

/** The sections at which a keyseat, a hole, a press fit or a spline may be weakest. */
record ConnectionSections(
    NotchResult.Place place, Layout layout, List<DutyResult> duties, Notes notes)
    implements ConnectionVisitor<List<CheckedSection>> {
  @Override
  public List<CheckedSection> keyseat(Keyseat seat) {
    return milled(
        there ->
            new Keyseat(
                there.diameter(),
                seat.radius(),
                seat.length(),
                seat.count(),
                seat.form(),
                there.bore(),
                seat.cut()));
  }

  @Override
  public List<CheckedSection> spline(Spline spline) {
    Double root = spline.rootDiameter();
    if (root == null) {
      notes.warn(
          "spline-root",
          "The spline's teeth carry none of the shaft's stress, but it was checked on its outer diameter. Give shaft.{}.rootDiameter.",
          place.key());
    }
    return milled(
        there ->
            new Spline(
                there.diameter(),
                root == null ? null : Double.valueOf(Math.min(root, there.diameter())),
                spline.form(),
                there.bore()));
  }

  /** At its centre, on the worse side of any load that enters within it. */
  @Override
  public List<CheckedSection> crossHole(CrossHole hole) {
    SurfacePlace centre =
        new SurfacePlace(place.at(), hole.diameter(), SurfacePlace.Surface.OUTER, 0);
    return new EquivalentLoads(hole, place.from(), place.to(), duties)
        .sections(
            List.of(
                new EquivalentLoads.Point(centre, hole.holeDiameter(), PerLoad.of(load -> 1.0))));
  }

  /** At its edges, where it frets. A hub does not grip a thinner segment under its overhang. */
  @Override
  public List<CheckedSection> pressFit(PressFit fit) {
    int own = layout.segmentAt(place.at());
    List<Double> edges = new ArrayList<>();
    for (Side side : Side.values()) {
      double edge = side == Side.LEFT ? place.from() : place.to();
      double onSeat = Math.max(layout.surfaceStart(own), Math.min(layout.surfaceEnd(own), edge));
      boolean overhangs =
          layout.diameter(layout.segmentAt(edge), edge) < layout.diameter(own, edge);
      edges.add(overhangs ? onSeat : edge);
    }
    return sections(
        own,
        edges.stream()
            .flatMap(x -> Stream.of(Side.values()).map(side -> grid().point(x, side)))
            .toList(),
        there -> new PressFit(there.diameter(), fit.bore()));
  }

  /** At both ends and at the largest moment; a cutter notches a thinner segment too. */
  private List<CheckedSection> milled(Function<Section, Notch> notch) {
    int own = layout.segmentAt(place.at());
    List<CheckedSection> sections =
        new ArrayList<>(sections(own, along(own, first(), last()), notch));
    int onOwn = sections.size();
    for (int i = layout.segmentAt(place.from(), Side.RIGHT);
        i <= layout.segmentAt(place.to(), Side.LEFT);
        i++) {
      int start = Math.max(first(), grid().point(layout.start(i), Side.RIGHT));
      int end = Math.min(last(), grid().point(layout.end(i), Side.LEFT));
      int other = i;
      if (other != own && start < end) {
        sections.addAll(
            sections(
                other,
                along(other, start, end).stream()
                    .filter(point -> modulus(other, point) < modulus(own, point) * (1 - 1e-9))
                    .toList(),
                notch));
      }
    }
    if (sections.size() > onOwn) {
      notes.warn(
          "crosses-step",
          "The {} at x = {} runs from {} to {}, onto a thinner segment, and is checked on that"
              + " diameter too. If it ends at the step, shorten or move it: \"at\" is its centre.",
          Labels.named(place.name(), place.label()),
          length(place.at()),
          length(place.from()),
          length(place.to()));
    }
    return sections;
  }

  /** Each under the feature's full torque, and on a cone at its own diameter. */
  private List<CheckedSection> sections(
      int segment, Collection<Integer> points, Function<Section, Notch> notch) {
    return points.stream()
        .map(
            point ->
                CheckedSection.along(
                    notch.apply(section(segment, point)), point, first(), last(), duties))
        .toList();
  }

  /** Both ends of a stretch of a segment and its summits, each from the left and the right. */
  private Set<Integer> along(int segment, int first, int last) {
    List<Integer> found = new ArrayList<>(List.of(first, last));
    found.addAll(Summits.of(duties, first, last, point -> section(segment, point)));
    NavigableSet<Integer> points = new TreeSet<>();
    for (int point : found) {
      for (Side side : Side.values()) {
        points.add(grid().point(grid().position(point), side));
      }
    }
    return points.subSet(first, true, last, true);
  }

  private double modulus(int segment, int point) {
    return section(segment, point).modulus(Load.BENDING);
  }

  private Section section(int segment, int point) {
    return new Section(
        layout.diameter(segment, grid().position(point)), layout.segments().get(segment).bore());
  }

  private int first() {
    return grid().point(place.from(), Side.LEFT);
  }

  private int last() {
    return grid().point(place.to(), Side.RIGHT);
  }

  private Grid grid() {
    return duties.get(0).diagrams().grid();
  }
}
