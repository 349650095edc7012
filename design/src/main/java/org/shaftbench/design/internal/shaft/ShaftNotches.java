package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.ConnectionVisitor;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;

/** Finds every section of a shaft that may be its weakest. */
final class ShaftNotches {
  private final Shaft shaft;
  private final Layout layout;
  private final ShaftOutline outline;
  private final List<DutyResult> duties;
  private final Grid grid;

  ShaftNotches(Shaft shaft, ShaftOutline outline, List<DutyResult> duties) {
    this.shaft = shaft;
    this.outline = outline;
    this.duties = duties;
    layout = shaft.layout();
    grid = duties.get(0).diagrams().grid();
  }

  /** The positions, beyond its steps and loads, at which the beam needs nodes. */
  static List<Double> positions(Shaft shaft, ShaftOutline outline) {
    List<Double> positions = new ArrayList<>();
    for (Feature feature : shaft.features()) {
      double half = feature.length() / 2;
      positions.addAll(List.of(feature.at() - half, feature.at(), feature.at() + half));
    }
    for (PlacedOutline cut : outline.cuts()) {
      if (isLong(cut)) {
        positions.addAll(List.of(cut.from(), cut.to()));
      }
    }
    return positions;
  }

  List<ShaftNotch> all(Notes notes) {
    List<ShaftNotch> sites = new ArrayList<>();
    outline.cuts().forEach(cut -> sites.add(turned(cut, notes)));
    for (int i = 0; i < shaft.features().size(); i++) {
      if (shaft.features().get(i).notch() instanceof ConnectionNotch notch) {
        sites.add(tabulated("features[" + i + "]", shaft.features().get(i), notch, notes));
      }
    }
    warnOfOverlaps(sites, notes);
    loadPoints().forEach((node, key) -> sites.addAll(underLoad(node, key)));
    for (int segment = 0; segment < shaft.segments().size(); segment++) {
      sites.add(worstOf(segment));
    }
    return sites;
  }

  /** A fillet takes the loads at its step, as the books do; a long notch cannot. */
  private static boolean isLong(PlacedOutline cut) {

    return cut.to() - cut.from() > cut.notch().nominalDiameter() * (cut.notch().isStep() ? 1 : 0.5);
  }

  private ShaftNotch turned(PlacedOutline cut, Notes notes) {
    List<CheckedSection> spots = new ArrayList<>();
    for (Side side : Side.values()) {
      spots.add(CheckedSection.at(cut.notch(), grid.point(cut.at(), side)));
    }
    if (isLong(cut)) {
      int first = grid.point(cut.from(), Side.RIGHT);
      int last = grid.point(cut.to(), Side.LEFT);
      summits(first, last, point -> new Section(cut.notch().nominalDiameter(), cut.notch().bore()))
          .forEach(point -> spots.add(CheckedSection.at(cut.notch(), point)));
    }
    return new ShaftNotch(
        new NotchResult.Place(
            cut.place(), cut.notch().name(), cut.at(), cut.from(), cut.to(), null),
        spots,
        cut.treatment(),
        outline.window(cut, notes),
        false);
  }

  /** At both ends and at the largest moment, each under the full torque. */
  private ShaftNotch tabulated(String key, Feature feature, ConnectionNotch notch, Notes notes) {
    double from = feature.at() - feature.length() / 2;
    double to = feature.at() + feature.length() / 2;
    double half = notch instanceof CrossHole hole ? hole.holeDiameter() / 2 : 0;
    if (feature.length() == 0 && half == 0) {
      notes.warn(
          "no-length",
          "The {} at x = {} has no \"length\", so it is checked only at its centre.",
          notch.name(),
          Quantity.length(feature.at()));
    }
    int first = grid.point(from, Side.LEFT);
    int last = grid.point(to, Side.RIGHT);
    int own = layout.segmentAt(feature.at());
    List<CheckedSection> spots = new ArrayList<>();
    for (int point : along(own, first, last)) {
      spots.add(new CheckedSection(resized(notch, section(own, point)), point, first, last));
    }
    // A hub does not grip a thinner segment under its overhang, but a cutter does notch it.
    List<CheckedSection> beyond =
        notch instanceof PressFit ? List.of() : onThinner(notch, own, first, last);
    if (!beyond.isEmpty()) {
      notes.warn(
          "crosses-step",
          "The {} at x = {} runs from {} to {}, onto a thinner segment, and is checked on that"
              + " diameter too. If it ends at the step, shorten or move it: \"at\" is its centre.",
          notch.name(),
          Quantity.length(feature.at()),
          Quantity.length(from),
          Quantity.length(to));
    }
    spots.addAll(beyond);
    return new ShaftNotch(
        new NotchResult.Place(key, notch.name(), feature.at(), from - half, to + half, null),
        spots,
        feature.treatment(),
        null,
        false);
  }

  /** Both ends of a stretch of a segment and its summits, each from the left and the right. */
  private NavigableSet<Integer> along(int segment, int first, int last) {
    List<Integer> found = new ArrayList<>(List.of(first, last));
    found.addAll(summits(first, last, point -> section(segment, point)));
    NavigableSet<Integer> points = new TreeSet<>();
    for (int point : found) {
      for (Side side : Side.values()) {
        points.add(grid.point(grid.position(point), side));
      }
    }
    return points.subSet(first, true, last, true);
  }

  /** The sections of a feature that lie in other segments than its own, and are weaker. */
  private List<CheckedSection> onThinner(ConnectionNotch notch, int own, int first, int last) {
    double from = grid.position(first);
    double to = grid.position(last);
    List<CheckedSection> spots = new ArrayList<>();
    for (int i = layout.segmentAt(from, Side.RIGHT); i <= layout.segmentAt(to, Side.LEFT); i++) {
      int start = Math.max(first, grid.point(layout.start(i), Side.RIGHT));
      int end = Math.min(last, grid.point(layout.end(i), Side.LEFT));
      if (i == own || start >= end) {
        continue;
      }
      for (int point : along(i, start, end)) {
        Section there = section(i, point);
        if (there.modulus(Load.BENDING) < section(own, point).modulus(Load.BENDING)) {
          spots.add(new CheckedSection(resized(notch, there), point, first, last));
        }
      }
    }
    return spots;
  }

  /** On a cone, the diameter differs from one end of a feature to the other. */
  private static Notch resized(ConnectionNotch notch, Section section) {
    double diameter = section.diameter();
    return notch.accept(
        new ConnectionVisitor<Notch>() {
          @Override
          public Notch keyseat(Keyseat seat) {
            return new Keyseat(
                diameter, seat.radius(), seat.length(), seat.count(), seat.form(), section.bore());
          }

          @Override
          public Notch crossHole(CrossHole hole) {
            return hole;
          }

          @Override
          public Notch pressFit(PressFit fit) {
            return new PressFit(diameter, fit.bore());
          }

          @Override
          public Notch spline(Spline spline) {
            return new Spline(diameter, spline.form(), section.bore());
          }
        });
  }

  private void warnOfOverlaps(List<ShaftNotch> sites, Notes notes) {
    List<ShaftNotch> ordered = new ArrayList<>(sites);
    ordered.sort(Comparator.comparingDouble(site -> site.place().from()));
    for (int i = 0; i < ordered.size(); i++) {
      NotchResult.Place one = ordered.get(i).place();
      for (ShaftNotch next : ordered.subList(i + 1, Math.min(ordered.size(), i + 4))) {
        if (next.place().from() < one.to() - layout.slack()) {
          notes.warn(
              "notches-overlap",
              "The {} overlaps the {}. Each is checked without the other, and together they are"
                  + " worse than either.",
              one.describe(notes.units()),
              next.place().describe(notes.units()));
        }
      }
    }
  }

  /** The nodes at which a force acts, each with the path of the first that does. */
  private Map<Integer, String> loadPoints() {
    Map<Integer, String> nodes = new TreeMap<>();
    for (LoadCase duty : shaft.loadCases()) {
      duty.gears().forEach(gear -> nodes.putIfAbsent(grid.node(gear.at()), gear.place()));
      duty.forces().forEach(force -> nodes.putIfAbsent(grid.node(force.at()), force.place()));
    }
    for (int i = 0; i < shaft.masses().size(); i++) {
      nodes.putIfAbsent(grid.node(shaft.masses().get(i).at()), "masses[" + i + "]");
    }
    for (int i = 0; i < shaft.bearings().size(); i++) {
      nodes.putIfAbsent(grid.node(shaft.bearings().get(i).at()), "bearings[" + i + "]");
    }
    return nodes;
  }

  private List<ShaftNotch> underLoad(int node, String key) {
    double x = grid.x(node);
    CheckedSection left = plain(layout.segmentAt(x, Side.LEFT), 2 * node);
    CheckedSection right = plain(layout.segmentAt(x, Side.RIGHT), 2 * node + 1);
    if (node == 0 || node == grid.size() - 1) {
      return List.of(plainSite(key, node == 0 ? right : left, null));
    }
    if (left.notch().equals(right.notch())
        && duties.stream().allMatch(duty -> left.loads(duty).equals(right.loads(duty)))) {
      return List.of(plainSite(key, left, null));
    }
    return List.of(plainSite(key, left, Side.LEFT), plainSite(key, right, Side.RIGHT));
  }

  private ShaftNotch plainSite(String key, CheckedSection spot, @Nullable Side side) {
    double x = grid.position(spot.point());
    NotchResult.Place place = new NotchResult.Place(key, spot.notch().name(), x, x, x, side);
    return new ShaftNotch(place, List.of(spot), Treatment.NONE, null, false);
  }

  /** Under spread loads, and on a cone, the worst section lies at no load and no step. */
  private ShaftNotch worstOf(int segment) {
    double from = layout.start(segment);
    double to = layout.end(segment);
    int first = grid.point(from, Side.RIGHT);
    int last = Math.max(first, grid.point(to, Side.LEFT));
    List<CheckedSection> spots =
        summits(first, last, point -> section(segment, point)).stream()
            .map(point -> plain(segment, point))
            .toList();
    String name = spots.get(0).notch().name();
    NotchResult.Place place =
        new NotchResult.Place("segments[" + segment + "]", name, from, from, to, null);
    return new ShaftNotch(place, spots, Treatment.NONE, null, true);
  }

  /**
   * For each load case, the points with the largest bending stress, and with the largest von Mises
   * stress for a few weights of torque against bending: the fatigue criteria lie between them.
   */
  private Set<Integer> summits(int first, int last, IntFunction<Section> sectionAt) {
    Set<Integer> points = new LinkedHashSet<>();
    for (DutyResult duty : duties) {
      Diagrams diagrams = duty.diagrams();
      for (double weight : new double[] {0, 0.25, 0.5, 1}) {
        points.add(
            CheckedSection.highest(
                first, last, i -> stress(diagrams, i, sectionAt.apply(i), weight)));
      }
      if (!duty.rotating()) {
        IntToDoubleFunction alternating =
            i -> diagrams.standingMoment(i).amplitude() / sectionAt.apply(i).modulus(Load.BENDING);
        points.add(CheckedSection.highest(first, last, alternating));
      }
    }
    return points;
  }

  private static double stress(Diagrams diagrams, int point, Section section, double weight) {
    double bending = diagrams.peak(Bend.MOMENT, point) * section.unitVonMises(Load.BENDING);
    double axial = diagrams.axial(point).largest() * section.unitVonMises(Load.AXIAL);
    double torsion = diagrams.torque(point).largest() * section.unitVonMises(Load.TORSION);
    return Math.hypot(bending + weight * axial, weight * torsion);
  }

  private Section section(int segment, int point) {
    return new Section(
        layout.diameter(segment, grid.position(point)), shaft.segments().get(segment).bore());
  }

  private CheckedSection plain(int segment, int point) {
    Section section = section(segment, point);
    return CheckedSection.at(new PlainSection(section.diameter(), section.bore()), point);
  }
}
