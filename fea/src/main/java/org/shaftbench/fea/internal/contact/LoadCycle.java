package org.shaftbench.fea.internal.contact;

import org.shaftbench.model.internal.PerLoad;

/** Loads that go to and fro between two states, which are equal if the loads are steady. */
public record LoadCycle(Bending bending, LoadState min, LoadState max) {
  /** What the transverse forces and moments do, as the shaft sees them. */
  public enum Bending {
    /** They go round: the shaft makes a whole turn in each of the two states. */
    TURNING,
    /** They keep their direction. */
    STANDING
  }

  /** A shaft that turns under steady loads. */
  public static LoadCycle turning(LoadState loads) {
    return new LoadCycle(Bending.TURNING, loads, loads);
  }

  /** The same cycle with each load times its factor. */
  public LoadCycle times(PerLoad<Double> factors) {
    return new LoadCycle(bending, min.times(factors), max.times(factors));
  }

  /** Whether the hubs idle and there is no shear force. */
  public boolean passesThrough() {
    return min.passesThrough() && max.passesThrough();
  }

  boolean turns() {
    return bending == Bending.TURNING;
  }

  boolean steady() {
    return min.equals(max);
  }
}
