package org.shaftbench.fea.internal.notch;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.fea.internal.element.Shapes;
import org.shaftbench.fea.internal.element.Space;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.mesh.internal.triangle.Mesher;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/**
 * Solves a notch under the three unit loads. The error is estimated from two orders on one mesh;
 * until it meets the tolerance, the order rises or the sides in doubt are halved.
 */
public final class NotchSolver {
  private static final int MAX_REFINEMENTS = 12;

  /** About the factor by which one more order lowers the error. */
  private static final double ONE_ORDER_GAINS = 4;

  /** The order that meets the default tolerance at the first attempt on most notches. */
  private static final int USUAL_ORDER = 6;

  /** Under this order the estimate is not to be trusted. */
  private static final int LOWEST_ORDER = 5;

  /** The share of the heap that one solve may need. */
  private static final double HEAP_SHARE = 0.7;

  /** Refinement ends when its solves have made this many bytes of factors: some ten seconds. */
  private static final long REFINEMENT_BYTES = 4L << 30;

  private final FeProblem problem;
  private final Cores cores;
  private final boolean wholeField;
  private final Mesher mesher;
  private final List<FeFactors.Step> history = new ArrayList<>();
  private MeshSolver solver;

  private NotchSolver(FeProblem problem, Cores cores, boolean wholeField) {
    this.wholeField = wholeField;
    this.cores = cores;
    this.problem = problem;
    mesher = problem.mesher(1).smoothed();
    solver = new MeshSolver(mesher.mesh(), problem);
  }

  /**
   * Solves on the calling thread, and throws a cancellation exception if that is interrupted. A
   * solution that could not meet the tolerance is returned too: see {@link FeFactors#converged}.
   */
  public static FeSolution solve(FeProblem problem) {
    return solve(problem, Cores.ONE);
  }

  /** The same, with a large mesh spread over these threads. */
  public static FeSolution solve(FeProblem problem, Cores cores) {
    NotchSolver solver = new NotchSolver(problem, cores, true);
    return solver.result(solver.refine());
  }

  /**
   * The same factors to the last digit, sooner, since the field is found only near the peaks.
   * Reading their surface costs a second solve.
   */
  public static FeFactors peaks(FeProblem problem, Cores cores) {
    NotchSolver solver = new NotchSolver(problem, cores, false);
    PerLoad<LoadFactors> loads = solver.factors(solver.refine());
    for (Load load : Load.values()) {
      if (Double.isNaN(loads.get(load).gradient())) {
        // The peak lies where none was expected.
        return solve(problem, cores).factors();
      }
    }
    return new FeFactors(
        loads,
        problem.tolerance(),
        List.copyOf(solver.history),
        new LazyList<>(() -> solve(problem).factors().surface()));
  }

  private OrderComparison refine() {
    OrderComparison trial = first();
    long spent = 0;
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_REFINEMENTS && trial.error() > problem.tolerance(); step++) {
      boolean stalled = trial.error() > before / 2;
      boolean nearly = trial.error() < ONE_ORDER_GAINS * problem.tolerance();
      int higher = Math.min(Shapes.MAX_ORDER, trial.order() + 1);
      boolean onlyRaise = nearly && !stalled && higher > trial.order();
      if (!onlyRaise) {
        Mesh mesh = solver.nodes().mesh();
        solver =
            new MeshSolver(
                mesher.refine(mesh, trial.sidesInDoubt(problem.tolerance() / 2)), problem);
      }
      int order = onlyRaise || stalled ? higher : trial.order();
      List<Space> spaces = onlyRaise ? List.of(space(order)) : twoSpaces(order);
      spent += solver.factorBytes(spaces.get(spaces.size() - 1));
      if (spent > REFINEMENT_BYTES || heapNeeded(spaces) > Runtime.getRuntime().maxMemory()) {
        break;
      }
      before = trial.error();
      List<PerLoad<PeakFinder>> read = read(spaces, order);
      trial =
          noted(onlyRaise ? trial.raised(read.get(0), problem.tolerance()) : compare(order, read));
    }
    return trial;
  }

  private OrderComparison first() {
    double gains =
        Math.log(FeProblem.DEFAULT_TOLERANCE / problem.tolerance()) / Math.log(ONE_ORDER_GAINS);
    int order =
        (int)
            Math.max(LOWEST_ORDER, Math.min(Shapes.MAX_ORDER - 1, USUAL_ORDER + Math.round(gains)));
    List<Space> spaces = twoSpaces(order);
    if (heapNeeded(spaces) > Runtime.getRuntime().maxMemory()) {
      throw new CalculationException(
          "The mesh of "
              + solver.nodes().mesh().elementCount()
              + " elements needs a heap of "
              + (Math.round(heapNeeded(spaces) / 1e6) + 1)
              + " MB. Give Java more (-Xmx), or solve a shorter part of the outline.");
    }
    List<PerLoad<PeakFinder>> both = read(spaces, order);
    note(order - 1, both.get(0), Double.POSITIVE_INFINITY);
    return noted(compare(order, both));
  }

  private List<PerLoad<PeakFinder>> read(List<Space> spaces, int order) {
    return wholeField ? solver.read(spaces, cores) : solver.readPeaks(spaces, order, cores);
  }

  private double heapNeeded(List<Space> spaces) {
    return solver.bytesNeeded(spaces) / HEAP_SHARE;
  }

  private List<Space> twoSpaces(int order) {
    return List.of(space(order - 1), space(order));
  }

  private Space space(int order) {
    return Orders.space(solver.nodes(), mesher, order);
  }

  private OrderComparison compare(int order, List<PerLoad<PeakFinder>> both) {
    return new OrderComparison(order, both.get(1), both.get(0), problem.tolerance());
  }

  private OrderComparison noted(OrderComparison trial) {
    note(trial.order(), trial.readings(), trial.error());
    return trial;
  }

  private void note(int order, PerLoad<PeakFinder> readings, double error) {
    Space space = readings.bending().solution().space();
    int elements = space.nodes().mesh().elementCount();
    history.add(
        new FeFactors.Step(
            order, elements, 3 * space.functionCount(), readings.map(PeakFinder::kt), error));
  }

  private PerLoad<LoadFactors> factors(OrderComparison trial) {
    return PerLoad.of(load -> trial.readings().get(load).factors(problem, trial.error(load)));
  }

  private FeSolution result(OrderComparison trial) {
    return solution(
        problem,
        factors(trial),
        List.copyOf(history),
        new StressField(trial.readings().map(PeakFinder::solution)));
  }

  /** Static, so that the samples to come hold on to nothing but the field. */
  private static FeSolution solution(
      FeProblem problem,
      PerLoad<LoadFactors> loads,
      List<FeFactors.Step> history,
      StressField field) {
    List<SurfaceSample> surface = new LazyList<>(() -> PeakFinder.samples(problem, field));
    return new FeSolution(
        problem, new FeFactors(loads, problem.tolerance(), history, surface), field);
  }
}
