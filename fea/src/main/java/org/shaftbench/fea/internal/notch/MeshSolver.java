package org.shaftbench.fea.internal.notch;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.EliminationTree;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.linear.FrontalSolver;
import org.shaftbench.fea.internal.linear.Schedule;
import org.shaftbench.fea.internal.linear.Schedule.Run;
import org.shaftbench.fea.internal.linear.Workspace;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;

/** Solves the three loads on one mesh, with each element integrated once for all of them. */
final class MeshSolver {
  /** The share of the heap that a solve fills with factors; other threads may be solving too. */
  private static final double FACTOR_SHARE = 0.15;

  /** Beyond so many bytes, fresh memory costs as much time as making the factors again. */
  private static final long MOST_FACTORS = 256L << 20;

  /** For each shape function in each space: the solutions, the mesh, the tree and the readings. */
  private static final int BYTES_PER_FUNCTION = 100;

  private final Nodes nodes;
  private final EliminationTree tree;
  private final Elasticity steel;
  private final Section nominal;
  private final Surfaces surfaces;
  private final long budget;
  private final Workspace workspace = Workspace.ofThisThread();

  MeshSolver(Mesh mesh, FeProblem problem) {
    this(
        mesh,
        problem,
        Math.min(MOST_FACTORS, (long) (FACTOR_SHARE * Runtime.getRuntime().maxMemory())));
  }

  /** A solver that stores about so many bytes of factors, and makes the rest twice. */
  MeshSolver(Mesh mesh, FeProblem problem, long budget) {
    nodes = new Nodes(mesh);
    tree = new EliminationTree(nodes);
    surfaces = Surfaces.of(mesh, problem);
    steel = Elasticity.of(problem.poisson());
    nominal = new Section(problem.nominalDiameter(), problem.outline().bore());
    this.budget = budget;
  }

  Nodes nodes() {
    return nodes;
  }

  /** The size of all three loads' factors in a space, which measures the work of a solve. */
  long factorBytes(Space space) {
    return tree.fronts().stream().mapToLong(front -> factorBytes(front, space)).sum();
  }

  private static long factorBytes(Front front, Space space) {
    long kept = space.functionCount(front.nodes, front.kept);
    long all = space.functionCount(front.nodes, front.nodes.length);
    long entries = 0;
    // Torsion, axial load and bending have one, two and three unknowns for each function.
    for (int width = 1; width <= 3; width++) {
      entries += width * (all - kept) * (width * (all + kept) + 3) / 2;
    }
    return Double.BYTES * entries;
  }

  /** The memory that {@link #read} needs. */
  long bytesNeeded(List<Space> spaces) {
    return schedule(spaces).bytes()
        + BYTES_PER_FUNCTION * spaces.stream().mapToLong(Space::functionCount).sum();
  }

  /** The solutions in each of the spaces, which rise in order, with their surface stresses. */
  List<PerLoad<PeakFinder>> read(List<Space> spaces) {
    List<PerLoad<FrontalSolver>> bySpace = new ArrayList<>();
    List<FrontalSolver> all = new ArrayList<>();
    for (Space space : spaces) {
      PerLoad<FrontalSolver> three =
          PerLoad.of(load -> new FrontalSolver(space, load, steel, nominal, workspace));
      bySpace.add(three);
      all.addAll(List.of(three.axial(), three.bending(), three.torsion()));
    }
    try {
      solve(all, schedule(spaces).runs(), spaces.get(spaces.size() - 1));
    } finally {
      workspace.shrink();
    }
    return bySpace.stream()
        .map(three -> PerLoad.of(load -> new PeakFinder(surfaces, three.get(load).result(), load)))
        .toList();
  }

  private Schedule schedule(List<Space> spaces) {
    return new Schedule(
        tree.fronts(),
        front -> {
          long bytes = 0;
          for (Space space : spaces) {
            bytes += factorBytes(front, space);
          }
          return bytes;
        },
        budget);
  }

  private void solve(List<FrontalSolver> solvers, List<Run> runs, Space highest) {
    ElementIntegrals integrals = new ElementIntegrals(highest);
    for (int i = runs.size() - 1; i >= 0; i--) {
      Run run = runs.get(i);
      Workspace.Mark before = workspace.mark();
      eliminate(solvers, run, integrals, highest);
      if (!run.stored()) {
        solvers.forEach(solver -> solver.forget(run.fronts().size()));
        workspace.releaseTo(before);
      }
    }
    solvers.forEach(FrontalSolver::dropRemainder);
    for (Run run : runs) {
      Workspace.Mark before = workspace.mark();
      if (!run.stored()) {
        eliminate(solvers, run, integrals, highest);
        solvers.forEach(FrontalSolver::dropRemainder);
      }
      solvers.forEach(solver -> solver.substitute(run.fronts().size()));
      workspace.releaseTo(before);
    }
  }

  private static void eliminate(
      List<FrontalSolver> solvers, Run run, ElementIntegrals integrals, Space highest) {
    for (Front front : run.fronts()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException("The solve was interrupted");
      }
      if (front.element == EliminationTree.NO_ELEMENT) {
        for (FrontalSolver solver : solvers) {
          solver.addJoin(front);
        }
      } else {
        double[] shared = integrals.of(front);
        for (FrontalSolver solver : solvers) {
          solver.addLeaf(front, shared, highest);
        }
      }
    }
  }
}
