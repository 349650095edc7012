package org.shaftbench.analytic.internal.method.fkm;

import org.shaftbench.analytic.internal.MarginSearch;

/** The cycles of one load at one point, each amplitude over the fatigue limit at its own mean. */
final class LoadCollective {
  /** How closely, relatively, a search pins down a utilisation. */
  private static final double WINDOW = 1e-11;

  private static final int MAX_TRIALS = 200;

  private final LifeRule rule;
  private final double[] uses;
  private final double[] cycles;
  private final double floor;
  private final int largest;
  private final double allowed;

  /** Σ n (a/a1)^k. */
  private final double equivalentCycles;

  /** No life brings the utilisation under the floor, which yield sets. */
  LoadCollective(LifeRule rule, double[] uses, double[] cycles, double floor) {
    this.rule = rule;
    this.uses = uses;
    this.cycles = cycles;
    int top = 0;
    for (int i = 1; i < uses.length; i++) {
      top = uses[i] > uses[top] ? i : top;
    }
    largest = top;
    this.floor = Math.max(floor, uses[top] / rule.top());
    double all = 0;
    double equivalent = 0;
    for (int i = 0; i < uses.length; i++) {
      if (uses[i] > 0) {
        all += cycles[i];
        equivalent +=
            i == top ? cycles[i] : cycles[i] * Math.pow(uses[i] / uses[top], rule.slope());
      }
    }
    equivalentCycles = equivalent;
    Double given = rule.allowedDamage();
    double fullness = all > equivalent ? all / equivalent : 1;
    allowed =
        given != null ? given : Math.max(0.3, Math.min(1, 2 / Math.sqrt(Math.sqrt(fullness))));
  }

  LifeRule rule() {
    return rule;
  }

  /** The block that uses most. */
  int largest() {
    return largest;
  }

  double use(int block) {
    return uses[block];
  }

  double allowedDamage() {
    return allowed;
  }

  double equivalentCycles() {
    return equivalentCycles;
  }

  /** Miner's sum of one block. */
  double damage(int block) {
    return uses[block] == 0 ? 0 : cycles[block] * rule.damage(uses[block]);
  }

  /** The degree of utilisation without a safety factor, with every count times a factor. */
  double utilisation(double times) {
    return Math.max(floor, uses[largest] / lifeFactor(times));
  }

  /** KBK, with every count times a factor. */
  double lifeFactor(double times) {
    if (uses[largest] == 0) {
      return 1;
    }
    double elementary =
        Math.pow(allowed * rule.knee() / (times * equivalentCycles), 1 / rule.slope());
    if (rule.lowerSlope() == rule.slope()) {
      return rule.endures() ? Math.max(1, elementary) : elementary;
    }
    MarginSearch search = new MarginSearch(rule.slope(), WINDOW);
    double safe = Double.POSITIVE_INFINITY;
    double divisor = uses[largest] / elementary;
    for (int trial = 0; trial < MAX_TRIALS && !search.found(); trial++) {
      double sum = 0;
      for (int i = 0; i < uses.length; i++) {
        sum += times * cycles[i] * rule.damage(uses[i] / divisor);
      }
      if (search.add(divisor, allowed / sum)) {
        safe = divisor;
      }
      divisor = search.next();
    }
    return uses[largest] / safe;
  }
}
