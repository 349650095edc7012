package org.shaftbench.analytic.internal.method.din;

import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.fatigue.LoadedSection;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.model.Load;

/** DIN 743's support factor n, by which a steep fall of the stress under the surface helps. */
record Support(boolean hardCase, double yieldStrength, double constant) {
  static Support of(LoadedSection section) {
    boolean hardCase = section.options().din().hardened();
    double strength = section.strengths().yieldStrength();
    return new Support(
        hardCase, strength, Math.pow(10, hardCase ? -0.7 : -(0.33 + strength / 712)));
  }

  /** β at a point. No stress under the nominal one earns support. */
  double beta(NotchFactor factor) {
    return factor.kt() / n(factor);
  }

  /** The same for an elastic factor, with its steps. */
  double beta(NotchFactor factor, Load load, Worksheet sheet) {
    double n =
        sheet
            .step("n", "Support factor", "n", load)
            .formula(
                hardCase ? "1 + √G′ 10^−0.7, at most α" : "1 + √G′ 10^−(0.33 + σS/712), at most α")
            .with("G′ = {}/mm, σS = {} MPa", factor.gradient(), yieldStrength)
            .number(n(factor), ComponentStrength.PART_2);
    return sheet
        .step("beta", "Fatigue notch factor", "β", load)
        .formula("α/n")
        .with("α = {}, n = {}", factor.kt(), n)
        .number(beta(factor), ComponentStrength.PART_2);
  }

  private double n(NotchFactor factor) {
    return Math.max(1, Math.min(factor.kt(), 1 + Math.sqrt(factor.gradient()) * constant));
  }
}
