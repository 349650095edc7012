package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.linear.Schedule.Run;

/** Assembles and solves a system, taking the fronts of the tree one at a time. */
public final class FrontalSolver {
  /** A held unknown gets a spring this stiff, which also measures the force that holds it. */
  private static final double SUPPORT = 1e100;

  /** A front after its elimination: its unknowns by row, and the rows of those eliminated. */
  private static final class Eliminated {
    final int[] unknowns;
    final int kept;
    final Workspace.Stretch pivots;

    Eliminated(int[] unknowns, int kept, Workspace.Stretch pivots) {
      this.unknowns = unknowns;
      this.kept = kept;
      this.pivots = pivots;
    }
  }

  /** What a front leaves for its parent. */
  private record Remainder(Eliminated front, FrontMatrix matrix) {}

  private final ElementSystem system;
  private final Workspace workspace;
  private final Deque<Remainder> stack = new ArrayDeque<>();
  private final List<Eliminated> done = new ArrayList<>();

  /** The force on each unknown, until substitution puts its displacement there. */
  private final double[] values;

  /** Further forces, which become displacements likewise. */
  private List<double[]> further = List.of();

  /** Whether every front has been eliminated once, and has passed the further forces on. */
  private boolean swept;

  private FrontalSolver(ElementSystem system, Workspace workspace) {
    this.system = system;
    this.workspace = workspace;
    this.values = system.forces();
  }

  /**
   * The solution of each system. All are asked for one element's matrix before any is asked for the
   * next, so they can share work. An interrupt gives a {@link CancellationException}.
   */
  public static List<double[]> solve(List<? extends ElementSystem> systems, Schedule schedule) {
    Workspace workspace = Workspace.ofThisThread();
    List<FrontalSolver> solvers =
        systems.stream().map(system -> new FrontalSolver(system, workspace)).toList();
    try {
      sweep(solvers, schedule.runs(), workspace);
    } finally {
      workspace.shrink();
    }
    return solvers.stream().map(solver -> solver.values).toList();
  }

  /** The system's solution. Further forces are solved with its factors, each in its own array. */
  public static double[] solve(ElementSystem system, List<double[]> further, Schedule schedule) {
    Workspace workspace = Workspace.ofThisThread();
    FrontalSolver solver = new FrontalSolver(system, workspace);
    solver.further = further;
    try {
      sweep(List.of(solver), schedule.runs(), workspace);
    } finally {
      workspace.shrink();
    }
    return solver.values;
  }

  /** The force that holds a held unknown, from its value in the solution. */
  public static double reaction(double value) {
    return SUPPORT * value;
  }

  /** The size of the factors of a front that keeps so many of all its unknowns. */
  public static long factorBytes(long kept, long all) {
    return Double.BYTES * ((all - kept) * (all + kept + 3) / 2);
  }

  private static void sweep(List<FrontalSolver> solvers, List<Run> runs, Workspace workspace) {
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      Workspace.Mark before = workspace.mark();
      add(solvers, run);
      if (!run.stored()) {
        solvers.forEach(solver -> solver.forget(run.fronts().size()));
        workspace.releaseTo(before);
      }
    }
    solvers.forEach(FrontalSolver::dropRemainder);
    solvers.forEach(solver -> solver.swept = true);
    for (Run run : runs) {
      Workspace.Mark before = workspace.mark();
      if (!run.stored()) {
        add(solvers, run);
        solvers.forEach(FrontalSolver::dropRemainder);
      }
      solvers.forEach(solver -> solver.substitute(run.fronts().size()));
      workspace.releaseTo(before);
    }
  }

  private static void add(List<FrontalSolver> solvers, Run run) {
    for (Front front : run.fronts()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The solve was interrupted");
      }
      for (FrontalSolver solver : solvers) {
        if (front.leaf) {
          solver.addLeaf(front);
        } else {
          solver.addJoin(front);
        }
      }
    }
  }

  private void addLeaf(Front leaf) {
    int[] unknowns = unknowns(leaf);
    FrontMatrix matrix = workspace.takeMatrix();
    double[][] rows = matrix.rows(unknowns.length);
    system.stiffness(leaf.patch, leaf.nodes, rows);
    for (int i = 1; i < unknowns.length; i++) {
      rows[i][0] = 0;
    }
    eliminate(leaf, unknowns, matrix);
  }

  /** Joins the last two remainders. */
  private void addJoin(Front front) {
    int[] unknowns = unknowns(front);
    FrontMatrix matrix = workspace.takeMatrix();
    matrix.clear(unknowns.length);
    for (int child = 0; child < 2; child++) {
      Remainder remainder = stack.pop();
      int[] places = new int[remainder.front.kept];
      for (int i = 1, place = 1; i < places.length; i++) {
        while (unknowns[place] != remainder.front.unknowns[i]) {
          place++;
        }
        places[i] = place;
      }
      matrix.add(remainder.matrix, places, places.length);
      workspace.giveBack(remainder.matrix);
    }
    eliminate(front, unknowns, matrix);
  }

  /** Lets go of what the last front left, when no join follows. */
  private void dropRemainder() {
    workspace.giveBack(stack.pop().matrix);
  }

  /** Lets go of the last fronts' rows; the remainder stays. */
  private void forget(int fronts) {
    done.subList(done.size() - fronts, done.size()).clear();
  }

  /** Substitutes back through the last fronts, once all that they kept is solved. */
  private void substitute(int fronts) {
    for (int f = 0; f < fronts; f++) {
      Eliminated front = done.remove(done.size() - 1);
      substitute(front, values, true);
      for (double[] forces : further) {
        substitute(front, forces, false);
      }
    }
  }

  /** The system's own forces lie in column 0 of the rows, and further ones among their values. */
  private static void substitute(Eliminated front, double[] values, boolean own) {
    double[] x = new double[front.unknowns.length];
    for (int i = 1; i < front.kept; i++) {
      x[i] = values[front.unknowns[i]];
    }
    double[] rows = front.pivots.page;
    for (int p = front.kept, at = front.pivots.start; p < x.length; at += p + 1, p++) {
      // Two sums halve the wait for each addition; x[p] is still 0, so it may be taken in.
      double even = own ? rows[at] : values[front.unknowns[p]];
      double odd = 0;
      for (int j = 1; j < p; j += 2) {
        odd -= rows[at + j] * x[j];
        even -= rows[at + j + 1] * x[j + 1];
      }
      x[p] = (even + odd) / rows[at + p];
      values[front.unknowns[p]] = x[p];
    }
  }

  /** The unknown of each row; row 0 stands for the right-hand side. */
  private int[] unknowns(Front front) {
    int[] unknowns = new int[rowsOf(front, front.nodes.length)];
    int row = 1;
    for (int node : front.nodes) {
      for (int i = system.firstUnknown(node), end = system.firstUnknown(node + 1); i < end; i++) {
        unknowns[row++] = i;
      }
    }
    return unknowns;
  }

  private int rowsOf(Front front, int nodes) {
    int rows = 1;
    for (int i = 0; i < nodes; i++) {
      rows += system.firstUnknown(front.nodes[i] + 1) - system.firstUnknown(front.nodes[i]);
    }
    return rows;
  }

  private void eliminate(Front front, int[] unknowns, FrontMatrix matrix) {
    int kept = rowsOf(front, front.kept);
    double[][] rows = matrix.rows(unknowns.length);
    for (int p = kept; p < unknowns.length; p++) {
      rows[p][0] += values[unknowns[p]];
      rows[p][p] += system.held(unknowns[p]) ? SUPPORT : 0;
    }
    Eliminated eliminated =
        new Eliminated(unknowns, kept, matrix.eliminate(kept, unknowns.length, workspace));
    for (int i = 0; i < further.size() && !swept; i++) {
      passOn(eliminated, further.get(i));
    }
    done.add(eliminated);
    stack.push(new Remainder(eliminated, matrix));
  }

  /** Does to some forces what a front's elimination did to its column 0. */
  private static void passOn(Eliminated front, double[] forces) {
    double[] rows = front.pivots.page;
    int size = front.unknowns.length;
    int at = front.pivots.start + (size - front.kept) * (size + front.kept + 1) / 2;
    for (int p = size - 1; p >= front.kept; p--) {
      at -= p + 1;
      double factor = forces[front.unknowns[p]] / rows[at + p];
      for (int j = 1; j < p; j++) {
        forces[front.unknowns[j]] -= factor * rows[at + j];
      }
    }
  }
}
