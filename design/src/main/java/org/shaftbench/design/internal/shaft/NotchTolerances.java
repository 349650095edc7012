package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;
import org.shaftbench.model.internal.shaft.Side;

/** Picks those of a shaft's tolerances that bear on one of its notches. */
final class NotchTolerances {
  private final Layout layout;
  private final NavigableMap<String, DrawingTolerance> byPath = new TreeMap<>();

  NotchTolerances(Shaft shaft, List<DrawingTolerance> all) {
    layout = shaft.layout();
    all.forEach(tolerance -> byPath.put(tolerance.key(), tolerance));
  }

  /** A turned notch's are named by their paths in the shaft, and any other's by its own keys. */
  List<DrawingTolerance> of(ShaftNotch site) {
    ShaftOutline.Window window = site.window();
    return window == null ? ofSections(site) : ofTurned(window);
  }

  private List<DrawingTolerance> ofTurned(ShaftOutline.Window window) {
    PlacedOutline cut = window.own();
    boolean feature = cut.place().startsWith("features");
    int left = feature ? layout.segmentAt(cut.at()) : layout.segmentAt(cut.at(), Side.LEFT);
    int right = feature ? left : left + 1;
    Segment one = layout.segments().get(left);
    Segment other = layout.segments().get(right);
    List<DrawingTolerance> found = new ArrayList<>();
    addPair(
        path(left, one.taper() == 0 ? "diameter" : "endDiameter"),
        path(right, "diameter"),
        feature || ShaftLengths.isLevel(one, other),
        found);
    addPair(path(left, "bore"), path(right, "bore"), one.bore() == other.bore(), found);
    if (window.inBore() == null) {
      (feature ? Stream.of("") : Stream.of("fillet.", "undercut.", "profile."))
          .forEach(shape -> found.addAll(under(cut.place() + "." + shape)));
    }
    return found;
  }

  /** Two segments that share a diameter move as one, through both their tolerances. */
  private void addPair(String one, String other, boolean shared, List<DrawingTolerance> found) {
    if (shared) {
      widest(byPath.containsKey(one) ? one : other, Stream.of(one, other)).ifPresent(found::add);
    } else {
      Stream.of(one, other).map(byPath::get).filter(Objects::nonNull).forEach(found::add);
    }
  }

  private List<DrawingTolerance> ofSections(ShaftNotch site) {
    Set<Integer> segments = new TreeSet<>();
    for (CheckedSection spot : site.sections()) {
      double x = spot.places().bending().x();
      int left = layout.segmentAt(x, Side.LEFT);
      int right = layout.segmentAt(x, Side.RIGHT);
      double diameter = spot.notch().nominalDiameter();
      double nearer =
          Math.abs(layout.diameter(right, x) - diameter)
              - Math.abs(layout.diameter(left, x) - diameter);
      segments.addAll(nearer == 0 ? List.of(left, right) : List.of(nearer > 0 ? left : right));
    }
    List<DrawingTolerance> found = new ArrayList<>();
    widest(
            "diameter",
            segments.stream().flatMap(i -> Stream.of(path(i, "diameter"), path(i, "endDiameter"))))
        .ifPresent(found::add);
    widest("bore", segments.stream().map(i -> path(i, "bore")))
        .filter(bore -> site.sections().stream().allMatch(spot -> spot.notch().bore() > 0))
        .ifPresent(found::add);
    String own = site.place().key() + ".";
    if (own.startsWith("features")) {
      under(own)
          .forEach(
              one ->
                  found.add(
                      new DrawingTolerance(
                          one.key().substring(own.length()), one.lower(), one.upper())));
    }
    return found;
  }

  /** The band that holds all those at some paths, under a key. */
  private Optional<DrawingTolerance> widest(String key, Stream<String> paths) {
    return paths
        .map(byPath::get)
        .filter(Objects::nonNull)
        .map(one -> new DrawingTolerance(key, one.lower(), one.upper()))
        .reduce(
            (one, other) ->
                new DrawingTolerance(
                    key,
                    Math.min(one.lower(), other.lower()),
                    Math.max(one.upper(), other.upper())));
  }

  private Collection<DrawingTolerance> under(String prefix) {
    return byPath.subMap(prefix, prefix + Character.MAX_VALUE).values();
  }

  private static String path(int segment, String key) {
    return "segments[" + segment + "]." + key;
  }
}
