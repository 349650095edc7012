package org.shaftbench.mesh.internal.solid;

import java.util.List;

/**
 * A curved element, the right-handed image of the unit cube. Its face 2 a + s is that on which
 * coordinate a is s.
 *
 * @param corners the numbers of its vertices; that at (u, v, w) is the (u + 2 v + 4 w)th
 * @param hot whether stresses may peak in it; the others do with a lower order
 */
public record Hexahedron(List<Integer> corners, CubeField position, boolean hot) {
  /** The lower of the two axes that run along a face. */
  public static int firstAxis(int face) {
    return face < 2 ? 1 : 0;
  }

  /** The higher of the two. */
  public static int secondAxis(int face) {
    return face < 4 ? 2 : 1;
  }

  /** Which corners a face has, along its first axis first. */
  public static int[] cornersOf(int face) {
    int origin = (face % 2) << (face / 2);
    int first = 1 << firstAxis(face);
    int second = 1 << secondAxis(face);
    return new int[] {origin, origin + first, origin + second, origin + first + second};
  }
}
