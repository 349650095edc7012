package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.codes;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.internal.Status;

/** What a shaft's model leaves out is said, and its verdict names what did not pass. */
class UnsaidTest {
  private static final String BENT =
      "'selfWeight': false, 'bearings': [{'at': 0}, {'at': 3000}], 'forces': [{'at': 0, 'mz': 3e5}, {'at': 3000, 'mz': -3e5}], ";

  @Test
  void aSharpStepInTheBoreIsNotProven() {
    ShaftResult shaft =
        check(
            BENT
                + "'segments': [{'length': 1000, 'diameter': 400, 'bore': 150}, {'length': 2000, 'diameter': 400, 'bore': 320}]");
    assertThat(shaft.required().metBy(shaft.safety())).isTrue();
    assertThat(shaft.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(shaft.decider().place().name()).isEqualTo("bore step");
    assertThat(shaft.warnings()).anyMatch(one -> one.message().contains("segments[0].boreFillet"));
  }

  @ParameterizedTest
  @CsvSource({"2000, true", "2175, true", "2200, false", "900, true", "700, false"})
  void aHubWithinAQuarterDiameterIsWarnedOf(double at, boolean near) {
    ShaftResult shaft =
        check(
            BENT
                + "'segments': [{'length': 1500, 'diameter': 700, 'fillet': 6}, {'length': 1500, 'diameter': 720}], 'features': [{'at': "
                + at
                + ", 'type': 'pressFit', 'length': 1000}]");
    assertThat(codes(shaft).contains("hub-near-fillet")).isEqualTo(near);
  }

  @Test
  void aThinFlangeAtEitherEndIsWarnedOf() {
    String right =
        "'segments': [{'length': %s, 'diameter': 400, 'fillet': 32}, {'length': %s, 'diameter': 760}]";
    String left =
        "'segments': [{'length': 20, 'diameter': 760, 'fillet': 32}, {'length': 2980, 'diameter': 400}]";
    assertThat(codes(check(BENT + right.formatted(2980, 20)))).contains("end-near-notch");
    assertThat(codes(check(BENT + left))).contains("end-near-notch");
    assertThat(codes(check(BENT + right.formatted(2000, 1000)))).doesNotContain("end-near-notch");
  }

  @Test
  void aGearsMassLowersTheCriticalSpeed() {
    String shaft =
        "'speed': 6000, 'segments': [{'length': 500, 'diameter': 50}], 'bearings': [{'at': 0}, {'at': 500}], 'gears': [{'at': 250, 'pitchDiameter': 400, 'torque': 200%s}], 'forces': [{'at': 0, 'torque': -200}]";
    ShaftResult without = check(shaft.formatted(""));
    ShaftResult with = check(shaft.formatted(", 'mass': 49"));
    assertThat(codes(without)).contains("gear-mass");
    assertThat(without.criticalSpeeds().get(0)).isCloseTo(23_912, within(1.0));
    assertThat(codes(with)).doesNotContain("gear-mass");
    assertThat(with.criticalSpeeds().get(0)).isCloseTo(6423, within(1.0));
    assertThat(with.status()).isEqualTo(Status.FAILS);
    assertThat(with.decider().place().key()).isEqualTo("speed");
  }

  @Test
  void aShaftThatIsStrongButTooSoftBlamesItsBearing() {
    ShaftResult shaft =
        check(
            "'selfWeight': false, 'segments': [{'length': 200, 'diameter': 100, 'fillet': 5}, {'length': 1800, 'diameter': 120}], 'bearings': [{'at': 50, 'type': 'spherical'}, {'at': 1950, 'type': 'tapered-roller'}], 'forces': [{'at': 1000, 'fy': -1e4}]");
    assertThat(shaft.decider().place().key()).isEqualTo("bearings[1]");
  }

  @Test
  void aSpeedOnAShaftAtRestIsWarnedOf() {
    assertThat(
            codes(
                check(
                    BENT
                        + "'speed': 15, 'rotating': false, 'segments': [{'length': 3000, 'diameter': 400}]")))
        .contains("speed-at-rest");
  }

  @Test
  void eachWarningIsSaidOnceAndThoseOfRangeComeFirst() {
    ShaftResult shaft =
        check(
            BENT
                + "'segments': [{'length': 500, 'diameter': 400, 'fillet': 9}, {'length': 1000, 'diameter': 450, 'fillet': 9}, {'length': 1500, 'diameter': 500}], 'features': [{'at': 1000, 'type': 'pressFit'}, {'at': 2500, 'type': 'pressFit'}]");
    assertThat(codes(shaft))
        .doesNotHaveDuplicates()
        .contains("no-length")
        .startsWith("size-factor-range");
  }
}
