package org.shaftbench.fea.internal.linear;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The memory of a thread's solves, used again by the next: a notch's factors take some 10 MB, and
 * making them afresh would keep the garbage collector as busy as the solver. What one thread takes,
 * another may give back.
 */
final class Workspace {
  /** The numbers in a page: small enough that no collector treats one as a huge object. */
  static final int PAGE = 1 << 15;

  /** The pages that a thread keeps. */
  private static final int KEPT_PAGES = 96;

  /** The matrices that it keeps: enough for six systems on a tree of ten levels. */
  private static final int KEPT_MATRICES = 64;

  private static final ThreadLocal<SoftReference<Workspace>> OWN =
      ThreadLocal.withInitial(() -> new SoftReference<>(new Workspace()));

  private final Deque<FrontMatrix> matrices = new ArrayDeque<>();
  private final Deque<double[]> pages = new ArrayDeque<>();

  private int[] rowOf = {};

  static Workspace ofThisThread() {
    Workspace workspace = OWN.get().get();
    if (workspace == null) {
      workspace = new Workspace();
      OWN.set(new SoftReference<>(workspace));
    }
    return workspace;
  }

  /** Room for a row of each of so many unknowns, with whatever an earlier front left in it. */
  int[] rowsOfUnknowns(int count) {
    if (rowOf.length < count) {
      rowOf = new int[count];
    }
    return rowOf;
  }

  FrontMatrix takeMatrix() {
    return matrices.isEmpty() ? new FrontMatrix() : matrices.pop();
  }

  double[] takePage() {
    return pages.isEmpty() ? new double[PAGE] : pages.pop();
  }

  void giveBack(FrontMatrix matrix) {
    if (matrices.size() < KEPT_MATRICES) {
      matrices.push(matrix);
    }
  }

  void giveBack(double[] page) {
    if (pages.size() < KEPT_PAGES) {
      pages.push(page);
    }
  }
}
