package org.shaftbench.fea.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.shaftbench.analytic.internal.Section;
import org.shaftbench.fea.internal.EliminationTree.Front;
import org.shaftbench.mesh.internal.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** Solves the three loads on one mesh, in one pass over its elements where memory allows. */
final class MeshSolver {
  /** Beyond this share of the heap for factors, each load and order gets a pass of its own. */
  private static final double ONE_PASS_SHARE = 0.12;

  /** The three loads' factors, over those of bending: (1 + 4 + 9) / 9. */
  private static final double ALL_LOADS = 14.0 / 9;

  private final Nodes nodes;
  private final EliminationTree tree;
  private final Elasticity steel;
  private final Section nominal;
  private final Surfaces surfaces;
  private final Workspace workspace = Workspace.ofThisThread();

  MeshSolver(Mesh mesh, FeProblem problem) {
    nodes = new Nodes(mesh);
    tree = new EliminationTree(nodes);
    surfaces = Surfaces.of(mesh, problem);
    steel = Elasticity.of(problem.poisson());
    nominal = new Section(problem.nominalDiameter(), problem.outline().bore());
  }

  Nodes nodes() {
    return nodes;
  }

  /** The memory that the factors of bending take in a space, which is what a solve needs. */
  long bytes(Space space) {
    long entries = 0;
    for (Front front : tree.fronts()) {
      long before = 0;
      for (int i = 0; i < front.nodes.length; i++) {
        long size = 3L * space.size(front.nodes[i]);
        entries += i < front.kept ? 0 : size * (before + size / 2 + 6);
        before += size;
      }
    }
    return Double.BYTES * entries;
  }

  /** The solutions in each of the spaces, which rise in order, with their surface stresses. */
  List<PerLoad<LoadReading>> read(List<Space> spaces) {
    List<PerLoad<LoadReading>> readings = new ArrayList<>();
    try {
      for (PerLoad<Displacement> solved : solve(spaces)) {
        readings.add(PerLoad.of(load -> new LoadReading(surfaces, solved.get(load), load)));
      }
    } finally {
      workspace.shrink();
    }
    return readings;
  }

  private List<PerLoad<Displacement>> solve(List<Space> spaces) {
    Space highest = spaces.get(spaces.size() - 1);
    if (bytes(highest) * ALL_LOADS * spaces.size()
        > ONE_PASS_SHARE * Runtime.getRuntime().maxMemory()) {
      return spaces.stream().map(space -> PerLoad.of(load -> solveAlone(space, load))).toList();
    }
    List<PerLoad<FrontalSolver>> bySpace = new ArrayList<>();
    List<FrontalSolver> all = new ArrayList<>();
    for (Space space : spaces) {
      PerLoad<FrontalSolver> three = PerLoad.of(load -> solver(space, load));
      bySpace.add(three);
      all.addAll(List.of(three.axial(), three.bending(), three.torsion()));
    }
    eliminate(all, highest);
    return bySpace.stream().map(three -> three.map(FrontalSolver::finish)).toList();
  }

  private Displacement solveAlone(Space space, Load load) {
    workspace.release();
    FrontalSolver solver = solver(space, load);
    eliminate(List.of(solver), space);
    return solver.finish();
  }

  private FrontalSolver solver(Space space, Load load) {
    return new FrontalSolver(space, load, steel, nominal, workspace);
  }

  private void eliminate(List<FrontalSolver> solvers, Space highest) {
    ElementIntegrals integrals = new ElementIntegrals(highest, highest.maxOrder());
    for (Front front : tree.fronts()) {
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
