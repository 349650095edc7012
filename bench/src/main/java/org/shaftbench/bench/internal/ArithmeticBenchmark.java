package org.shaftbench.bench.internal;

import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The ceiling for the solver: its inner loop on long rows that stay in the cache, in Gflop/s. */
@State(Scope.Benchmark)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class ArithmeticBenchmark {
  private static final int LENGTH = 640;

  private final SplittableRandom random = new SplittableRandom(1);
  private final double[] row = new double[LENGTH];
  private final double[] a = random.doubles(LENGTH).toArray();
  private final double[] b = random.doubles(LENGTH).toArray();
  private final double[] c = random.doubles(LENGTH).toArray();
  private final double[] d = random.doubles(LENGTH).toArray();

  /** Four products and four sums for each entry. */
  @Benchmark
  @OperationsPerInvocation(8 * LENGTH)
  public double[] fourPivots() {
    double fa = a[0];
    double fb = b[0];
    double fc = c[0];
    double fd = d[0];
    for (int j = 0; j < row.length; j++) {
      row[j] -= (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
    }
    return row;
  }
}
