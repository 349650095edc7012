package org.shaftbench.fea.internal.physics;

import org.shaftbench.fea.internal.element.ElementIntegrals;

/** The physics of one load: how its displacement varies round the shaft, and what follows. */
public sealed interface Harmonic permits AxialHarmonic, BendingHarmonic, TorsionHarmonic {

  /** The number of unknown fields. The end tractions act on the last. */
  int unknowns();

  Strain strain(Unknown[] fields);

  FieldValue value(Stress stress, Unknown[] fields);

  /** Whether an unknown is 0 on the axis. */
  boolean heldOnAxis(int unknown);

  /** Whether an unknown is held at one point off the axis, against rigid-body motion. */
  boolean pinned(int unknown);

  /**
   * Writes the stiffness between each of an element's functions and those up to it: the strain
   * energy of {@link #strain}, multiplied out.
   *
   * @param g the element's integrals, as {@link ElementIntegrals} lays them out
   * @param picks each function's index among those that were integrated
   * @param k the rows, as {@link ElementSystem#stiffness} lays them out
   */
  void stiffness(Elasticity steel, double[] g, int[] picks, double[][] k);
}
