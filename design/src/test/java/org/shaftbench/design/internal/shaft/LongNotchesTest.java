package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.analytic.internal.fatigue.Safety;

/** A long notch gives what its parts give as segments. */
class LongNotchesTest {
  private static final String SPAN =
      "'selfWeight': false, 'bearings': [{'at': 10}, {'at': 290}], 'forces': [{'at': 150, 'fy': 14000}], ";

  @ParameterizedTest
  @ValueSource(strings = {"din743", "fkm"})
  void theFloorOfAWideGrooveIsPlainShaft(String method) {
    Safety groove =
        safety(
            method,
            "'segments': [{'length': 300, 'diameter': 60}], 'features': [{'type': 'groove', 'at': 150, 'depth': 10, 'radius': 2, 'width': 200}]");
    Safety plain = safety(method, "'segments': [{'length': 300, 'diameter': 40}]");
    assertThat(groove.fatigue()).isCloseTo(plain.fatigue(), withinPercentage(0.01));
    assertThat(groove.againstYield()).isCloseTo(plain.againstYield(), withinPercentage(0.01));
  }

  @ParameterizedTest
  @ValueSource(strings = {"din743", "fkm"})
  void aSharpCornerWithoutLoadDoesNotHelpABluntOne(String method) {
    String neck =
        "{'x': 0, 'diameter': 70}, {'x': 15, 'diameter': 45, 'radius': 20}, {'x': 30, 'diameter': 70}]}}, {'length': 200, 'diameter': 70}]";
    Safety both =
        safety(
            method,
            "'segments': [{'length': 100, 'diameter': 60, 'profile': {'points': [{'x': -80, 'diameter': 60, 'radius': 0.1}, {'x': -80, 'diameter': 70}, "
                + neck);
    Safety blunt =
        safety(
            method, "'segments': [{'length': 100, 'diameter': 70, 'profile': {'points': [" + neck);
    assertThat(both.fatigue()).isCloseTo(blunt.fatigue(), withinPercentage(1));
    assertThat(both.againstYield()).isCloseTo(blunt.againstYield(), withinPercentage(1));
  }

  private static Safety safety(String method, String shape) {
    return Shafts.check(
            SPAN + shape, Shafts.STEEL + ", 'fatigue': {'method': '" + method + "', 'rz': 12.5}")
        .safety();
  }
}
