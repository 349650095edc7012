package org.shaftbench.fea.internal;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.mesh.internal.BoundarySide;
import org.shaftbench.mesh.internal.Mesh;
import org.shaftbench.mesh.internal.Mesher;
import org.shaftbench.mesh.internal.Tune;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * Solves a notch under the three unit loads. The error is estimated from two orders on one mesh;
 * until it meets the tolerance, the order rises or the sides in doubt are halved.
 */
public final class NotchSolver {
  private static final int MAX_REFINEMENTS = 12;

  /** No error is stated under this: rounding, and the ends of the model, may cost as much. */
  private static final double ERROR_FLOOR = 5e-7;

  /** One more order is tried on the same mesh if the error is within this many tolerances. */
  static double ONE_ORDER_GAINS = Tune.get("gain", 2.5);

  static int ORDER = (int) Tune.get("order", 6);

  /** The share of the heap that one solve's factors may take. */
  private static final double HEAP_SHARE = 0.4;

  private final FeProblem problem;
  private final List<FeFactors.Step> history = new ArrayList<>();
  private final Map<BoundarySide, Double> doubts = new HashMap<>();
  private final Map<Load, Double> errors = new EnumMap<>(Load.class);
  private MeshSolver solver;
  private Surfaces surfaces;
  private Space space;
  private PerLoad<LoadReading> readings;

  private NotchSolver(FeProblem problem) {
    this.problem = problem;
    Mesh mesh = Mesher.mesh(problem.outline(), 1, problem.firstCurve(), problem.lastCurve());
    solver = new MeshSolver(mesh, problem);
    space = Orders.space(solver.nodes(), problem, startingOrder());
    if (!fits(solver, space)) {
      throw new CalculationException(
          "The mesh of "
              + mesh.elementCount()
              + " elements needs a heap of "
              + (Math.round(solver.bytes(space) / HEAP_SHARE / 1e6) + 1)
              + " MB. Give Java more (-Xmx), or solve a shorter part of the outline.");
    }
    surfaces = Surfaces.of(mesh, problem);
    readings = solveTwoOrders();
  }

  /**
   * Solves on the calling thread, and throws a cancellation exception if that is interrupted. A
   * solution that could not meet the tolerance is returned too: see {@link FeFactors#converged}.
   */
  public static FeSolution solve(FeProblem problem) {
    return new NotchSolver(problem).refine();
  }

  private FeSolution refine() {
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_REFINEMENTS && error() > problem.tolerance(); step++) {
      boolean stalled = error() > before / 2;
      before = error();
      boolean nearly = error() < ONE_ORDER_GAINS * problem.tolerance();
      boolean canRaise = space.maxOrder() < Shapes.MAX_ORDER;
      boolean refined =
          nearly && canRaise && !stalled ? raiseOrder() : halveSides(stalled && canRaise);
      if (!refined) {
        break;
      }
    }
    PerLoad<LoadFactors> loads =
        PerLoad.of(load -> readings.get(load).factors(problem, errors.getOrDefault(load, 1.0)));
    return new FeSolution(
        problem,
        new FeFactors(loads, problem.tolerance(), List.copyOf(history)),
        new SolvedField(readings.map(LoadReading::solution)));
  }

  /** Each order gains about a factor of four; under order 4 the estimate is not to be trusted. */
  private int startingOrder() {
    double gains = Math.log(FeProblem.DEFAULT_TOLERANCE / problem.tolerance()) / Math.log(4);
    return (int) Math.max(4, Math.min(8, ORDER + Math.round(gains)));
  }

  private boolean raiseOrder() {
    Space higher = space.raised(1);
    if (!fits(solver, higher)) {
      return false;
    }
    space = higher;
    readings = compare(readings, solver.solve(List.of(space)).get(0));
    return true;
  }

  private boolean halveSides(boolean raise) {
    List<BoundarySide> marked = new ArrayList<>();
    doubts.forEach(
        (side, doubt) -> {
          if (doubt > problem.tolerance() / 2) {
            marked.add(side);
          }
        });
    Mesh mesh = Mesher.refine(solver.nodes().mesh(), marked, 1);
    MeshSolver finer = new MeshSolver(mesh, problem);
    Space next = Orders.space(finer.nodes(), problem, Math.max(startingOrder(), space.maxOrder()) + (raise ? 1 : 0));
    if (!fits(finer, next)) {
      return false;
    }
    solver = finer;
    space = next;
    surfaces = Surfaces.of(mesh, problem);
    readings = solveTwoOrders();
    return true;
  }

  private static boolean fits(MeshSolver solver, Space space) {
    return solver.bytes(space) < HEAP_SHARE * Runtime.getRuntime().maxMemory();
  }

  private PerLoad<LoadReading> solveTwoOrders() {
    List<PerLoad<Displacement>> both = solver.solve(List.of(space.raised(-1), space));
    PerLoad<LoadReading> lower = read(both.get(0));
    if (history.isEmpty()) {
      note(lower, Double.POSITIVE_INFINITY);
    }
    return compare(lower, both.get(1));
  }

  private PerLoad<LoadReading> read(PerLoad<Displacement> solutions) {
    return PerLoad.of(load -> new LoadReading(surfaces, solutions.get(load), load));
  }

  private PerLoad<LoadReading> compare(PerLoad<LoadReading> lower, PerLoad<Displacement> solved) {
    PerLoad<LoadReading> higher = read(solved);
    doubts.clear();
    for (Load load : Load.values()) {
      Map<BoundarySide, Double> own = new HashMap<>();
      higher.get(load).addDoubts(lower.get(load), own);
      double error = Math.max(ERROR_FLOOR, solved.get(load).imbalance());
      for (Map.Entry<BoundarySide, Double> doubt : own.entrySet()) {
        error = Math.max(error, doubt.getValue());
        doubts.merge(doubt.getKey(), doubt.getValue(), Math::max);
      }
      errors.put(load, error);
    }
    note(higher, error());
    return higher;
  }

  private double error() {
    return java.util.Collections.max(errors.values());
  }

  private void note(PerLoad<LoadReading> solved, double error) {
    Space used = solved.bending().solution().space();
    history.add(
        new FeFactors.Step(
            used.maxOrder(),
            used.nodes().mesh().elementCount(),
            3 * used.functionCount(),
            solved.map(LoadReading::kt),
            error));
  }
}
