package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.ENGINE;
import static org.shaftbench.design.internal.shaft.Shafts.STEEL;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.codes;
import static org.shaftbench.design.internal.shaft.Shafts.notch;
import static org.shaftbench.design.internal.shaft.Shafts.read;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.check.CheckJob;

/** Features along which the diameter or the axial force changes. */
class LongFeaturesTest {
  private static final String DIN = STEEL + ", 'fatigue': {'method': 'din743', 'rz': 6.3}";

  /** Under 4 kN at its middle, the moment is 200 N·m at each step. */
  private static final String STEPPED =
      "'segments': [{'length': 100, 'diameter': 40, 'fillet': 2},"
          + " {'length': 200, 'diameter': 50, 'fillet': 2}, {'length': 100, 'diameter': 40}],"
          + " 'bearings': [{'at': 0}, {'at': 400}], 'selfWeight': false,"
          + " 'forces': [{'at': 200, 'fy': -4000}], 'features': ";

  @ParameterizedTest
  @CsvSource({"keyseat, 105", "keyseat, 295", "spline, 105"})
  void aCutThatRunsOntoAThinnerSegmentIsCheckedThere(String name, int at) {
    String type = "'type': '" + name + (name.equals("spline") ? "', 'form': 'involute'" : "'");
    ShaftResult shaft = check(STEPPED + "[{" + type + ", 'length': 30, 'at': " + at + "}]", DIN);
    assertThat(notch(shaft, name, at).safety().fatigue())
        .isCloseTo(alone(type + ", 'diameter': 40", "'bending': 200"), withinPercentage(1e-6));
    assertThat(codes(shaft)).contains("crosses-step");
  }

  @Test
  void aKeyseatThatEndsAtTheStepsAndAHubThatOverhangsStayOnTheirSegment() {
    ShaftResult shaft =
        check(
            STEPPED
                + "[{'type': 'keyseat', 'length': 200, 'at': 200},"
                + " {'type': 'pressFit', 'length': 30, 'at': 105}]",
            DIN);
    assertThat(notch(shaft, "press fit", 105).safety().fatigue())
        .isCloseTo(
            alone("'type': 'pressFit', 'diameter': 50", "'bending': 240"), withinPercentage(1e-6));
    assertThat(codes(shaft)).doesNotContain("crosses-step");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 400})
  void compressionOnOneSideOfAHubIsNoCreditToTheOther(int locating) {
    ShaftResult shaft =
        check(
            "'segments': [{'length': 400, 'diameter': 40}], 'selfWeight': false, 'bearings':"
                + (" [{'at': " + locating + ", 'locating': true}, {'at': " + (400 - locating))
                + ("}], 'forces': [{'at': 200, 'fy': 4000, 'fx': " + (locating - 200) * 300 + "}],")
                + " 'features': [{'type': 'pressFit', 'length': 30, 'at': 200}]",
            DIN);
    String fit = "'type': 'pressFit', 'diameter': 40";
    // The moment at the hub's edges, 15 mm from the force.
    assertThat(alone(fit, "'bending': 370, 'axial': -60000"))
        .isGreaterThan(1.02 * alone(fit, "'bending': 370"));
    assertThat(notch(shaft, "press fit", 200).safety().fatigue())
        .isCloseTo(alone(fit, "'bending': 370"), withinPercentage(1e-6));
  }

  private static double alone(String notch, String loads) {
    String section = DIN + ", 'notch': {" + notch + "}, 'loads': {" + loads + "}";
    return CheckJob.withoutAdvice(read(section), ENGINE).safety().fatigue();
  }
}
