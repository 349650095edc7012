package org.shaftbench.design.internal.shaft;

import org.shaftbench.analytic.internal.beam.Bend;

/**
 * A slope in radians, or a deflection in mm, held against what a bearing or a gear allows.
 *
 * @param key the path of the bearing or gear under {@code shaft}
 * @param part what it is, in words
 * @param loadCase the name of the load case that gives the value
 */
public record StiffnessLimit(
    String key, String part, Bend kind, double at, String loadCase, double value, double allowed) {
  /** The share of the limit that is used. */
  public double utilisation() {
    return value / allowed;
  }

  /** Whether the value is within the limit. */
  public boolean passed() {
    return utilisation() <= 1 + 1e-9;
  }
}
