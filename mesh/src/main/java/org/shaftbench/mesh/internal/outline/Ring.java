package org.shaftbench.mesh.internal.outline;

/** The meridian of a hub: a rectangle between two planes and two radii. */
public record Ring(double from, double to, double inner, double outer) {
  /** The x halfway between its faces. */
  public double middle() {
    return (from + to) / 2;
  }
}
