package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.input.Case;

class ShaftTolerancesTest {
  /** A uniform moment of 500 N·m and a torque of 300 N·m, under a required safety. */
  private static final String SHAFT =
      "'material': {'ultimate': 700, 'yield': 500}, 'fatigue': {'requiredSafety': %s}, 'shaft': {'selfWeight': false, 'segments': [%s], 'bearings': [{'at': 0}, {'at': 400}], 'features': [%s], 'forces': [{'at': 0, 'mz': 500, 'torque': 300}, {'at': 400, 'mz': -500, 'torque': -300}]}";

  /** A collar between a fillet and an undercut, after a split cylinder. */
  private static final String COLLAR =
      "{'length': 100, 'diameter': %s}, {'length': 100, 'diameter': %s, 'fillet': %s}, {'length': 12, 'diameter': 52, 'undercut': {'form': 'U', 'radius': 4, 'depth': 0.3}}, {'length': 188, 'diameter': 44}";

  @Test
  void theWorstCaseIsTheShaftDrawnAtItsWorstLimitsAndDecidesTheVerdict() {
    NotchResult smallest = shoulder(check(1, COLLAR.formatted(39.8, 39.8, 1.5), ""));
    double between = 1.02 * smallest.safety().fatigue();
    ShaftResult result = check(between, COLLAR.formatted(40, "'40 0/-0.2'", "'2 ±0.5'"), "");
    NotchResult notch = shoulder(result);
    assertThat(notch.neighbours()).containsExactly(212.0);
    assertThat(notch.worstSafety().fatigue())
        .isCloseTo(smallest.safety().fatigue(), withinPercentage(1e-6));
    assertThat(result.safety().fatigue()).isGreaterThan(between);
    assertThat(result.status()).isEqualTo(Status.FAILS);
    assertThat(result.decider().place()).isEqualTo(notch.place());
    assertThat(Shafts.codes(result)).contains("worst-case-fails");
  }

  @Test
  void aGrooveCutToADepthSharesItsSegmentsToleranceAndAKeyseatHasItToo() {
    String features =
        "{'type': 'groove', 'at': 100, 'radius': 2, %s}, {'type': 'keyseat', 'at': 300, 'length': 40, 'radius': %s}";
    String body = "{'length': 200, 'diameter': %s}, {'length': 200, 'diameter': %1$s}";
    ShaftResult drawn =
        check(
            1,
            body.formatted("'40 h11'"),
            features.formatted("'depth': '1 +0.1/0'", "{'min': 0.4, 'max': 0.6}"));
    ShaftResult thin =
        check(1, body.formatted(39.84), features.formatted("'smallDiameter': 37.64", 0.4));
    ShaftResult deep =
        check(1, body.formatted(40), features.formatted("'smallDiameter': 37.64", 0.4));
    assertThat(Shafts.notch(drawn, "keyseat", 300).worstSafety().fatigue())
        .isCloseTo(Shafts.notch(thin, "keyseat", 300).safety().fatigue(), withinPercentage(1e-6));
    assertThat(Shafts.notch(drawn, "groove", 100).worstSafety().fatigue())
        .isCloseTo(Shafts.notch(deep, "groove", 100).safety().fatigue(), withinPercentage(1e-6));
  }

  @Test
  void aNotchThatStandsAloneIsSizedAsASingleNotchWithItsTolerances() {
    String single =
        "'material': {'ultimate': 700, 'yield': 500}, 'fatigue': {'requiredSafety': 2}, 'loads': {'bending': 500, 'torque': 300, 'rotating': true}, 'notch': {'type': 'shoulder', 'smallDiameter': '40 0/-0.2', 'largeDiameter': 50, 'fillet': '2 ±0.5'}";
    Case shaft =
        Shafts.read(
            SHAFT.formatted(
                2,
                "{'length': 200, 'diameter': '40 0/-0.2', 'fillet': '2 ±0.5'}, {'length': 200, 'diameter': 50}",
                ""));
    assertThat(
            Objects.requireNonNull(ShaftJob.size(shaft, Shafts.ENGINE).needs().get(0).size())
                .diameter())
        .isCloseTo(
            SizeJob.run(Shafts.read(single), Shafts.ENGINE).diameter(), withinPercentage(0.05));
  }

  @Test
  void theAdvisedRadiusMendsTheNotchAmongItsNeighbours() {
    String sharp = COLLAR.formatted(40, 40, 1.5);
    double required = 1.08 * shoulder(check(1, sharp, "")).safety().fatigue();
    Case input = Shafts.read(SHAFT.formatted(required, sharp, ""));
    ShaftResult advised = ShaftJob.advised(input, Shafts.ENGINE);
    Advice radius =
        shoulder(advised).check().advice().stream()
            .filter(one -> one.kind() == Advice.Kind.RADIUS)
            .findFirst()
            .orElseThrow();
    NotchResult mended = shoulder(check(required, COLLAR.formatted(40, 40, radius.length()), ""));
    assertThat(radius.mends()).isTrue();
    assertThat(mended.margin()).isBetween(1.0, 1.01);
    assertThat(advised.notches())
        .allMatch(notch -> notch.passed() == notch.check().advice().isEmpty());
    assertThat(shoulder(ShaftJob.check(input, Shafts.ENGINE)).check().advice()).isEmpty();
  }

  @Test
  void aLimitThatCannotBeDrawnIsRefusedAtItsPlace() {
    assertThatThrownBy(() -> check(1, COLLAR.formatted(40, 40, "'1 ±1.5'"), ""))
        .hasMessageStartingWith("shaft.segments[1].fillet")
        .hasMessageContaining("at the limits of the tolerances");
  }

  private static ShaftResult check(double required, String segments, String features) {
    return ShaftJob.check(
        Shafts.read(SHAFT.formatted(required, segments, features)), Shafts.ENGINE);
  }

  private static NotchResult shoulder(ShaftResult result) {
    return Shafts.notch(result, "shoulder", 200);
  }
}
