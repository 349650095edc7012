package org.shaftbench.fea.internal.linear;

/** A symmetric, positive definite system of equations that is the sum of its elements' matrices. */
public interface ElementSystem {
  /** The first of a node's unknowns, which run up to the first of the next number. */
  int firstUnknown(int node);

  /**
   * Writes the lower triangle of an element's matrix, from row 1 and column 1 on. A row has room
   * for two more numbers past the diagonal, which are ignored.
   *
   * @param nodes the element's nodes, in the order that their unknowns are to have
   */
  void stiffness(int element, int[] nodes, double[][] rows);

  /** The force on each unknown, in an array that the caller takes over. */
  double[] forces();

  /** Whether an unknown is held at 0. */
  boolean held(int unknown);
}
