package org.shaftbench.bench.internal;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TwoArcs;

/** The mill shaft from its dimensions to three loads' factors with their error, on one thread. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
public class SolverBenchmark {
  private final Shoulder mill =
      Shoulder.of(700, 720, new TwoArcs(20, 5, TwoArcs.Measure.HEIGHT, 6));

  @Param({"0.001", "0.0001"})
  double tolerance;

  /** Outline, mesh, solve and estimate. */
  @Benchmark
  public FeSolution millShaft() {
    return NotchSolver.solve(FeProblem.of(mill, 0.3, tolerance));
  }
}
