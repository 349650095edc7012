package org.shaftbench.design.internal.shaft;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.shaftbench.design.internal.factor.FatigueFactors;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.input.Case;

/** A turned notch's solved surface where it lies in the shaft, with the loads at each point. */
final class LoadedSurface {
  /** A point within this share of the diameter beyond the notch's ends is still its own. */
  private static final double ON_THE_END = 1e-6;

  private final PlacedOutline cut;
  private final EquivalentLoads loads;
  private final Map<SurfacePlace, EquivalentLoads.Point> points = new LinkedHashMap<>();

  /** The case is that of the notch alone; it gives the method and the steel. */
  LoadedSurface(PlacedOutline cut, Case alone, FeFactors fea, List<DutyResult> duties) {
    this.cut = cut;
    double slack = ON_THE_END * cut.notch().nominalDiameter();
    double from = cut.from();
    double to = cut.to();
    loads = new EquivalentLoads(cut.notch(), from, to, duties);
    FatigueFactors factors = FatigueFactors.of(alone, fea);
    List<SurfaceSample> samples = fea.surface();
    int[] own =
        IntStream.range(0, samples.size())
            .filter(
                i ->
                    Math.abs(cut.inShaft(samples.get(i).place().x()) - (from + to) / 2)
                        <= (to - from) / 2 + slack)
            .toArray();
    PerLoad<Double> largest =
        factors
            .values()
            .map(values -> IntStream.of(own).mapToDouble(i -> values[i]).max().orElseThrow());
    PerLoad<Map<Integer, CornerWeights.Least>> corners =
        PerLoad.of(load -> CornerWeights.of(alone, fea, load, factors.values().get(load)));
    for (int i : own) {
      PerLoad<CornerWeights.Least> least =
          corners.map(all -> all.getOrDefault(i, CornerWeights.Least.NONE));
      SurfaceSample sample = samples.get(i);
      points.put(
          sample.place(),
          new EquivalentLoads.Point(
              inShaft(sample.place()),
              sample.radius() + slack,
              PerLoad.of(
                  load ->
                      Math.max(
                          least.get(load).amplitude(),
                          factors.values().get(load)[i] / largest.get(load))),
              least.map(CornerWeights.Least::mean)));
    }
  }

  /** The notch under its equivalent loads. */
  List<CheckedSection> sections() {
    return loads.sections(List.copyOf(points.values()));
  }

  /**
   * The notch under the loads at one place; nothing beyond its ends. A solution with a hub has
   * samples of its own.
   */
  List<CheckedSection> sections(SurfacePlace place) {
    double beyond =
        Math.abs(cut.inShaft(place.x()) - (cut.from() + cut.to()) / 2)
            - (cut.to() - cut.from()) / 2;
    if (beyond > ON_THE_END * cut.notch().nominalDiameter()) {
      return List.of();
    }
    EquivalentLoads.Point nearest =
        Collections.min(
                points.entrySet(),
                Comparator.comparingDouble(
                    (Map.Entry<SurfacePlace, EquivalentLoads.Point> own) ->
                        Math.hypot(
                            own.getKey().x() - place.x(),
                            (own.getKey().diameter() - place.diameter()) / 2)))
            .getValue();
    return loads.sections(
        List.of(
            new EquivalentLoads.Point(inShaft(place), nearest.reach(), PerLoad.of(load -> 1.0))));
  }

  SurfacePlace inShaft(SurfacePlace place) {
    return new SurfacePlace(
        cut.inShaft(place.x()), place.diameter(), place.surface(), place.distance());
  }
}
