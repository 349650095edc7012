package org.shaftbench.design.internal.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Shoulder;

/** Solves the fillets that a search asks for, side by side, and counts them. */
final class FilletSolver {
  /** The search's own tolerance, whatever the user's: the same input gives the same shape. */
  static final double TOLERANCE = 1e-3;

  private final Shoulder step;
  private final double poisson;
  private final FilletFamily family;
  private final Goal goal;
  private final Engine engine;
  private final SolveCounter tally;

  FilletSolver(
      Shoulder step,
      double poisson,
      FilletFamily family,
      Goal goal,
      Engine engine,
      SolveCounter tally) {
    this.step = step;
    this.poisson = poisson;
    this.family = family;
    this.goal = goal;
    this.engine = engine;
    this.tally = tally;
  }

  /** The same for another family, with the same count. */
  FilletSolver on(FilletFamily other) {
    return new FilletSolver(step, poisson, other, goal, engine, tally);
  }

  FilletFamily family() {
    return family;
  }

  int solves() {
    return tally.solves();
  }

  /** How a fillet's cost follows the logarithm of its peak under a load. */
  double weight(SolvedFillet fillet, Load load) {
    return goal.weight(notch(fillet.figures()), fillet.factors(), load);
  }

  /** Each fillet's probe, in order; empty for one that cannot be solved. */
  List<Optional<SolvedFillet>> probe(List<double[]> fillets) {
    tally.add(fillets.size());
    return engine.map(fillets, this::solve);
  }

  /** The fillet of the least cost, the first among equals. */
  Optional<SolvedFillet> best(List<double[]> fillets) {
    return probe(fillets).stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(SolvedFillet::cost));
  }

  private Optional<SolvedFillet> solve(double[] figures) {
    FeSolution solution;
    try {
      solution = NotchSolver.solve(FeProblem.of(notch(figures), poisson, TOLERANCE));
    } catch (CalculationException unsolvable) {
      return Optional.empty();
    }
    double cost = goal.cost(notch(figures), solution.factors());
    return Double.isFinite(cost)
        ? Optional.of(
            new SolvedFillet(
                figures,
                family.curves(),
                solution.factors(),
                goal.readings(notch(figures), solution),
                cost))
        : Optional.empty();
  }

  private Shoulder notch(double[] figures) {
    return step.withFillet(family.fillet(figures));
  }
}
