package org.shaftbench.fea.internal.linear;

import java.util.Arrays;
import java.util.List;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;

/**
 * Assembles and eliminates the fronts of one system. A front writes only to the unknowns that it
 * eliminates, so fronts of different subtrees may be taken on different threads.
 */
final class SystemFronts {
  /** A held unknown gets a spring this stiff, which also measures the force that holds it. */
  static final double SUPPORT = 1e100;

  private static final double[][] NO_FORCES = {};

  /** A front after its elimination. Its parent takes the rows that it kept. */
  static final class Remainder {
    /** The unknown of each row, from 1 on. */
    final int[] unknowns;

    final int kept;
    final FrontMatrix matrix;

    /** The end of the rows that substitution needs; {@code kept} if it needs none. */
    int needed;

    /** Whether a wanted node is eliminated here or below. */
    private boolean wanted;

    /** By load and row. Most fronts are far from any force, and have none. */
    private double[][] forces = NO_FORCES;

    private Remainder(int[] unknowns, int kept, FrontMatrix matrix) {
      this.unknowns = unknowns;
      this.kept = kept;
      this.matrix = matrix;
    }
  }

  private final ElementSystem system;

  /** By load, the force on each unknown, until substitution puts its displacement there. */
  private final double[][] loads;

  /** Whether every front has been eliminated once, and has passed its forces on. */
  private boolean swept;

  /** The system's own forces are the first load. */
  SystemFronts(ElementSystem system, List<double[]> further) {
    this.system = system;
    loads = new double[1 + further.size()][];
    Arrays.setAll(loads, load -> load == 0 ? system.forces() : further.get(load - 1));
  }

  double[] solution() {
    return loads[0];
  }

  /** Fronts that are eliminated from now on are only being made again. */
  void markSwept() {
    swept = true;
  }

  Remainder leaf(Front leaf, Workspace workspace, Cores cores) {
    Remainder front = open(leaf, workspace);
    system.stiffness(leaf.patch, leaf.nodes, front.matrix.rows(front.unknowns.length));
    eliminate(front, cores);
    markWanted(front, leaf, false);
    return front;
  }

  Remainder join(Front join, Remainder left, Remainder right, Workspace workspace, Cores cores) {
    Remainder front = open(join, workspace);
    front.matrix.clear(front.unknowns.length);
    int[] rowOf = workspace.rowsOfUnknowns(loads[0].length);
    for (int row = 1; row < front.unknowns.length; row++) {
      rowOf[front.unknowns[row]] = row;
    }
    add(front, left, rowOf, workspace);
    add(front, right, rowOf, workspace);
    eliminate(front, cores);
    markWanted(front, join, left.wanted || right.wanted);
    return front;
  }

  void substitute(FrontFactors factors) {
    for (double[] load : loads) {
      factors.substitute(load);
    }
  }

  private Remainder open(Front front, Workspace workspace) {
    int[] unknowns = system.unknowns(front.nodes);
    int kept = 1 + system.unknownCount(front.nodes, front.kept);
    return new Remainder(unknowns, kept, workspace.takeMatrix());
  }

  private void markWanted(Remainder made, Front front, boolean below) {
    int nodes = front.nodes.length;
    while (!below && nodes > front.kept && !system.wanted(front.nodes[nodes - 1])) {
      nodes--;
    }
    made.wanted = below || nodes > front.kept;
    made.needed =
        nodes == front.nodes.length
            ? made.unknowns.length
            : nodes == front.kept ? made.kept : 1 + system.unknownCount(front.nodes, nodes);
    for (double[] load : loads) {
      for (int p = made.needed; p < made.unknowns.length; p++) {
        load[made.unknowns[p]] = Double.NaN;
      }
    }
  }

  private void add(Remainder front, Remainder child, int[] rowOf, Workspace workspace) {
    int[] places = new int[child.kept];
    for (int i = 1; i < places.length; i++) {
      places[i] = rowOf[child.unknowns[i]];
    }
    front.matrix.add(child.matrix, places);
    workspace.giveBack(child.matrix);
    for (int load = 0; load < child.forces.length; load++) {
      double[] sum = forces(front)[load];
      for (int i = 1; i < places.length; i++) {
        sum[places[i]] += child.forces[load][i];
      }
    }
  }

  private void eliminate(Remainder front, Cores cores) {
    int[] unknowns = front.unknowns;
    double[][] rows = front.matrix.rows(unknowns.length);
    for (int p = front.kept; p < unknowns.length; p++) {
      if (system.held(unknowns[p])) {
        rows[p][p] += SUPPORT;
      }
    }
    front.matrix.eliminate(front.kept, unknowns.length, cores);
    if (!swept && (front.forces.length > 0 || loaded(front))) {
      for (int load = 0; load < loads.length; load++) {
        passOn(front, forces(front)[load], loads[load]);
      }
    }
  }

  private boolean loaded(Remainder front) {
    for (double[] load : loads) {
      for (int p = front.kept; p < front.unknowns.length; p++) {
        if (load[front.unknowns[p]] != 0) {
          return true;
        }
      }
    }
    return false;
  }

  private double[][] forces(Remainder front) {
    if (front.forces.length == 0) {
      front.forces = new double[loads.length][front.unknowns.length];
    }
    return front.forces;
  }

  /** Moves the forces on a front's eliminated unknowns over to the rows below them. */
  private static void passOn(Remainder front, double[] byRow, double[] byUnknown) {
    double[][] rows = front.matrix.rows(byRow.length);
    for (int p = byRow.length - 1; p >= front.kept; p--) {
      byUnknown[front.unknowns[p]] += byRow[p];
      double[] row = rows[p];
      double factor = byUnknown[front.unknowns[p]] / row[p];
      for (int j = 1; j < p; j++) {
        byRow[j] -= factor * row[j];
      }
    }
  }
}
