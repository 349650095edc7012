package org.shaftbench.fea.internal.element;

import java.util.Arrays;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesh.Mapping;

/**
 * The scalar integrals of one element that all three loads, and all lower orders, are built from.
 * For two shape functions there are nine: ∫ a b r dA, where a is the first function's derivative by
 * r (R), by x (X) or its value over r (N), and b is one of the same of the second.
 */
public final class ElementIntegrals {
  public static final int RR = 0;
  public static final int RX = 1;
  public static final int RN = 2;
  public static final int XR = 3;
  public static final int XX = 4;
  public static final int XN = 5;
  public static final int NR = 6;
  public static final int NX = 7;
  public static final int NN = 8;
  private static final int PER_PAIR = 9;

  private final Space space;
  private final double[] integrals;
  private final StraightIntegrals straight;
  private final CurvedIntegrals curved;

  /** The nodes that the integrals at hand belong to. */
  private int[] integrated = {};

  public ElementIntegrals(Space space) {
    this.space = space;
    int maxOrder = space.maxOrder();
    integrals = new double[offset(Shapes.count(maxOrder), 0)];
    straight = new StraightIntegrals(maxOrder);
    curved = new CurvedIntegrals(maxOrder);
  }

  /** Where the nine integrals of functions i ≥ j start. */
  public static int offset(int i, int j) {
    return PER_PAIR * (i * (i + 1) / 2 + j);
  }

  /** The space whose functions are integrated. */
  public Space space() {
    return space;
  }

  /** An element's integrals, in this order of its nodes; kept until another is asked for. */
  public double[] of(int element, int[] nodes) {
    if (!Arrays.equals(nodes, integrated)) {
      integrate(element, nodes);
      integrated = nodes;
    }
    return integrals;
  }

  private void integrate(int element, int[] nodes) {
    Mesh mesh = space.nodes().mesh();
    ElementFunctions functions = new ElementFunctions(space, element, nodes);
    Mapping corner = mesh.mapping(element, 0, 0);
    // Quadrature also takes an element that is inside out, and refuses it.
    if (mesh.curved(element) || !(corner.jacobian() > 0)) {
      curved.write(mesh, functions, integrals);
    } else {
      straight.write(corner, functions, integrals);
    }
  }
}
