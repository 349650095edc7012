package org.shaftbench.validation.internal.exact;

import java.util.List;
import java.util.function.Function;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;

/**
 * The solver held against exact and published solutions.
 *
 * @param tolerance the relative error that the solver was asked for
 */
public record Validation(double tolerance, List<Comparison> comparisons) {
  private static final List<Benchmark> BENCHMARKS =
      List.of(
          new PlainBar("Plain bar", 0),
          new PlainBar("Plain tube, bore 0.8 d", 0.8),
          new VanishingGroove(),
          new NeuberGroove(5, Benchmark.POISSON),
          new NeuberGroove(1, Benchmark.POISSON),
          new NeuberGroove(50, Benchmark.POISSON),
          new NeuberGroove(5, 0.1),
          new ThickFlange(),
          new LameFit("Lamé's fit, on a bar", 0),
          new LameFit("Lamé's fit, on a tube", 0.7),
          new StuckHub(),
          new FarHub(),
          new LoadedHub(),
          new SmallCrossHole(),
          new PublishedMillShaft(),
          new PublishedHollowShoulder());

  /** Solves every benchmark at a tolerance. */
  public static Validation run(double tolerance) {
    return run(problem -> NotchSolver.solve(problem).factors(), tolerance);
  }

  static Validation run(Function<FeProblem, FeFactors> solver, double tolerance) {
    return new Validation(
        tolerance,
        BENCHMARKS.stream().flatMap(each -> each.run(solver, tolerance).stream()).toList());
  }

  /** How many comparisons failed. */
  public long misses() {
    return comparisons.stream().filter(comparison -> !comparison.passed()).count();
  }

  /** Whether all passed. */
  public boolean passed() {
    return misses() == 0;
  }
}
