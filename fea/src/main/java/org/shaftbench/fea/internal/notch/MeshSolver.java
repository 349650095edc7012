package org.shaftbench.fea.internal.notch;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.element.ElementIntegrals;
import org.shaftbench.fea.internal.element.Nodes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.EliminationTree;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.linear.FrontalSolver;
import org.shaftbench.fea.internal.linear.Schedule;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.fea.internal.physics.HarmonicSystem;
import org.shaftbench.fea.internal.surface.SideStress;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;

/** Solves the three loads on one mesh, with each element integrated once for all of them. */
final class MeshSolver {
  /** The share of the heap that a solve fills with factors; other threads may be solving too. */
  private static final double FACTOR_SHARE = 0.15;

  /** The surfaces of a mesh with fewer elements are read before a second thread is under way. */
  private static final int LARGE = 400;

  /** For each shape function in each space: the solutions, the mesh, the tree and the readings. */
  private static final int BYTES_PER_FUNCTION = 100;

  private final Nodes nodes;
  private final EliminationTree tree;
  private final Elasticity steel;
  private final Section nominal;
  private final List<WatchedSurface> surfaces;
  private final long budget;

  /** The nodes of the watched surfaces. */
  private final BitSet watched = new BitSet();

  /** The plans made so far, which the checks of the memory and the solve share. */
  private final Map<List<Space>, Schedule> schedules = new HashMap<>();

  MeshSolver(Mesh mesh, FeProblem problem) {
    this(mesh, problem, (long) (FACTOR_SHARE * Runtime.getRuntime().maxMemory()));
  }

  /** A solver that stores about so many bytes of factors, and makes the rest twice. */
  MeshSolver(Mesh mesh, FeProblem problem, long budget) {
    nodes = new Nodes(mesh);
    tree = nodes.tree();
    surfaces = WatchedSurface.of(mesh, problem);
    steel = Elasticity.of(problem.poisson());
    nominal = problem.nominal();
    this.budget = budget;
    for (WatchedSurface surface : surfaces) {
      for (SideStress.Sampled sampled : surface.sides()) {
        BoundarySide side = sampled.side();
        watched.set(nodes.of(side.element(), side.side()));
        watched.set(nodes.of(side.element(), (side.side() + 1) % 3));
        watched.set(nodes.of(side.element(), 3 + side.side()));
      }
    }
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
    long bytes = 0;
    // Torsion, axial load and bending have one, two and three unknowns for each function.
    for (int width = 1; width <= 3; width++) {
      bytes += FrontalSolver.factorBytes(width * kept, width * all);
    }
    return bytes;
  }

  /** The memory that {@link #read} needs. */
  long bytesNeeded(List<Space> spaces) {
    return schedule(spaces).bytes()
        + BYTES_PER_FUNCTION * spaces.stream().mapToLong(Space::functionCount).sum();
  }

  /**
   * The solutions in each of the spaces, which rise in order, with their surface stresses. All but
   * the last are solved on the watched surfaces alone.
   */
  List<PerLoad<PeakFinder>> read(List<Space> spaces, Cores cores) {
    return read(spaces, node -> true, cores);
  }

  /** The same, with the last solved only there and in and beside the elements of the full order. */
  List<PerLoad<PeakFinder>> readPeaks(List<Space> spaces, int order, Cores cores) {
    BitSet wanted = (BitSet) watched.clone();
    Space last = spaces.get(spaces.size() - 1);
    Mesh mesh = nodes.mesh();
    BitSet corners = new BitSet();
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int k = 0; k < 3 && last.order(element) == order; k++) {
        corners.set(mesh.corner(element, k));
      }
    }
    for (int element = 0; element < mesh.elementCount(); element++) {
      boolean near = false;
      for (int k = 0; k < 3; k++) {
        near |= corners.get(mesh.corner(element, k));
      }
      for (int group = 0; near && group < Nodes.PER_ELEMENT; group++) {
        wanted.set(nodes.of(element, group));
      }
    }
    return read(spaces, wanted::get, cores);
  }

  private List<PerLoad<PeakFinder>> read(List<Space> spaces, IntPredicate wanted, Cores cores) {
    ElementIntegrals integrals = new ElementIntegrals(spaces.get(spaces.size() - 1));
    Load[] loads = Load.values();
    Cores ifLarge = nodes.mesh().elementCount() < LARGE ? Cores.ONE : cores;
    List<HarmonicSystem> systems =
        ifLarge.map(
            3 * spaces.size(), i -> system(spaces.get(i / 3), loads[i % 3], integrals, wanted));
    List<double[]> solved = FrontalSolver.solve(systems, schedule(spaces), cores);
    List<PeakFinder> finders =
        ifLarge.map(
            systems.size(),
            i ->
                new PeakFinder(surfaces, systems.get(i).displacement(solved.get(i)), loads[i % 3]));
    return IntStream.range(0, spaces.size())
        .mapToObj(
            space -> PerLoad.of(load -> finders.get(3 * space + List.of(loads).indexOf(load))))
        .toList();
  }

  private HarmonicSystem system(
      Space space, Load load, ElementIntegrals integrals, IntPredicate wanted) {
    return new HarmonicSystem(
        space,
        UnitLoads.harmonic(load),
        UnitLoads.traction(load, nominal),
        steel,
        integrals,
        space.equals(integrals.space()) ? wanted : watched::get);
  }

  private Schedule schedule(List<Space> spaces) {
    return schedules.computeIfAbsent(spaces, this::plan);
  }

  private Schedule plan(List<Space> spaces) {
    Space highest = spaces.get(spaces.size() - 1);
    return new Schedule(
        tree.fronts(),
        front -> {
          long bytes = 0;
          for (Space space : spaces) {
            // A lower order keeps next to nothing of a leaf.
            bytes += front.leaf && !space.equals(highest) ? 0 : factorBytes(front, space);
          }
          return bytes;
        },
        budget);
  }
}
