package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;

/** Finds every section of a shaft that may be its weakest. */
final class ShaftNotches {
  static final String BORE_STEP = "bore step";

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
      double half = halfLength(feature);
      positions.addAll(List.of(feature.at() - half, feature.at(), feature.at() + half));
    }
    for (PlacedOutline cut : outline.cuts()) {
      positions.addAll(List.of(cut.from(), cut.to()));
      positions.addAll(cut.necks());
    }
    outline.boreSteps().forEach(step -> positions.addAll(List.of(step.from(), step.to())));
    return positions;
  }

  List<ShaftNotch> all(Notes notes) {
    List<ShaftNotch> sites = new ArrayList<>();
    outline.cuts().forEach(cut -> sites.add(turned(cut, cut.notch().name(), notes)));
    outline.boreSteps().forEach(step -> sites.add(turned(step, BORE_STEP, notes)));
    for (int i = 0; i < shaft.features().size(); i++) {
      if (shaft.features().get(i).notch() instanceof ConnectionNotch notch) {
        sites.add(tabulated("features[" + i + "]", shaft.features().get(i), notch, notes));
      }
    }
    sites.replaceAll(site -> site.labelled(shaft.labels()));
    warnOfOverlaps(sites, notes);
    loadPoints().forEach((node, key) -> sites.addAll(underLoad(node, key)));
    for (int segment = 0; segment < shaft.segments().size(); segment++) {
      sites.add(worstOf(segment));
      if (segment > 0
          && shaft.segments().get(segment - 1).boreStep() == null
          && shaft.segments().get(segment - 1).bore() != shaft.segments().get(segment).bore()) {
        sites.add(boreStep(segment - 1, notes.units()));
      }
    }
    return sites;
  }

  private static double halfLength(Feature feature) {
    return (feature.notch() instanceof CrossHole hole ? hole.holeDiameter() : feature.length()) / 2;
  }

  ShaftNotch turned(PlacedOutline cut, String name, Notes notes) {
    ShaftOutline.Window window = outline.window(cut, notes);
    return new ShaftNotch(
        new NotchResult.Place(cut.place(), name, cut.at(), cut.from(), cut.to(), null),
        cut.notch(),
        List.of(),
        cut.treatment(),
        window,
        ModelGaps.around(cut, window, shaft, duties, notes.units()),
        false);
  }

  private ShaftNotch tabulated(String key, Feature feature, ConnectionNotch notch, Notes notes) {
    double at = feature.at();
    double half = halfLength(feature);
    if (half == 0) {
      notes.warn(
          "no-length",
          "The {} at x = {} has no \"length\", so it is checked only at its centre.",
          Labels.named(notch.name(), shaft.labels().of(key)),
          Quantity.length(at));
    }
    NotchResult.Place place =
        new NotchResult.Place(key, notch.name(), at, at - half, at + half, null)
            .labelled(shaft.labels());
    Notes own = new Notes(notes.units());
    List<CheckedSection> sections =
        notch.accept(new ConnectionSections(place, layout, duties, own));
    List<Warning> unproven = Caveats.unproven(own.warnings());
    notes.addAll(
        own.warnings().stream().filter(one -> !unproven.contains(one)).toList(), own.assumed());
    return new ShaftNotch(place, sections, feature.treatment(), false).with(unproven);
  }

  private void warnOfOverlaps(List<ShaftNotch> sites, Notes notes) {
    List<ShaftNotch> ordered = new ArrayList<>(sites);
    ordered.sort(Comparator.comparingDouble(site -> site.place().from()));
    for (int i = 0; i < ordered.size(); i++) {
      NotchResult.Place one = ordered.get(i).place();
      for (ShaftNotch next : ordered.subList(i + 1, Math.min(ordered.size(), i + 4))) {
        boolean solvedTogether = ordered.get(i).window() != null && next.window() != null;
        if (!solvedTogether && next.place().from() < one.to() - layout.slack()) {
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

  /**
   * A sharp step in the bore has no finite stress; its plain sections stand in, and prove nothing.
   */
  private ShaftNotch boreStep(int left, UnitSystem units) {
    double x = layout.end(left);
    List<CheckedSection> sides =
        List.of(plain(left, grid.point(x, Side.LEFT)), plain(left + 1, grid.point(x, Side.RIGHT)));
    NotchResult.Place place =
        new NotchResult.Place("segments[" + left + "]", BORE_STEP, x, x, x, null);
    return new ShaftNotch(place, sides, Treatment.NONE, false)
        .with(ModelGaps.sharpBore(shaft, left, units));
  }

  private List<ShaftNotch> underLoad(int node, String key) {
    double x = grid.x(node);
    CheckedSection left = plain(layout.segmentAt(x, Side.LEFT), 2 * node);
    CheckedSection right = plain(layout.segmentAt(x, Side.RIGHT), 2 * node + 1);
    if (node == 0 || node == grid.size() - 1) {
      return List.of(plainSite(key, node == 0 ? right : left, null));
    }
    if (left.notch().equals(right.notch()) && left.loads().equals(right.loads())) {
      return List.of(plainSite(key, left, null));
    }
    return List.of(plainSite(key, left, Side.LEFT), plainSite(key, right, Side.RIGHT));
  }

  private ShaftNotch plainSite(String key, CheckedSection spot, @Nullable Side side) {
    double x = spot.places().bending().x();
    NotchResult.Place place = new NotchResult.Place(key, spot.notch().name(), x, x, x, side);
    return new ShaftNotch(place, List.of(spot), Treatment.NONE, false);
  }

  /** Under spread loads, and on a cone, the worst section lies at no load and no step. */
  private ShaftNotch worstOf(int segment) {
    double from = layout.start(segment);
    double to = layout.end(segment);
    int first = grid.point(from, Side.RIGHT);
    int last = Math.max(first, grid.point(to, Side.LEFT));
    List<CheckedSection> spots =
        Summits.of(duties, first, last, point -> section(segment, point)).stream()
            .map(point -> plain(segment, point))
            .toList();
    String name = spots.get(0).notch().name();
    NotchResult.Place place =
        new NotchResult.Place("segments[" + segment + "]", name, from, from, to, null);
    return new ShaftNotch(place, spots, Treatment.NONE, true);
  }

  private Section section(int segment, int point) {
    return outline.section(segment, grid.position(point));
  }

  private CheckedSection plain(int segment, int point) {
    Section section = section(segment, point);
    return CheckedSection.at(new PlainSection(section.diameter(), section.bore()), point, duties);
  }
}
