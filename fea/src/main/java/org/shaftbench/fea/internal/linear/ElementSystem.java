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
    // A loop for each node would end unforeseeably. So note the jumps first, and then add up.
    int row = 1;
    int next = 1;
    for (int i = 0; row < unknowns.length; i++) {
      unknowns[row] += firstUnknown(nodes[i]) - next;
      next = firstUnknown(nodes[i] + 1);
      row += next - firstUnknown(nodes[i]);
    }
    for (int i = 1, unknown = 0; i < unknowns.length; i++) {
      unknown += 1 + unknowns[i];
      unknowns[i] = unknown;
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
