package org.shaftbench.design.internal.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicLong;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidProblem;
import org.shaftbench.fea.internal.solid.SolidSolution;
import org.shaftbench.fea.internal.solid.SolidSolver;
import org.shaftbench.mesh.internal.solid.SolidNotch;

/** Solves keyseats and cross holes by their proportions, as many at once as the heap holds. */
final class SolidCache {
  /** The heap that the largest solve takes. */
  private static final long SOLVE_BYTES = 900L << 20;

  /** About what a solution holds, for each surface point and for each unknown. */
  private static final long POINT_BYTES = 700;

  private static final long UNKNOWN_BYTES = 200;

  /** Proportions that agree to so many digits share a solution. */
  private static final MathContext DIGITS = new MathContext(11);

  private final SharedCache<SolidProblem, SolidSolution> solutions;
  private final Semaphore room =
      new Semaphore(
          (int) Math.max(1, Math.min(1024, Runtime.getRuntime().maxMemory() / SOLVE_BYTES)));

  SolidCache(long bytes) {
    solutions = new SharedCache<>(bytes, SolidCache::bytes);
  }

  /** The solution on a shaft of diameter 1. */
  SolidSolution unit(
      SolidNotch notch,
      double poisson,
      double tolerance,
      Progress progress,
      AtomicLong solves,
      Cores cores) {
    double diameter = notch.section().diameter();
    SolidNotch unit =
        notch.withLengths(length -> new BigDecimal(length / diameter, DIGITS).doubleValue());
    return solutions.get(
        new SolidProblem(unit, poisson, tolerance),
        problem -> {
          solves.incrementAndGet();
          return solve(problem, progress, cores);
        });
  }

  private SolidSolution solve(SolidProblem problem, Progress progress, Cores cores) {
    try {
      room.acquire();
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
    try {
      AtomicLong orders = new AtomicLong();
      progress.report("3D solves", 0, 0);
      return SolidSolver.solve(
          problem, step -> progress.report("3D solves", orders.incrementAndGet(), 0), cores);
    } finally {
      room.release();
    }
  }

  private static long bytes(SolidSolution solution) {
    List<FeFactors.Step> history = solution.factors().history();
    return POINT_BYTES * solution.factors().meshedPoints().size()
        + UNKNOWN_BYTES * history.get(history.size() - 1).unknowns();
  }
}
