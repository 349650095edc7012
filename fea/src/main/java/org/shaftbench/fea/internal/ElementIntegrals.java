package org.shaftbench.fea.internal;

import org.shaftbench.fea.internal.EliminationTree.Front;
import org.shaftbench.mesh.internal.Mesh;
import org.shaftbench.mesh.internal.Mesh.Mapping;

/**
 * The scalar integrals of one element that all three loads, and all lower orders, are built from.
 * For two shape functions there are nine: ∫ a b r dA, where a is the first function's derivative by
 * r (R), by x (X) or its value over r (N), and b is one of the same of the second.
 */
final class ElementIntegrals {
  static final int RR = 0;
  static final int RX = 1;
  static final int RN = 2;
  static final int XR = 3;
  static final int XX = 4;
  static final int XN = 5;
  static final int NR = 6;
  static final int NX = 7;
  static final int NN = 8;
  private static final int PER_PAIR = 9;

  private final Space space;
  private final double[] integrals;
  private final StraightIntegrals straight;
  private final CurvedIntegrals curved;

  ElementIntegrals(Space space) {
    this.space = space;
    int maxOrder = space.maxOrder();
    integrals = new double[offset(Shapes.count(maxOrder), 0)];
    straight = new StraightIntegrals(maxOrder);
    curved = new CurvedIntegrals(maxOrder);
  }

  /** Where the nine integrals of functions i ≥ j start. */
  static int offset(int i, int j) {
    return PER_PAIR * (i * (i + 1) / 2 + j);
  }

  /** The integrals of a leaf's functions, in the order of its nodes; valid until the next call. */
  double[] of(Front leaf) {
    Mesh mesh = space.nodes().mesh();
    ElementFunctions functions = new ElementFunctions(space, leaf);
    Mapping corner = mesh.mapping(leaf.element, 0, 0);
    // Quadrature also takes an element that is inside out, and refuses it.
    if (mesh.curved(leaf.element) || !(corner.jacobian() > 0)) {
      curved.write(mesh, functions, integrals);
    } else {
      straight.write(corner, functions, integrals);
    }
    return integrals;
  }
}
