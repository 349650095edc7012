package org.shaftbench.analytic.internal.method.fkm;

/**
 * The guideline's Haigh line: level in compression, with the slope M up to R = 0 and M/3 up to R =
 * 0.5, then level again. It never reaches zero, so only the static proof bounds a mean.
 *
 * @param sensitivity M
 * @param fixedMean whether the mean stays as the load grows (F1), or the stress ratio does (F2)
 */
record MeanStressRule(double sensitivity, boolean fixedMean) {
  /** KAK. */
  double factor(double mean, double amplitude, double reversedStrength) {
    double m = sensitivity;
    if (fixedMean) {
      double s = mean / reversedStrength;
      double falling = Math.max(1 - m * s, (1 + m / 3) / (1 + m) - m * s / 3);
      return Math.min(highest(), Math.max(lowest(), falling));
    }
    double r = mean == 0 ? 0 : Math.max(-1, Math.min(3, mean / amplitude));
    return r <= 1 ? 1 / (1 + m * r) : (3 + m) / ((1 + m) * (3 + m * r));
  }

  double highest() {
    return 1 / (1 - sensitivity);
  }

  double lowest() {
    return (3 + sensitivity) / (3 * (1 + sensitivity) * (1 + sensitivity));
  }

  /** The formula that gave a factor. */
  String formula(double factor) {
    if (factor >= highest() * (1 - 1e-12) && sensitivity > 0) {
      return "1/(1 − M)";
    }
    if (factor >= 1 / (1 + sensitivity)) {
      return fixedMean ? "1 − M m/WK" : "1/(1 + M m/a)";
    }
    if (factor > lowest() * (1 + 1e-12)) {
      return fixedMean ? "(1 + M/3)/(1 + M) − M m/(3 WK)" : "(3 + M)/((1 + M)(3 + M m/a))";
    }
    return "(3 + M)/(3 (1 + M)²)";
  }

  /** The published cases reach only F2 between R = −∞ and 0. */
  boolean confirmed(double factor) {
    return !fixedMean && factor <= highest() && factor >= 1 / (1 + sensitivity);
  }
}
