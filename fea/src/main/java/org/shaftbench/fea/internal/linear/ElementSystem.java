package org.shaftbench.fea.internal.linear;

/** A symmetric, positive definite system of equations that is the sum of its elements' matrices. */
public interface ElementSystem {
  /** The first of a node's unknowns, which run up to the first of the next number. */
  int firstUnknown(int node);

  /** The number of unknowns on the first so many of these nodes. */
  default int unknownCount(int[] nodes, int count) {
    int unknowns = 0;
    for (int i = 0; i < count; i++) {
      unknowns += firstUnknown(nodes[i] + 1) - firstUnknown(nodes[i]);
    }
    return unknowns;
  }

  /** The unknowns of these nodes, from index 1 on. */
  default int[] unknowns(int[] nodes) {
    int[] unknowns = new int[1 + unknownCount(nodes, nodes.length)];
    int row = 1;
    for (int node : nodes) {
      for (int i = firstUnknown(node), end = firstUnknown(node + 1); i < end; i++) {
        unknowns[row++] = i;
      }
    }
    return unknowns;
  }

  /**
   * Writes the lower triangle of an element's matrix, from row 1 and column 1 on. A row has room
   * for two more numbers past the diagonal, which are ignored. Many threads may call this at once.
   *
   * @param nodes the element's nodes, in the order that their unknowns are to have
   */
  void stiffness(int element, int[] nodes, double[][] rows);

  /** The force on each unknown, in an array that the caller takes over. */
  double[] forces();

  /** Whether the solution is asked for on a node. On the others it may be NaN. */
  default boolean wanted(int node) {
    return true;
  }

  /** Whether an unknown is held at 0. */
  boolean held(int unknown);
}
