package org.shaftbench.design.internal.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shaftbench.design.internal.Engine;
import org.shaftbench.fea.internal.FeFactors;
import org.shaftbench.fea.internal.FeProblem;
import org.shaftbench.fea.internal.FeSolution;
import org.shaftbench.fea.internal.NotchSolver;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.notch.Shoulder;

/** Solves the fillets that a search asks for, side by side, and counts them. */
final class Prober {
  /** The search's own tolerance, whatever the user's: the same input gives the same shape. */
  static final double TOLERANCE = 1e-3;

  private final Shoulder step;
  private final double poisson;
  private final Family family;
  private final Goal goal;
  private final Engine engine;
  private final Tally tally;

  Prober(Shoulder step, double poisson, Family family, Goal goal, Engine engine, Tally tally) {
    this.step = step;
    this.poisson = poisson;
    this.family = family;
    this.goal = goal;
    this.engine = engine;
    this.tally = tally;
  }

  /** The same for another family, with the same count. */
  Prober on(Family other) {
    return new Prober(step, poisson, other, goal, engine, tally);
  }

  Family family() {
    return family;
  }

  int solves() {
    return tally.solves();
  }

  /** The cost that a fillet would have with these factors. */
  double cost(double[] figures, FeFactors factors) {
    return goal.cost(notch(figures), factors);
  }

  /** Each fillet's probe, in order; empty for one that cannot be solved. */
  List<Optional<Probe>> probe(List<double[]> fillets) {
    tally.add(fillets.size());
    return engine.map(fillets, this::solve);
  }

  /** The fillet of the least cost, the first among equals. */
  Optional<Probe> best(List<double[]> fillets) {
    return probe(fillets).stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(Probe::cost));
  }

  private Optional<Probe> solve(double[] figures) {
    FeSolution solution;
    try {
      solution = NotchSolver.solve(FeProblem.of(notch(figures), poisson, TOLERANCE));
    } catch (CalculationException unsolvable) {
      return Optional.empty();
    }
    double cost = cost(figures, solution.factors());
    return Double.isFinite(cost)
        ? Optional.of(new Probe(figures, family.curves(), solution, cost))
        : Optional.empty();
  }

  private Shoulder notch(double[] figures) {
    return step.withFillet(family.fillet(figures));
  }
}
