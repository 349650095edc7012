package org.shaftbench.fea.internal.linear;

import java.util.ArrayList;
import java.util.List;

/** The factors of a run of fronts, from their elimination until their substitution. */
final class FactorStore {
  private final List<FrontFactors> factors = new ArrayList<>();
  private final List<SystemFronts> owners = new ArrayList<>();
  private final List<double[]> pages = new ArrayList<>();
  private final boolean paged;

  /** A page fills from its end, so that substitution reads it forwards, as memory is fastest. */
  private int free;

  /** A store for about so many bytes. A small one would waste most of a page. */
  FactorStore(long bytes) {
    paged = bytes > 4L * Double.BYTES * Workspace.PAGE;
  }

  /** Keeps the rows that a system's front has just eliminated. */
  void add(SystemFronts owner, SystemFronts.Remainder front, Workspace workspace) {
    int size = front.needed;
    int length = FrontFactors.length(front.kept, size);
    if (length == 0) {
      return;
    }
    double[] page;
    int start = 0;
    if (paged && length <= Workspace.PAGE / 2) {
      if (length > free) {
        pages.add(workspace.takePage());
        free = Workspace.PAGE;
      }
      page = pages.get(pages.size() - 1);
      free -= length;
      start = free;
    } else {
      page = new double[length];
    }
    factors.add(
        new FrontFactors(front.unknowns, front.kept, size, front.matrix.rows(size), page, start));
    owners.add(owner);
  }

  /** Substitutes back through all, once what the last front kept is solved, and lets go of them. */
  void substitute() {
    for (int i = factors.size() - 1; i >= 0; i--) {
      owners.get(i).substitute(factors.get(i));
    }
    release();
  }

  /** The same for one system, keeping the factors. */
  void substitute(SystemFronts system) {
    for (int i = factors.size() - 1; i >= 0; i--) {
      if (owners.get(i).equals(system)) {
        system.substitute(factors.get(i));
      }
    }
  }

  void release() {
    factors.clear();
    pages.forEach(Workspace.ofThisThread()::giveBack);
    pages.clear();
  }
}
