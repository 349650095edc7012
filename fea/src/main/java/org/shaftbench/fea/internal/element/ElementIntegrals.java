package org.shaftbench.fea.internal.element;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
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
  static final int PER_PAIR = 9;

  /** A thread's integrals at hand, and the nodes that they belong to. */
  private static final class Scratch {
    final int order;
    final double[] integrals;
    final CurvedIntegrals curved;
    final @Nullable StraightIntegrals[] straight = new StraightIntegrals[Shapes.MAX_ORDER + 1];
    Object owner = this;
    int[] nodes = {};

    Scratch(int order) {
      this.order = order;
      integrals = new double[offset(Shapes.count(order), 0)];
      curved = new CurvedIntegrals(order);
    }
  }

  private static final ThreadLocal<Scratch> SCRATCH = ThreadLocal.withInitial(() -> new Scratch(1));

  private final Space space;

  /** Stands for this object in a thread's scratch, which must not keep the mesh alive. */
  private final Object token = new Object();

  public ElementIntegrals(Space space) {
    this.space = space;
  }

  /** Where the nine integrals of functions i ≥ j start. */
  public static int offset(int i, int j) {
    return PER_PAIR * (i * (i + 1) / 2 + j);
  }

  /** The space whose functions are integrated. */
  public Space space() {
    return space;
  }

  /** An element's integrals, in this order of its nodes; kept until this thread asks for others. */
  public double[] of(int element, int[] nodes) {
    Scratch scratch = SCRATCH.get();
    if (!token.equals(scratch.owner) || !Arrays.equals(nodes, scratch.nodes)) {
      if (scratch.order < space.order(element)) {
        scratch = new Scratch(space.order(element));
        SCRATCH.set(scratch);
      }
      scratch.owner = scratch;
      integrate(element, nodes, scratch);
      scratch.owner = token;
      scratch.nodes = nodes;
    }
    return scratch.integrals;
  }

  private void integrate(int element, int[] nodes, Scratch scratch) {
    Mesh mesh = space.nodes().mesh();
    ElementFunctions functions = new ElementFunctions(space, element, nodes);
    Mapping corner = mesh.mapping(element, 0, 0);
    // Quadrature also takes an element that is inside out, and refuses it.
    if (mesh.curved(element) || !(corner.jacobian() > 0)) {
      scratch.curved.write(mesh, functions, scratch.integrals);
    } else {
      StraightIntegrals straight = scratch.straight[functions.order];
      if (straight == null) {
        straight = new StraightIntegrals(functions.order);
        scratch.straight[functions.order] = straight;
      }
      straight.write(corner, functions, scratch.integrals);
    }
  }
}
