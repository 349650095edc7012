package org.shaftbench.fea.internal.element;

import org.shaftbench.fea.internal.linear.EliminationTree;
import org.shaftbench.mesh.internal.triangle.Mesh;

/**
 * Numbers what carries shape functions: the vertices, then the interiors, then the edges. An
 * element has seven nodes, in the order of the groups of {@link Shapes}.
 */
public final class Nodes {
  public static final int PER_ELEMENT = 7;

  private final Mesh mesh;
  private final int[][] ofElements;
  private final int count;

  public Nodes(Mesh mesh) {
    this.mesh = mesh;
    int vertices = mesh.vertices().size();
    ofElements = new int[mesh.elementCount()][PER_ELEMENT];
    int next = vertices + mesh.elementCount();
    for (int element = 0; element < mesh.elementCount(); element++) {
      ofElements[element][Shapes.INTERIOR] = vertices + element;
      for (int k = 0; k < 3; k++) {
        ofElements[element][k] = mesh.corner(element, k);
        int twin = mesh.twin(element, k);
        boolean known = twin >= 0 && twin / 3 < element;
        ofElements[element][3 + k] = known ? of(twin / 3, 3 + twin % 3) : next++;
      }
    }
    count = next;
  }

  public Mesh mesh() {
    return mesh;
  }

  int count() {
    return count;
  }

  /** The order in which to eliminate these nodes. */
  public EliminationTree tree() {
    return new EliminationTree(ofElements, count);
  }

  public int of(int element, int group) {
    return ofElements[element][group];
  }

  /** The sign of a group's function: an edge runs from its lower vertex, and odd ones notice. */
  public double sign(int element, int group, int function) {
    boolean side = group >= 3 && group < Shapes.INTERIOR;
    return side && function % 2 == 1 && of(element, group - 3) > of(element, (group - 2) % 3)
        ? -1
        : 1;
  }
}
