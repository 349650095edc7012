package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.assess;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Status;

/** The proof after FKM on solved fields and on tables. */
class FkmCheckTest {
  private static final String FKM = "'fatigue': {'method': 'fkm', 'rz': 6.3}";
  private static final String STEEL = "'material': {'ultimate': 800, 'yield': 600}, " + FKM;

  @ParameterizedTest
  @CsvFileSource(resources = "fkm-shafts.csv", delimiter = '|')
  void largeShaftsAreWithinOnePercent(String name, double safety, String members) {
    Assessment found = assess(members);
    assertThat(found.safety().fatigue()).as(name).isCloseTo(safety, withinPercentage(1));
    assertThat(found.required().fatigue()).isEqualTo(1.5);
  }

  @Test
  void aLargeForgingNeedsItsOwnStrengths() {
    String rest = "'loads': {'bending': 1000}, " + FKM;
    assertThat(assess(shoulder(200), "'material': '42CrMo4'", rest).status())
        .isEqualTo(Status.PASSES);
    Assessment listed = assess(shoulder(400), "'material': '42CrMo4'", rest);
    assertThat(listed.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(listed.proof().strengths().ultimate()).isCloseTo(772, within(0.5));
    assertThat(listed.proof().strengths().yieldStrength()).isCloseTo(532.5, within(0.1));
    Assessment own = assess(shoulder(400), "'material': {'ultimate': 700, 'yield': 630}", rest);
    assertThat(own.status()).isEqualTo(Status.PASSES);
    assertThat(own.assumed()).contains(new Assumption("fatigue.fW", 0.4));
    assertThat(own.required().againstYield()).isCloseTo(1.8, within(1e-12));
  }

  /** With FE's own Kt, the rule for a notch without a field costs a few per cent. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "'bending': 900",
        "'torque': {'mean': 0, 'amplitude': 900}",
        "'axial': {'mean': 0, 'amplitude': 9e4}"
      })
  void aNotchWithoutAFieldErrsALittleOnTheSafeSide(String load) {
    String loads = "'loads': {" + load + "}";
    Assessment solved = assess(shoulder(50), STEEL, loads);
    double kt = solved.proof().kt().values().iterator().next();
    String given =
        "'scf': {'source': 'given', 'bending': %s, 'torsion': %s, 'axial': %s}"
            .formatted(kt, kt, kt);
    assertThat(
            assess(shoulder(50), STEEL, loads, given).safety().fatigue()
                / solved.safety().fatigue())
        .isBetween(0.95, 1.0);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'keyseat'",
        "'pressFit'",
        "'crossHole', 'holeDiameter': 5",
        "'spline', 'form': 'involute'"
      })
  void aConnectionIsWeakerThanThePlainSection(String type) {
    String loads = "'loads': {'bending': 900, 'torque': 500}";
    Safety plain = assess("'notch': {'type': 'plain', 'diameter': 50}", STEEL, loads).safety();
    Safety notched =
        assess("'notch': {'type': " + type + ", 'diameter': 50}", STEEL, loads).safety();
    assertThat(notched.fatigue()).isBetween(0.3 * plain.fatigue(), 0.95 * plain.fatigue());
    assertThat(notched.againstYield()).isLessThanOrEqualTo(plain.againstYield() * (1 + 1e-12));
  }

  @Test
  void anOwnCurveIsEnteredWithTheLocalStressOverTheSupportFactor() {
    String own =
        "'material': {'ultimate': 800, 'yield': 600}, 'fatigue': {'method': 'fkm', 'rz': 25, 'snCurve': {'limit': 100, 'slope': 4, 'kneeCycles': 2e6}%s}";
    String loads = "'loads': {'bending': '80 MPa'}";
    Proof solved = assess(shoulder(50), own.formatted(""), loads).proof();
    double stress = 80 * solved.kf().get(Load.BENDING);
    assertThat(solved.safety().fatigue()).isCloseTo(100 / stress, withinPercentage(1e-6));
    assertThat(solved.life()).isCloseTo(2e6 * Math.pow(100 / stress, 4), withinPercentage(1e-6));

    String tested = "'scf': {'source': 'given', 'bending': 1}";
    assertThat(assess(shoulder(50), own.formatted(""), loads, tested).safety().fatigue())
        .isCloseTo(1.25, within(1e-9));
    Proof wet =
        assess(shoulder(50), own.formatted(", 'corrosive': true, 'cycles': 3.2e7"), loads, tested)
            .proof();
    assertThat(wet.safety().fatigue()).isCloseTo(1.25 / 2, within(1e-9));
    assertThat(wet.life()).isCloseTo(2e6 * Math.pow(1.25, 4), withinPercentage(1e-6));
  }

  /** One block at 0.8 of the limit, for ten million cycles. */
  @ParameterizedTest
  @CsvSource({"original, Infinity", "haibach, 9", "elementary, 5"})
  void theCaseMayNameAnotherOfMinersRules(String rule, double slope) {
    String plain = "'notch': {'type': 'plain', 'diameter': 50}";
    double limit = assess(plain, STEEL, "'loads': {'bending': 1}").proof().enduranceLimit();
    Proof proof =
        assess(
                plain,
                STEEL.replace("'rz'", "'miner': '" + rule + "', 'rz'"),
                "'spectrum': [{'cycles': 1e7, 'bending': '" + 0.8 * limit + " MPa'}]")
            .proof();
    assertThat(Objects.requireNonNull(proof.damage()).sum())
        .isCloseTo(10 * Math.pow(0.8, slope), within(1e-8));
    assertThat(proof.safety().fatigue()).isCloseTo(1.25 * Math.pow(0.1, 1 / slope), within(1e-8));
  }

  private static String shoulder(double diameter) {
    return "'notch': {'type': 'shoulder', 'smallDiameter': %s, 'largeDiameter': %s, 'fillet': %s}"
        .formatted(diameter, 1.2 * diameter, 0.04 * diameter);
  }
}
