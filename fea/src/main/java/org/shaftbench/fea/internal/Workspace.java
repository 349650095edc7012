package org.shaftbench.fea.internal;

import java.lang.ref.SoftReference;
import java.util.ArrayDeque;
import java.util.Deque;

/**
 * The memory of a thread's solves, used again by the next: a notch's factors take some 10 MB, and
 * making them afresh would keep the garbage collector as busy as the solver.
 */
final class Workspace {
  /** The numbers in a page: small enough that no collector treats one as a huge object. */
  private static final int PAGE = 1 << 15;

  /** The pages that a thread keeps between notches. */
  private static final int KEPT_PAGES = 96;

  private static final ThreadLocal<SoftReference<Workspace>> OWN =
      ThreadLocal.withInitial(() -> new SoftReference<>(new Workspace()));

  private final Deque<FrontMatrix> matrices = new ArrayDeque<>();
  private final Deque<double[]> freePages = new ArrayDeque<>();
  private final Deque<double[]> usedPages = new ArrayDeque<>();
  private double[] page = new double[0];
  private int filled;

  /** A stretch of a page. */
  static final class Stretch {
    final double[] page;
    final int start;

    Stretch(double[] page, int start) {
      this.page = page;
      this.start = start;
    }
  }

  static Workspace ofThisThread() {
    Workspace workspace = OWN.get().get();
    if (workspace == null) {
      workspace = new Workspace();
      OWN.set(new SoftReference<>(workspace));
    }
    return workspace;
  }

  FrontMatrix takeMatrix() {
    return matrices.isEmpty() ? new FrontMatrix() : matrices.pop();
  }

  void giveBack(FrontMatrix matrix) {
    matrices.push(matrix);
  }

  /** Room for so many numbers, until {@link #release}. */
  Stretch reserve(int length) {
    if (length > PAGE) {
      return new Stretch(new double[length], 0);
    }
    if (filled + length > page.length) {
      page = freePages.isEmpty() ? new double[PAGE] : freePages.pop();
      usedPages.push(page);
      filled = 0;
    }
    filled += length;
    return new Stretch(page, filled - length);
  }

  /** Frees all that was reserved. */
  void release() {
    while (!usedPages.isEmpty()) {
      freePages.push(usedPages.pop());
    }
    filled = page.length;
  }

  /** Also lets go of what only a large mesh needs. */
  void shrink() {
    release();
    while (freePages.size() > KEPT_PAGES) {
      freePages.removeLast();
    }
  }
}
