package org.shaftbench.fea.internal.element;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Integrals of pairs of shape functions over the unit triangle, made once for each order. U and V
 * stand for a function's derivatives by u and v, and N for its value.
 */
final class ReferenceIntegrals {
  /** A pair's numbers in {@link #slopes}. Those of the pair in the other order swap in twos. */
  static final int UU = 0;

  static final int VV = 1;
  static final int UV = 2;
  static final int VU = 3;

  /** The same in {@link #mixed}. */
  static final int UN = 0;

  static final int NU = 1;
  static final int VN = 2;
  static final int NV = 3;
  static final int PER_PAIR = 4;

  private static final AtomicReferenceArray<ReferenceIntegrals> TABLES =
      new AtomicReferenceArray<>(Shapes.MAX_ORDER + 1);

  final TriangleRule rule;

  /** Weighted with 1, with u and with v; within each, by the pair's {@link #packed} index. */
  final double[][] slopes;

  final double[] mixed;

  /** By point, the weighted product of the values of each pair. */
  final double[][] products;

  private ReferenceIntegrals(int order) {
    rule = TriangleRule.of(order, false);
    int functions = Shapes.count(order);
    int pairs = packed(functions, 0);
    slopes = new double[3][PER_PAIR * pairs];
    mixed = new double[PER_PAIR * pairs];
    products = new double[rule.weight.length][pairs];
    for (int i = 0; i < functions; i++) {
      for (int j = 0; j <= i; j++) {
        integrate(i, j);
      }
    }
  }

  static ReferenceIntegrals of(int order) {
    ReferenceIntegrals table = TABLES.get(order);
    if (table == null) {
      table = new ReferenceIntegrals(order);
      TABLES.set(order, table);
    }
    return table;
  }

  /** The index of a pair of functions whose order does not matter. */
  static int packed(int i, int j) {
    int larger = Math.max(i, j);
    return larger * (larger + 1) / 2 + Math.min(i, j);
  }

  private void integrate(int i, int j) {
    int at = PER_PAIR * packed(i, j);
    for (int q = 0; q < rule.weight.length; q++) {
      Shapes shapes = rule.shapes[q];
      double u = rule.weight[q] * shapes.byU[i];
      double v = rule.weight[q] * shapes.byV[i];
      double n = rule.weight[q] * shapes.value[i];
      addWeighted(at + UU, u * shapes.byU[j], q);
      addWeighted(at + UV, u * shapes.byV[j], q);
      addWeighted(at + VU, v * shapes.byU[j], q);
      addWeighted(at + VV, v * shapes.byV[j], q);
      mixed[at + UN] += u * shapes.value[j];
      mixed[at + VN] += v * shapes.value[j];
      mixed[at + NU] += n * shapes.byU[j];
      mixed[at + NV] += n * shapes.byV[j];
      products[q][packed(i, j)] = n * shapes.value[j];
    }
  }

  private void addWeighted(int at, double amount, int q) {
    slopes[0][at] += amount;
    slopes[1][at] += amount * rule.u[q];
    slopes[2][at] += amount * rule.v[q];
  }
}
