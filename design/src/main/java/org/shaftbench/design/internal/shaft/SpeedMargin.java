package org.shaftbench.design.internal.shaft;

/**
 * A running speed against the nearest critical speed, both in rpm.
 *
 * @param required the least margin that passes
 */
public record SpeedMargin(double speed, double criticalSpeed, double required) {
  /** How far the two lie apart, as a share of the critical speed. */
  public double margin() {
    return Math.abs(criticalSpeed - speed) / criticalSpeed;
  }

  /** Whether the shaft runs far enough from it. */
  public boolean passed() {
    return margin() >= required;
  }
}
