package org.shaftbench.design.internal.shaft;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.Lifetime;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.load.Spectrum;

/** A shaft's notch beside hubs: finds the contact solution for each case of its sections. */
final class SeatedSite {
  private final SeatedNotch model;
  private final List<CheckedSection> spots;
  private final List<LoadCycle> cycles;
  private final Map<Duty, HubResult> solved = new ConcurrentHashMap<>();

  /**
   * Where there are too many load cases to solve each, one bounded spectrum of them all serves
   * every case.
   */
  private final @Nullable Spectrum all;

  SeatedSite(ShaftHubs.Model around, FeFactors bare, List<CheckedSection> spots, UnitSystem units) {
    this.spots = spots;
    cycles = around.cycles();
    model = SeatedNotch.inShaft(around.bodies(), bare, this::cycle, units);
    all =
        cycles.size() <= SeatedNotch.MOST_SOLVED
            ? null
            : new Spectrum(
                spots.stream()
                    .flatMap(spot -> spot.loads().stream())
                    .map(loads -> new Spectrum.Block(null, Lifetime.of(1), loads))
                    .toList());
  }

  HubResult solve(Case section) {
    Duty duty = all == null ? section.requireDuty() : all;
    HubResult result = solved.get(duty);
    if (result == null) {
      result = model.solve(duty);
      solved.put(duty, result);
    }
    return result;
  }

  /** That of the load case whose loads at the notch come nearest. */
  private LoadCycle cycle(Loads loads) {
    return cycles.get(
        CheckedSection.highest(
            0,
            cycles.size() - 1,
            duty ->
                -spots.stream()
                    .mapToDouble(spot -> distance(spot, spot.loads().get(duty), loads))
                    .min()
                    .orElseThrow()));
  }

  private static double distance(CheckedSection spot, Loads one, Loads other) {
    Section section = new Section(spot.notch().nominalDiameter(), spot.notch().bore());
    double sum = 0;
    for (Load load : Load.values()) {
      LoadRange a = one.felt(load);
      LoadRange b = other.felt(load);
      sum += (Math.abs(a.min() - b.min()) + Math.abs(a.max() - b.max())) / section.modulus(load);
    }
    return sum;
  }
}
