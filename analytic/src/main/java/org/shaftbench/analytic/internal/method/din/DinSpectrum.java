package org.shaftbench.analytic.internal.method.din;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.SnLine;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.Spectrum;

/**
 * A spectrum by DIN 743-4, 4.2.2.3. Ours: each amplitude is taken over its own block's ADK, and the
 * loads then combine as under one block.
 */
final class DinSpectrum {
  static final String SOURCE = "DIN 743-4, 4.2.2.3";

  /** The Miner's sum DM that the standard allows. */
  private static final double ALLOWED = 0.3;

  /** A spectrum that lasts so many repeats lasts for ever. */
  private static final double ENDLESS = 1e30;

  private static final int BISECTIONS = 50;

  private final DinLines lines;
  private final boolean broken;
  private final double total;
  private final PerLoad<List<Level>> levels;

  /**
   * One block under one load.
   *
   * @param use its amplitude over its ADK
   * @param weight (use/the highest use)^q
   */
  private record Level(double cycles, double use, double weight) {}

  /**
   * One load's spectrum, cut off at the knee.
   *
   * @param use that of its highest block
   * @param cycles N*
   * @param factor KK
   */
  private record Collective(double use, double cycles, double fullness, double factor) {}

  DinSpectrum(Spectrum spectrum, List<DinCycle> cycles) {
    lines = cycles.get(0).lines();
    broken = cycles.stream().anyMatch(DinCycle::broken);
    total = spectrum.blocks().stream().mapToDouble(block -> block.lifetime().cycles()).sum();
    levels = PerLoad.of(load -> levels(spectrum, cycles, load));
  }

  private List<Level> levels(Spectrum spectrum, List<DinCycle> cycles, Load load) {
    double top = cycles.stream().mapToDouble(cycle -> cycle.use(load)).max().orElseThrow();
    List<Level> all = new ArrayList<>();
    for (DinCycle cycle : cycles) {
      double use = cycle.use(load);
      double weight = use == top ? 1 : Math.pow(use / top, lines.slope(load));
      all.add(new Level(spectrum.blocks().get(all.size()).lifetime().cycles(), use, weight));
    }
    all.sort(Comparator.comparingDouble(Level::use).reversed());
    return all;
  }

  /** Takes down each load's spectrum factor. */
  void show(Worksheet sheet) {
    for (Load load : Load.values()) {
      Collective collective = collective(load, 1);
      if (collective.use > 0) {
        sheet
            .step("kk", "Spectrum factor", "KK", load)
            .formula("((1/ν^q − 1) DM + 1)^(1/q), ν^q = Σ (n/N*) (u/u1)^q, u = a/ADK")
            .with(
                "ν^q = {}, N* = {}, u1 = {}, q = {}, DM = {}",
                collective.fullness,
                collective.cycles,
                collective.use,
                lines.slope(load),
                ALLOWED)
            .number(collective.factor, SOURCE);
      }
    }
  }

  double safety() {
    return safety(1);
  }

  /** The cycles, mixed as in the spectrum, at which the safety is 1. */
  double life() {
    double lasts = SnLine.FIRST / total;
    double fails = ENDLESS;
    if (safety(fails) >= 1) {
      return Double.POSITIVE_INFINITY;
    }
    if (safety(lasts) < 1) {
      return 0;
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(lasts * fails);
      if (safety(middle) >= 1) {
        lasts = middle;
      } else {
        fails = middle;
      }
    }
    return lasts * total;
  }

  /** However rare the highest block is, it is held to the strength at 1,000 cycles. */
  private double safety(double repeats) {
    return broken
        ? 0
        : DinCycle.combined(
            load -> {
              Collective collective = collective(load, repeats);
              double gain = lines.gain(load, collective.cycles) * collective.factor;
              return collective.use / Math.min(gain, lines.gain(load, SnLine.FIRST));
            });
  }

  private Collective collective(Load load, double repeats) {
    double cycles = lines.normal().readAt(repeats * total);
    double left = cycles;
    double fullness = 0;
    for (Level level : levels.get(load)) {
      double counted = Math.min(left, repeats * level.cycles);
      fullness += counted / cycles * level.weight;
      left -= counted;
    }
    double factor = Math.pow((1 / fullness - 1) * ALLOWED + 1, 1 / lines.slope(load));
    return new Collective(levels.get(load).get(0).use, cycles, fullness, factor);
  }
}
