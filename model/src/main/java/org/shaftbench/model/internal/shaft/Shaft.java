package org.shaftbench.model.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * A whole shaft: its outline, supports and duties. x runs from the left end; x, y and z are
 * right-handed, and gravity acts along −y. What the case leaves out is null.
 *
 * @param loadCases at least one; a shaft with a single duty has one without a name
 * @param stations where the user wants results
 * @param labels the user's names for its parts
 * @param criticalSpeedMargin how far, as a share of a critical speed, the shaft must run from it
 */
public record Shaft(
    List<Segment> segments,
    List<Bearing> bearings,
    List<Feature> features,
    List<LoadCase> loadCases,
    List<Mass> masses,
    List<Double> stations,
    @Nullable Boolean selfWeight,
    @Nullable Boolean shearDeformation,
    @Nullable Double criticalSpeedMargin,
    Labels labels) {
  /** Refuses a shaft that is not held, or that has a part beyond its ends. */
  public Shaft {
    segments = List.copyOf(segments);
    bearings = List.copyOf(bearings);
    features = List.copyOf(features);
    loadCases = List.copyOf(loadCases);
    masses = List.copyOf(masses);
    stations = List.copyOf(stations);
    Layout layout = new Layout(segments);
    checkBearings(bearings, layout);
    for (int i = 0; i < features.size(); i++) {
      layout.requireOn("features[" + i + "]", features.get(i).at(), features.get(i).length());
    }
    for (int i = 0; i < masses.size(); i++) {
      layout.requireOn("masses[" + i + "]", masses.get(i).at(), 0);
    }
    for (int i = 0; i < stations.size(); i++) {
      layout.requirePosition("stations[" + i + "]", stations.get(i));
    }
    if (loadCases.isEmpty()) {
      throw new BadInput("loadCases", "is empty. List a load case, or leave the key out.");
    }
    for (LoadCase duty : loadCases) {
      duty.forces().forEach(force -> layout.requireOn(force.place(), force.at(), force.length()));
      duty.gears().forEach(gear -> layout.requireOn(gear.place(), gear.at(), 0));
    }
    if (criticalSpeedMargin != null) {
      Require.within("criticalSpeedMargin", Dimension.NUMBER.of(criticalSpeedMargin), 0, 0.9);
    }
  }

  /** The same shaft under other duties. */
  public Shaft withLoadCases(List<LoadCase> others) {
    return new Shaft(
        segments,
        bearings,
        features,
        others,
        masses,
        stations,
        selfWeight,
        shearDeformation,
        criticalSpeedMargin,
        labels);
  }

  /** The same shaft with another shape of the step at a segment's right end. */
  public Shaft withTransition(int segment, Transition shape) {
    List<Segment> changed = new ArrayList<>(segments);
    changed.set(segment, segments.get(segment).withTransition(shape));
    return new Shaft(
        changed,
        bearings,
        features,
        loadCases,
        masses,
        stations,
        selfWeight,
        shearDeformation,
        criticalSpeedMargin,
        labels);
  }

  /** Where the segments lie. */
  public Layout layout() {
    return new Layout(segments);
  }

  /** The masses and the gears' masses. A gear that several load cases name is there once. */
  public List<Mass> carried() {
    Map<Double, Double> gears = new TreeMap<>();
    for (LoadCase duty : loadCases) {
      duty.gears().stream()
          .filter(gear -> gear.mass() != null)
          .collect(
              Collectors.toMap(Gear::at, gear -> Objects.requireNonNull(gear.mass()), Double::sum))
          .forEach((at, mass) -> gears.merge(at, mass, Math::max));
    }
    List<Mass> all = new ArrayList<>(masses);
    gears.forEach((at, mass) -> all.add(new Mass(at, mass)));
    return all;
  }

  /** The size of the speed, in rpm, if all load cases have the same. */
  public @Nullable Double commonSpeed() {
    Double first = loadCases.get(0).speed();
    boolean shared = loadCases.stream().allMatch(duty -> Objects.equals(duty.speed(), first));
    return first != null && shared ? Double.valueOf(Math.abs(first)) : null;
  }

  private static void checkBearings(List<Bearing> bearings, Layout layout) {
    if (bearings.size() < 2 && bearings.stream().noneMatch(Bearing::clamped)) {
      throw new BadInput(
          "bearings",
          "has {}, but a shaft needs at least 2 bearings to stay in place. Add a bearing, or give one \"clamped\": true.",
          bearings.size());
    }
    for (int i = 0; i < bearings.size(); i++) {
      double at = bearings.get(i).at();
      layout.requireOn("bearings[" + i + "]", at, bearings.get(i).length());
      for (int other = 0; other < i; other++) {
        if (Math.abs(bearings.get(other).at() - at) < 1e-6 * layout.length()) {
          throw new BadInput(
              "bearings[" + i + "].at",
              "is {}, where bearings[{}] already stands. Move the bearing, or remove it.",
              Quantity.length(at),
              other);
        }
      }
    }
  }
}
