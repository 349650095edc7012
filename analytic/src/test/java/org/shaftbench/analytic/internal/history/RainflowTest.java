package org.shaftbench.analytic.internal.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RainflowTest {
  private static List<String> counted(double... values) {
    List<String> cycles = new ArrayList<>();
    Rainflow<String> counter =
        new Rainflow<>(
            (from, start, to, end, whole) ->
                cycles.add(
                    Math.abs(to - from) + " " + (from + to) / 2 + (whole ? " whole" : " half")));
    DoubleStream.of(values).forEach(value -> counter.add(value, ""));
    counter.finish();
    return cycles;
  }

  @Test
  void theExampleOfAstmE1049() {
    assertThat(counted(-2, 1, -3, 5, -1, 3, -4, 4, -2))
        .containsExactly(
            "3.0 -0.5 half",
            "4.0 -1.0 half",
            "4.0 1.0 whole",
            "8.0 1.0 half",
            "9.0 0.5 half",
            "8.0 0.0 half",
            "6.0 1.0 half");
  }

  @Test
  void repeatedValuesAndThoseOnTheWayAreNoReversals() {
    assertThat(counted(-2, -2, 0, 1, 1, -3, 0, 0, 5, -1, 3, -4, 4, 1, -2, -2))
        .isEqualTo(counted(-2, 1, -3, 5, -1, 3, -4, 4, -2));
    assertThat(counted(3, 3, 3)).isEmpty();
  }

  @Test
  void aVibrationThatDiesAwayLosesNoRangeWhenTheStackIsFull() {
    double[] total = new double[2];
    Rainflow<String> counter =
        new Rainflow<>(
            (from, start, to, end, whole) -> {
              total[0] += (whole ? 2 : 1) * Math.abs(to - from);
              total[1] = Math.max(total[1], Math.abs(to - from));
            });
    int peaks = 50_000;
    for (int i = peaks; i > 0; i--) {
      counter.add(i % 2 == 0 ? i : -i, "");
    }
    counter.finish();
    assertThat(total[0]).isCloseTo((double) peaks * peaks, withinPercentage(0.01));
    assertThat(total[1]).isEqualTo(2 * peaks - 1);
  }
}
