package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;

/** Solves a keyseat or a cross hole on one mesh, raising the order until the tolerance is met. */
public final class SolidSolver {
  private static final int FIRST_ORDER = 5;
  private static final int LAST_ORDER = 8;

  /** The order rises only while the equations stay so few, which a heap of 1 GB holds. */
  private static final int MOST_UNKNOWNS = 36_000;

  /** The heap that a solve takes for each unknown, at most. */
  private static final long BYTES_EACH = 24_000;

  /** Factors beyond so many bytes are made twice instead of stored. */
  private static final long FACTOR_BYTES = 256L << 20;

  private final SolidProblem problem;
  private final Consumer<FeFactors.Step> progress;
  private final Cores cores;
  private final Elasticity steel;
  private final HexNodes nodes;
  private final List<FeFactors.Step> history = new ArrayList<>();

  private SolidSolver(SolidProblem problem, Consumer<FeFactors.Step> progress, Cores cores) {
    this.cores = cores;
    this.problem = problem;
    this.progress = progress;
    steel = Elasticity.of(problem.poisson());
    nodes = new HexNodes(problem.notch().mesh());
  }

  /** Solves it on this thread. An interrupt gives a {@link CancellationException}. */
  public static SolidSolution solve(SolidProblem problem) {
    return solve(problem, step -> {}, Cores.ONE);
  }

  /**
   * The same on these threads, reporting each order as it is solved: as a rule two, and five at
   * most.
   */
  public static SolidSolution solve(
      SolidProblem problem, Consumer<FeFactors.Step> progress, Cores cores) {
    return new SolidSolver(problem, progress, cores).solve();
  }

  private SolidSolution solve() {
    int order = FIRST_ORDER;
    if (!fitsHeap(order)) {
      throw new CalculationException(
          "The 3D model needs a heap of "
              + (BYTES_EACH * unknowns(order) / 1_000_000 + 1)
              + " MB. Give Java more (-Xmx).");
    }
    HexModel model = new HexModel(nodes, order, steel, cores);
    SkinScan scan = scan(model, order - 1);
    PerLoad<Double> errors = PerLoad.of(load -> Double.POSITIVE_INFINITY);
    report(order - 1, scan, errors);
    SolidErrors estimate = new SolidErrors(problem.notch());
    for (; order <= LAST_ORDER; order++) {
      SkinScan lower = scan;
      scan = scan(order == FIRST_ORDER ? model : new HexModel(nodes, order, steel, cores), order);
      errors = estimate.next(scan, lower);
      if (report(order, scan, errors) <= problem.tolerance()
          || unknowns(order + 1) > MOST_UNKNOWNS
          || !fitsHeap(order + 1)) {
        break;
      }
    }
    return result(scan, errors);
  }

  private SkinScan scan(HexModel model, int order) {
    long forAllLoads = UnitLoad.values().length * BYTES_EACH * unknowns(order);
    boolean together = forAllLoads <= Runtime.getRuntime().maxMemory();
    return new SkinScan(model.solve(order, FACTOR_BYTES, together), cores);
  }

  private int unknowns(int order) {
    return 3
        * IntStream.range(0, nodes.count()).map(node -> HexSpace.count(nodes, node, order)).sum();
  }

  private boolean fitsHeap(int order) {
    return BYTES_EACH * unknowns(order) <= Runtime.getRuntime().maxMemory();
  }

  /** Adds a step to the history, and returns its error. */
  private double report(int order, SkinScan scan, PerLoad<Double> errors) {
    FeFactors.Step step =
        new FeFactors.Step(
            order,
            nodes.mesh.elements().size(),
            unknowns(order),
            PerLoad.of(load -> scan.peak(new FactorMeasure(load, false)).value()),
            SolidErrors.largest(errors));
    history.add(step);
    progress.accept(step);
    return step.error();
  }

  private SolidSolution result(SkinScan scan, PerLoad<Double> errors) {
    PerLoad<SolidLoadFactors> loads =
        PerLoad.of(
            load -> {
              SkinScan.Place principal = scan.peak(new FactorMeasure(load, false));
              SkinScan.Place vonMises = scan.peak(new FactorMeasure(load, true));
              return new SolidLoadFactors(
                  principal.value(),
                  vonMises.value(),
                  errors.get(load),
                  PointSelection.at(scan.solution, principal),
                  PointSelection.at(scan.solution, vonMises));
            });
    List<SolidPoint> points = new PointSelection(scan).points(cores);
    for (Load load : Load.values()) {
      points.addAll(List.of(loads.get(load).peak(), loads.get(load).vonMisesPeak()));
    }
    SolidFactors factors =
        new SolidFactors(
            loads,
            problem.tolerance(),
            List.copyOf(history),
            List.copyOf(points),
            nodes.mesh.mirrors());
    return new SolidSolution(problem, factors, new SolidField(scan.solution));
  }
}
