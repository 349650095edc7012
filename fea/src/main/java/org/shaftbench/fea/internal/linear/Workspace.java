package org.shaftbench.fea.internal.linear;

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
  private int filled;

  /** How much was reserved at some time: the pages in use, and the numbers in the last. */
  record Mark(int pages, int filled) {}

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

  /** Room for so many numbers, until they are released. */
  Stretch reserve(int length) {
    if (length > PAGE) {
      return new Stretch(new double[length], 0);
    }
    if (filled + length > PAGE || usedPages.isEmpty()) {
      usedPages.push(freePages.isEmpty() ? new double[PAGE] : freePages.pop());
      filled = 0;
    }
    filled += length;
    return new Stretch(usedPages.element(), filled - length);
  }

  Mark mark() {
    return new Mark(usedPages.size(), filled);
  }

  /** Frees all that was reserved since the mark. */
  void releaseTo(Mark mark) {
    while (usedPages.size() > mark.pages) {
      freePages.push(usedPages.pop());
    }
    filled = mark.filled;
  }

  /** Frees all that was reserved, and lets go of what only a large mesh needs. */
  void shrink() {
    releaseTo(new Mark(0, 0));
    while (freePages.size() > KEPT_PAGES) {
      freePages.removeLast();
    }
  }
}
