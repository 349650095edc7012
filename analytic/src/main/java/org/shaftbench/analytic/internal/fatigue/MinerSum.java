package org.shaftbench.analytic.internal.fatigue;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shaftbench.analytic.internal.MarginSearch;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.load.Spectrum;
import org.shaftbench.model.internal.option.FatigueOptions;
import org.shaftbench.model.internal.option.FatigueOptions.Miner;

/** Miner's rule: the damage of a spectrum is the sum of n/N over its blocks. */
public final class MinerSum {
  /** A factor on the loads beyond this, or under its inverse, is infinite or 0. */
  private static final double ENDLESS = 1e30;

  /** How far, relatively, the damage at the factor found may lie under the allowed sum. */
  private static final double WINDOW = 1e-11;

  private static final double USUAL_SLOPE = 7;
  private static final int MAX_TRIALS = 200;

  private static final String SOURCE = "Miner's rule";

  private final List<Spectrum.Block> blocks;
  private final Miner rule;
  private final double allowed;
  private final boolean decides;

  /** Takes the rule and the allowed sum from the options, or notes their defaults. */
  public MinerSum(Spectrum spectrum, FatigueOptions options, Notes notes) {
    this(spectrum, options, true, notes);
  }

  /** The same for a method that may rate a spectrum by a rule of its own. */
  public MinerSum(Spectrum spectrum, FatigueOptions options, boolean decides, Notes notes) {
    blocks = spectrum.blocks();
    this.decides = decides;
    Miner given = options.miner();
    boolean corrodes = options.own().corrodes();
    rule = corrodes ? Miner.ELEMENTARY : Objects.requireNonNullElse(given, Miner.ORIGINAL);
    if (given == null && decides) {
      notes.assume("fatigue.miner", rule.key());
    } else if (given != null && given != rule) {
      notes.warn(
          "miner-unused",
          "Corrosion leaves no endurance limit, so Miner's rule is taken in its elementary form.");
    }
    Double allowedDamage = options.allowedDamage();
    allowed = allowedDamage != null ? allowedDamage : notes.assume("fatigue.allowedDamage", 1.0);
    if (options.lifetime() != null) {
      notes.warn(
          "cycles-unused",
          "A spectrum's blocks have their own cycles, so those under fatigue are not used.");
    }
  }

  /** The damage, given one stress cycle for each block. */
  public Damage damage(List<? extends StressCycle> cycles, Worksheet sheet) {
    double sum = sum(cycles, 1);
    long broken = cycles.stream().filter(cycle -> cycle.life(1, rule) == 0).count();
    List<Damage.Block> parts = new ArrayList<>();
    int ignored = 0;
    for (int i = 0; i < blocks.size(); i++) {
      StressCycle cycle = cycles.get(i);
      double count = blocks.get(i).lifetime().cycles();
      double life = cycle.life(1, rule);
      double part = count / life;
      double share = life == 0 ? 1.0 / broken : part == 0 ? 0 : part / sum;
      parts.add(
          new Damage.Block(
              blocks.get(i).name(),
              count,
              cycle.stresses(),
              cycle.reversedStress(),
              life,
              part,
              share));
      ignored += part == 0 && cycle.stresses().alternating() > 0 ? 1 : 0;
    }
    if (ignored > 0 && sum > 0 && rule == Miner.ORIGINAL && decides) {
      sheet
          .notes()
          .warn(
              "miner-ignores-blocks",
              "Miner's original rule ignores {} of the {} blocks, as under the endurance limit,"
                  + " although the others lower that limit. Set fatigue.miner to haibach to count"
                  + " them.",
              ignored,
              blocks.size());
    }
    sheet
        .step("damage", "Damage", "D")
        .formula("Σ n/N")
        .with("{} blocks, {} rule", blocks.size(), rule.key())
        .number(sum, SOURCE);
    return new Damage(sum, allowed, rule, decides, List.copyOf(parts), List.of());
  }

  /** The cycles, mixed as in the spectrum, after which the damage reaches the allowed sum. */
  public double life(Damage damage, Worksheet sheet) {
    double cycles = damage.cycles();
    return sheet
        .step("life", "Cycles to the allowed damage", "N")
        .formula("Σn × allowed/D")
        .with("Σn = {}, allowed = {}, D = {}", cycles, allowed, damage.sum())
        .number(cycles * allowed / damage.sum(), SOURCE);
  }

  /** The largest factor on all loads at which the damage stays within the allowed sum. */
  public double safety(List<? extends StressCycle> cycles, Worksheet.Line line) {
    return line.formula("the factor on all loads at which D = allowed")
        .with("allowed = {}", allowed)
        .number(largestFactor(cycles), SOURCE);
  }

  /** The original rule's sum jumps as a block passes the endurance limit; the search copes. */
  private double largestFactor(List<? extends StressCycle> cycles) {
    if (sum(cycles, ENDLESS) <= allowed) {
      return Double.POSITIVE_INFINITY;
    }
    MarginSearch search = new MarginSearch(USUAL_SLOPE, WINDOW);
    double safe = 0;
    double divisor = 1;
    for (int i = 0; i < MAX_TRIALS && !search.found() && divisor < ENDLESS; i++) {
      if (search.add(divisor, allowed / sum(cycles, 1 / divisor))) {
        safe = 1 / divisor;
      }
      divisor = search.next();
    }
    return safe;
  }

  private double sum(List<? extends StressCycle> cycles, double factor) {
    double sum = 0;
    for (int i = 0; i < blocks.size() && Double.isFinite(sum); i++) {
      sum += blocks.get(i).lifetime().cycles() / cycles.get(i).life(factor, rule);
    }
    return sum;
  }
}
