package org.shaftbench.design.internal.optimize;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;

/** Solves the contours that a search asks for, side by side, and counts them. */
final class FilletSolver {
  /** The search's own tolerance, whatever the user's: the same input gives the same shape. */
  static final double TOLERANCE = 1e-3;

  private final Setup setup;
  private final ContourFamily family;
  private final Engine engine;
  private final SolveCounter tally;

  FilletSolver(Setup setup, ContourFamily family, Engine engine, SolveCounter tally) {
    this.setup = setup;
    this.family = family;
    this.engine = engine.withTolerance(TOLERANCE);
    this.tally = tally;
  }

  /** The same for another family, with the same count. */
  FilletSolver on(ContourFamily other) {
    return new FilletSolver(setup, other, engine, tally);
  }

  ContourFamily family() {
    return family;
  }

  int solves() {
    return tally.solves();
  }

  /** How a fillet's cost follows the logarithm of its peak under a load. */
  double weight(SolvedFillet fillet, Load load) {
    return setup.goal().weight(fillet.solved(), load);
  }

  /** Each fillet's stresses, in order and without a cost; empty for one that cannot be solved. */
  List<Optional<SolvedFillet>> probe(List<double[]> fillets) {
    tally.add(fillets.size());
    return engine.map(fillets, figures -> solve(figures, false));
  }

  /** The fillet of the least cost, the first among equals. */
  Optional<SolvedFillet> best(List<double[]> fillets) {
    tally.add(fillets.size());
    return engine.map(fillets, figures -> solve(figures, true)).stream()
        .flatMap(Optional::stream)
        .min(Comparator.comparingDouble(SolvedFillet::cost));
  }

  private Optional<SolvedFillet> solve(double[] figures, boolean costed) {
    try {
      NotchSetting.Solved solved = setup.solve(family.notch(setup.shoulder(), figures), engine);
      double cost = costed ? setup.goal().cost(solved) : Double.NaN;
      return costed && !Double.isFinite(cost)
          ? Optional.empty()
          : Optional.of(
              new SolvedFillet(figures, family, solved, setup.goal().readings(solved), cost));
    } catch (CalculationException | BadInput unsolvable) {
      // The case's own notch was solved before, so the fault lies with this contour.
      return Optional.empty();
    }
  }
}
