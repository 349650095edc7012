package org.shaftbench.report.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** That CalculiX runs the deck and agrees is the business of scripts/check-calculix. */
class InpFileTest {
  @Test
  void eachEndCarriesExactlyTheUnitLoadInTheCasesUnits() {
    assertUnitLoads(Samples.export(ExportFormat.INP, Samples.MILL), 1000);
    assertUnitLoads(Samples.export(ExportFormat.INP, Samples.HOLLOW_INCHES), 1);
  }

  @Test
  void aTitleCannotStartACommandAndEveryFieldIsShortEnough() {
    String deck =
        Samples.export(ExportFormat.INP, "title: '*STEP\\n*INCLUDE, INPUT=é', " + Samples.MILL);

    assertThat(deck.lines().skip(1).findFirst()).contains("shaftbench: *STEP *INCLUDE, INPUT=?");
    assertThat(deck.lines().filter(line -> line.startsWith("*STEP"))).hasSize(3);
    assertThat(deck.lines().mapToInt(String::length).max().orElseThrow()).isLessThanOrEqualTo(132);
    assertThat(
            deck.lines()
                .skip(2)
                .filter(line -> !line.startsWith("*"))
                .flatMap(line -> Stream.of(line.split(",")))
                .filter(field -> field.length() > 20))
        .isEmpty();
  }

  private static void assertUnitLoads(String deck, double moment) {
    List<double[]> nodes = rows(deck, "*NODE, NSET=NALL", 1);
    int[] resultants = {0, 5, 3};
    double[] sizes = {1, -moment, moment};
    for (int step = 0; step < 3; step++) {
      for (int end : new int[] {-1, 1}) {
        double[] sum = new double[6];
        for (double[] force : rows(deck, "*CLOAD, OP=NEW", step + 1)) {
          double[] at = nodes.get((int) force[0] - 1);
          int axis = (int) force[1] - 1;
          double share = at[1] * end > 0 ? force[2] : 0;
          sum[axis] += share;
          sum[3 + (axis + 1) % 3] += share * at[1 + (axis + 2) % 3];
          sum[3 + (axis + 2) % 3] -= share * at[1 + (axis + 1) % 3];
        }
        double[] expected = new double[6];
        expected[resultants[step]] = end * sizes[step];
        assertThat(sum).containsExactly(expected, within(1e-7));
      }
    }
  }

  /** The numbers under the so-manyth line with this keyword. */
  private static List<double[]> rows(String deck, String keyword, int which) {
    int at = -1;
    for (int i = 0; i < which; i++) {
      at = deck.indexOf(keyword, at + 1);
    }
    return deck.substring(at)
        .lines()
        .skip(1)
        .takeWhile(line -> !line.startsWith("*"))
        .map(line -> Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray())
        .toList();
  }
}
