package org.shaftbench.fea.internal.element;

import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * Integrals of pairs of shape functions over the unit triangle, made once for each order. U and V
 * stand for a function's derivatives by u and v, and N for its value.
 */
final class ReferenceIntegrals {
  /** Each of these is the first of three: weighted with 1, with u and with v. */
  static final int UU = 0;

  static final int UV = 3;
  static final int VU = 6;
  static final int VV = 9;

  /** These have no weight. */
  static final int UN = 12;

  static final int VN = 13;
  static final int NU = 14;
  static final int NV = 15;
  static final int PER_PAIR = 16;

  private static final AtomicReferenceArray<ReferenceIntegrals> TABLES =
      new AtomicReferenceArray<>(Shapes.MAX_ORDER + 1);

  final TriangleRule rule;

  /** By first function; within that, {@link #PER_PAIR} numbers for each second function. */
  final double[][] pairs;

  /** By point, the weighted product of the values of each pair, at its {@link #packed} index. */
  final double[][] products;

  private ReferenceIntegrals(int order) {
    rule = TriangleRule.of(order, false);
    int functions = Shapes.count(order);
    pairs = new double[functions][PER_PAIR * functions];
    products = new double[rule.weight.length][packed(functions, 0)];
    for (int i = 0; i < functions; i++) {
      for (int j = 0; j < functions; j++) {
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
    double[] sums = pairs[i];
    int at = PER_PAIR * j;
    for (int q = 0; q < rule.weight.length; q++) {
      Shapes shapes = rule.shapes[q];
      double u = rule.weight[q] * shapes.byU[i];
      double v = rule.weight[q] * shapes.byV[i];
      double n = rule.weight[q] * shapes.value[i];
      addWeighted(sums, at + UU, u * shapes.byU[j], q);
      addWeighted(sums, at + UV, u * shapes.byV[j], q);
      addWeighted(sums, at + VU, v * shapes.byU[j], q);
      addWeighted(sums, at + VV, v * shapes.byV[j], q);
      sums[at + UN] += u * shapes.value[j];
      sums[at + VN] += v * shapes.value[j];
      sums[at + NU] += n * shapes.byU[j];
      sums[at + NV] += n * shapes.byV[j];
      products[q][packed(i, j)] = n * shapes.value[j];
    }
  }

  private void addWeighted(double[] sums, int at, double amount, int q) {
    sums[at] += amount;
    sums[at + 1] += amount * rule.u[q];
    sums[at + 2] += amount * rule.v[q];
  }
}
