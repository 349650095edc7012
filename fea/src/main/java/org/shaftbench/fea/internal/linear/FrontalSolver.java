package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.physics.BoundaryConditions;
import org.shaftbench.fea.internal.physics.Displacement;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.fea.internal.physics.Harmonic;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;

/** Assembles and solves one load in one space, taking the fronts of the tree one at a time. */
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

  private final Space space;
  private final Harmonic harmonic;
  private final Elasticity steel;
  private final BoundaryConditions conditions;
  private final Workspace workspace;
  private final Deque<Remainder> stack = new ArrayDeque<>();
  private final List<Eliminated> done = new ArrayList<>();

  /** The force on each unknown, until substitution puts its displacement there. */
  private final double[] values;

  public FrontalSolver(
      Space space, Load load, Elasticity steel, Section nominal, Workspace workspace) {
    this.space = space;
    this.harmonic = Harmonic.of(load);
    this.steel = steel;
    this.conditions = new BoundaryConditions(space, load, nominal);
    this.workspace = workspace;
    this.values = conditions.forces();
  }

  /** Takes an element, with integrals that were made for this space or a higher one. */
  public void addLeaf(Front leaf, double[] integrals, Space integrated) {
    int[] unknowns = unknowns(leaf);
    int width = harmonic.unknowns();
    int[] picks = new int[(unknowns.length - 1) / width];
    int count = 0;
    int first = 0;
    for (int node : leaf.nodes) {
      for (int m = 0; m < space.size(node); m++) {
        picks[count++] = first + m;
      }
      first += integrated.size(node);
    }
    FrontMatrix matrix = workspace.takeMatrix();
    double[][] rows = matrix.rows(unknowns.length);
    for (int a = 0; a < count; a++) {
      harmonic.stiffness(steel, integrals, picks, a, rows);
    }
    for (int i = 1; i < unknowns.length; i++) {
      rows[i][0] = 0;
    }
    eliminate(leaf, unknowns, matrix);
  }

  /** Joins the last two remainders. */
  public void addJoin(Front front) {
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
  public void dropRemainder() {
    workspace.giveBack(stack.pop().matrix);
  }

  /** Lets go of the last fronts' rows; the remainder stays. */
  public void forget(int fronts) {
    done.subList(done.size() - fronts, done.size()).clear();
  }

  /** Substitutes back through the last fronts, once all that they kept is solved. */
  public void substitute(int fronts) {
    for (int f = 0; f < fronts; f++) {
      substitute(done.remove(done.size() - 1));
    }
  }

  private void substitute(Eliminated front) {
    double[] x = new double[front.unknowns.length];
    for (int i = 1; i < front.kept; i++) {
      x[i] = values[front.unknowns[i]];
    }
    double[] rows = front.pivots.page;
    for (int p = front.kept, at = front.pivots.start; p < x.length; at += p + 1, p++) {
      // Two sums halve the wait for each addition; x[p] is still 0, so it may be taken in.
      double even = rows[at];
      double odd = 0;
      for (int j = 1; j < p; j += 2) {
        odd -= rows[at + j] * x[j];
        even -= rows[at + j + 1] * x[j + 1];
      }
      x[p] = (even + odd) / rows[at + p];
      values[front.unknowns[p]] = x[p];
    }
  }

  /** The solution, once every front is substituted. */
  public Displacement result() {
    double imbalance = conditions.imbalance(index -> SUPPORT * values[index]);
    return new Displacement(space, harmonic, steel, values, imbalance);
  }

  /** The unknown of each row; row 0 stands for the right-hand side. */
  private int[] unknowns(Front front) {
    int[] unknowns = new int[rowsOf(front, front.nodes.length)];
    int row = 1;
    int width = harmonic.unknowns();
    for (int node : front.nodes) {
      for (int i = 0; i < space.size(node) * width; i++) {
        unknowns[row++] = space.first(node) * width + i;
      }
    }
    return unknowns;
  }

  private int rowsOf(Front front, int nodes) {
    return 1 + space.functionCount(front.nodes, nodes) * harmonic.unknowns();
  }

  private void eliminate(Front front, int[] unknowns, FrontMatrix matrix) {
    int kept = rowsOf(front, front.kept);
    double[][] rows = matrix.rows(unknowns.length);
    for (int p = kept; p < unknowns.length; p++) {
      rows[p][0] += values[unknowns[p]];
      rows[p][p] += conditions.held(unknowns[p]) ? SUPPORT : 0;
    }
    Eliminated eliminated =
        new Eliminated(unknowns, kept, matrix.eliminate(kept, unknowns.length, workspace));
    done.add(eliminated);
    stack.push(new Remainder(eliminated, matrix));
  }
}
