package org.shaftbench.model.internal.load;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A quantity as a steady part and a multiple of each of a record's signals. */
public final class SignalSum {
  private final double steady;
  private final double[] factors;

  public SignalSum(double steady, double... factors) {
    this.steady = steady + 0.0;
    this.factors = DoubleStream.of(factors).map(factor -> factor + 0.0).toArray();
  }

  /** Its value at an instant. */
  public double at(double[] signals) {
    double sum = steady;
    for (int i = 0; i < factors.length; i++) {
      sum += factors[i] * signals[i];
    }
    return sum;
  }

  /** The most that it changes while each signal changes by at most so much. */
  public double reach(double[] changes) {
    double sum = 0;
    for (int i = 0; i < factors.length; i++) {
      sum += Math.abs(factors[i]) * changes[i];
    }
    return sum;
  }

  /** No value in the record is larger. */
  public double bound(Signals signals) {
    return Math.abs(steady)
        + reach(IntStream.range(0, factors.length).mapToDouble(signals::bound).toArray());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SignalSum sum
        && steady == sum.steady
        && Arrays.equals(factors, sum.factors);
  }

  @Override
  public int hashCode() {
    return 31 * Double.hashCode(steady) + Arrays.hashCode(factors);
  }
}
