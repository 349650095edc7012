package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.step;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.Load;

class ConnectionNotchTest {
  private static final String REST =
      "'material': {'ultimate': 1000, 'yield': 800}, 'loads': {'bending': 300, 'torque': 400}";
  private static final String DIN = "'fatigue': {'method': 'din743', 'rz': 10}";

  /** Each at the diameter that it was measured on, where K3 cancels; e = exp(0.42) = 1.52196. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          shigley | 'keyseat', 'diameter': 40                        | 2.14    | 3.0
          shigley | 'keyseat', 'diameter': 40, 'form': 'sled-runner' | 1.7     | 3.0
          shigley | 'keyseat', 'diameter': 100, 'radius': 1          | 2.879   | 3.64126
          shigley | 'crossHole', 'diameter': 40, 'holeDiameter': 8   | 3.03    | 2.18985
          shigley | 'pressFit', 'diameter': 40                       | 2.7     | 1.755
          din743  | 'keyseat', 'diameter': 40                        | 3.0     | 1.78
          din743  | 'keyseat', 'diameter': 40, 'count': 2            | 3.45    | 2.047
          din743  | 'crossHole', 'diameter': 40, 'holeDiameter': 10  | 1.95    | 1.4605
          din743  | 'spline', 'diameter': 29, 'form': 'straight'     | 1.23488 | 1.52196
          din743  | 'spline', 'diameter': 29, 'form': 'involute'     | 1.25576 | 1.39147
          """)
  void takesItsFactorsFromTheMethodsTable(
      String method, String notch, double bending, double torsion) {
    CheckResult result =
        check(
            "'notch': {'type': " + notch + "}",
            REST,
            method.equals("din743") ? DIN : "'format': 1");
    assertThat(result.proof().kt().get(Load.BENDING)).isCloseTo(bending, within(2e-5));
    assertThat(result.proof().kt().get(Load.TORSION)).isCloseTo(torsion, within(2e-5));
    assertThat(result.scf().fea()).isNull();
    assertThat(result.assessment().source()).isEqualTo("tabulated");
    assertThat(codes(result.warnings())).contains("tabulated-factors");
  }

  @Test
  void aMeasuredFactorIsKfWithoutSensitivity() {
    var proof = assess("'notch': {'type': 'pressFit', 'diameter': 80}", REST).proof();
    assertThat(proof.kf()).isEqualTo(proof.kt());
    assertThat(proof.kf().get(Load.BENDING)).isCloseTo(2.7 * 0.951793 / 0.931831, within(1e-4));
  }

  @Test
  void dinTakesACrossHoleOnItsNetSection() {
    Assessment hole =
        assess("'notch': {'type': 'crossHole', 'diameter': 40, 'holeDiameter': 10}", REST, DIN);
    assertThat(step(hole, "amplitudeBending"))
        .isCloseTo(300e3 / (Math.PI * 2000 - 5 * 1600 / 3.0), within(1e-9));
  }

  @Test
  void aLargeKeyseatNeedsItsRadiusOrTheUsersFactors() {
    String large = "'notch': {'type': 'keyseat', 'diameter': 51}";
    assertThatThrownBy(() -> check(large, REST)).hasMessageStartingWith("notch.radius");
    CheckResult own = check(large, REST, "'fatigue': {'kf': {'bending': 2, 'torsion': 2.5}}");
    assertThat(own.proof().kf()).containsEntry(Load.TORSION, 2.5);
    assertThat(codes(own.warnings())).contains("kt-unknown");
  }

  @Test
  void aSharperKeyseatNeverLooksMilder() {
    String seat = "'notch': {'type': 'keyseat', 'diameter': 100, 'radius': %s}";
    Assessment sharp = assess(seat.formatted(0.1), REST);
    assertThat(step(sharp, "ktTorsion"))
        .isGreaterThan(step(assess(seat.formatted(0.5), REST), "ktTorsion"));
    assertThat(codes(sharp.warnings())).contains("table-out-of-range");
  }
}
