package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.read;
import static org.shaftbench.design.internal.check.Sections.shoulder;
import static org.shaftbench.design.internal.check.Sections.step;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.Status;

/** Rules that are easily misapplied, each held to a value worked out from its source. */
class FatigueRulesTest {
  private static final String STEEL = "'material': {'ultimate': 700, 'yield': 550}";
  private static final String DIN_STEP =
      shoulder(42, 50, 5) + ", 'material': '34CrMo4', 'scf': {'source': 'din743'}";
  private static final String BLOCKS =
      "'spectrum': [{'cycles': 2000, 'bending': 4000}, {'cycles': 20000, 'bending': 2500}, {'cycles': 900000, 'bending': 1200}]";
  private static final String HARD =
      shoulder(30, 45, 0.25)
          + ", 'material': '18CrNiMo7-6', 'loads': {'bending': {'mean': 1500, 'amplitude': 50}, 'rotating': false}";
  private static final String HARDENED = "'hardCase': true, 'overloadCase': 1";

  private static String din(String options) {
    return "'fatigue': {'method': 'din743', 'rz': 5"
        + (options.isEmpty() ? "" : ", ")
        + options
        + "}";
  }

  private static double fatigue(String... members) {
    return assess(members).safety().fatigue();
  }

  @Test
  void onlyBendingAtRestEarnsTheSmallerSize() {
    String part = shoulder(100, 120, 5) + ", " + STEEL;
    String twisted = "'loads': {'rotating': false, 'torque': {'amplitude': 11500}, 'bending': %s}";
    assertThat(fatigue(part, twisted.formatted(1)))
        .isCloseTo(1.36, within(0.005))
        .isCloseTo(fatigue(part, twisted.formatted(0)), withinPercentage(0.01));
    String bent =
        "'loads': {'rotating': false, 'bending': {'amplitude': 9000}, 'torque': {'amplitude': %s}}";
    Assessment nearly = assess(part, bent.formatted(1));
    assertThat(step(nearly, "kb")).isCloseTo(Math.pow(37 / 25.4 / 0.3, -0.107), within(1e-6));
    Assessment mixed = assess(part, bent.formatted(9000));
    assertThat(step(mixed, "enduranceLimit"))
        .isCloseTo(mixed.proof().enduranceLimit(), within(1e-9));
  }

  @Test
  void lifeAndSpectraFollowTheCriterion() {
    String part =
        "'notch': {'type': 'plain', 'diameter': 20}, 'material': {'ultimate': 700, 'yield': 500}";
    String loads = "'rotating': false, 'bending': {'mean': 78.5398, 'amplitude': 141.3717}";
    String options = "'fatigue': {'criterion': '%s', 'enduranceLimit': 190}";
    assertThat(assess(part, "'loads': {" + loads + "}", options.formatted("gerber")).proof().life())
        .isInfinite();
    assertThat(
            step(
                assess(
                    part,
                    "'spectrum': [{'cycles': 1e9, " + loads + "}]",
                    options.formatted("gerber")),
                "damage"))
        .isZero();
    assertThat(
            assess(part, "'loads': {" + loads + "}", options.formatted("soderberg"))
                .proof()
                .diagram()
                .reversedStress())
        .isCloseTo(180 / (1 - 100 / 500.0), within(1e-3));
  }

  @Test
  void aKeyseatUnderTorqueHasItsKey() {
    String seat =
        "'notch': {'type': 'keyseat', 'diameter': 40%s}, "
            + STEEL
            + ", 'loads': {'torque': {'amplitude': 420}}";
    assertThat(fatigue(seat.formatted(", 'radius': 0.8")))
        .isCloseTo(1.55, within(0.005))
        .isCloseTo(fatigue(seat.formatted("")), within(1e-12));
    double before = Double.POSITIVE_INFINITY;
    for (double radius : new double[] {1.6, 1, 0.8, 0.6, 0.3}) {
      double after = fatigue(seat.formatted(", 'radius': " + radius));
      assertThat(after).isLessThan(before);
      before = after;
    }
  }

  @Test
  void aSharperSledRunnerIsNoSafer() {
    String seat =
        "'notch': {'type': 'keyseat', 'form': 'sled-runner', 'diameter': 40, 'radius': %s}, "
            + STEEL
            + ", 'loads': {'bending': 400}";
    assertThat(fatigue(seat.formatted(0.3))).isLessThan(fatigue(seat.formatted(0.8)));
  }

  @Test
  void aSplineIsJudgedAtItsRoot() {
    String shaft =
        "'material': '42CrMo4', 'fatigue': {'method': 'din743', 'rz': 6.3}, 'shaft': {'segments': [{'length': 200, 'diameter': 38}], 'selfWeight': false, 'bearings': [{'at': 80, 'locating': true}, {'at': 180}], 'features': [{'at': 30, 'type': 'spline', 'form': 'straight', 'length': 60%s}], 'forces': [{'at': 10, 'torque': {'min': 0, 'max': 2200}}, {'at': 190, 'torque': {'min': -2200, 'max': 0}}]}";
    ShaftResult silent = ShaftJob.check(read(shaft.formatted("")), ENGINE);
    assertThat(silent.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(codes(silent.warnings())).contains("spline-root");
    assertThat(silent.decider().place().key()).isEqualTo("features[0]");
    ShaftResult rooted = ShaftJob.check(read(shaft.formatted(", 'rootDiameter': 32")), ENGINE);
    assertThat(rooted.safety().fatigue()).isCloseTo(0.91, within(0.005));
    String alone =
        "'material': '42CrMo4', 'fatigue': {'method': 'din743', 'rz': 6.3}, 'loads': {'torque': {'min': 0, 'max': 2200}}, 'notch': {'type': 'spline', 'form': 'straight', 'diameter': 38%s}";
    assertThat(fatigue(alone.formatted(", 'rootDiameter': 32")))
        .isCloseTo(rooted.safety().fatigue(), within(1e-9));
    assertThat(check(alone.formatted("")).passed()).isTrue();
    assertThatThrownBy(() -> read(alone.formatted(", 'rootDiameter': 39")))
        .hasMessageStartingWith("notch.rootDiameter");
  }

  @Test
  void dinRatesASpectrumByItsPartFour() {
    Assessment standard = assess(DIN_STEP, BLOCKS, din(""));
    assertThat(step(standard, "kkBending")).isCloseTo(2.151, within(0.001));
    assertThat(standard.safety().fatigue()).isCloseTo(0.96, within(0.005));
    assertThat(standard.proof().life()).isBetween(1e3, 922_000.0);
    assertThat(fatigue(DIN_STEP, BLOCKS, din("'miner': 'original'")))
        .isCloseTo(1.33, within(0.005));
    assertThat(fatigue(DIN_STEP, BLOCKS, din("'allowedDamage': 0.01")))
        .isEqualTo(fatigue(DIN_STEP, BLOCKS, din("'allowedDamage': 0.01, 'miner': 'original'")))
        .isLessThan(0.9);
  }

  @Test
  void oneBlockHoldsTheMeanInOverloadCaseOne() {
    String block =
        "'spectrum': [{'cycles': 1e7, 'bending': {'mean': 3637, 'amplitude': 364}, 'torque': {'mean': 1455, 'amplitude': 436}, 'rotating': false}]";
    for (String rule : List.of("", ", 'miner': 'original'")) {
      assertThat(fatigue(DIN_STEP, block, din("'overloadCase': 1" + rule)))
          .isCloseTo(2.62, within(0.005));
    }
  }

  @Test
  void oneBlockLastsAsLongAsPlainLoads() {
    String loads = "'bending': 2500, 'torque': {'amplitude': 1500}";
    assertThat(
            assess(DIN_STEP, "'spectrum': [{'cycles': 1e7, " + loads + "}]", din(""))
                .proof()
                .life())
        .isLessThan(1e6)
        .isCloseTo(
            assess(DIN_STEP, "'loads': {" + loads + "}", din("")).proof().life(),
            withinPercentage(1e-7));
  }

  @Test
  void aHardCaseIsProvenAgainstCracking() {
    CheckResult silent = check(HARD, din(HARDENED));
    assertThat(silent.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(codes(silent.warnings())).contains("case-crack");
    String options = din(HARDENED + ", 'caseStrength': 2000");
    Assessment known = assess(HARD, options);
    assertThat(known.safety().cracking()).isCloseTo(2000 / 2676.0, withinPercentage(0.2));
    assertThat(known.status()).isEqualTo(Status.FAILS);
    SizeResult sized = SizeJob.run(read(HARD, options), ENGINE);
    assertThat(sized.governing()).isEqualTo(Requirement.Kind.CRACKING);
    assertThat(sized.check().safety().cracking()).isCloseTo(1.2, within(1e-6));
  }

  @Test
  void crackingTakesThePrincipalStress() {
    assertThat(
            assess(
                    "'notch': {'type': 'plain', 'diameter': 30}, " + STEEL,
                    "'loads': {'bending': '300 MPa', 'torque': '200 MPa'}",
                    din("'caseStrength': 2000"))
                .safety()
                .cracking())
        .isCloseTo(2000 / 400.0, within(1e-9));
  }

  @Test
  void theEndsOfDinsTablesAreWarnedOf() {
    String plain =
        "'notch': {'type': 'plain', 'diameter': %s}, " + STEEL + ", 'loads': {'bending': 100}";
    assertThat(codes(assess(plain.formatted(41), din("'kv': 1.5")).warnings()))
        .containsExactly("kv-range");
    assertThat(assess(plain.formatted(40), din("'kv': 1.5")).warnings()).isEmpty();
    assertThat(codes(assess(plain.formatted(40), din("'requiredSafety': 1.1")).warnings()))
        .containsExactly("required-safety-low");
    String seat =
        "'notch': {'type': 'keyseat', 'diameter': 40}, 'material': 'C45', 'loads': {'bending': 550, 'torque': %s}";
    assertThat(codes(assess(seat.formatted(1), din("")).warnings())).contains("keyseat-bending");
    assertThat(codes(assess(seat.formatted(550), din("")).warnings()))
        .doesNotContain("keyseat-bending");
  }

  @Test
  void theCapByYieldIsNamedAndEarnsNoAdviceToPolish() {
    CheckResult capped =
        check(
            shoulder(400, 480, 40),
            "'material': {'ultimate': 600, 'yield': 300}, 'loads': {'bending': '30 kN*m', 'torque': {'mean': '1200 kN*m', 'amplitude': '60 kN*m'}}, 'fatigue': {'method': 'din743', 'rz': 6.3, 'requiredSafety': 2}");
    assertThat(capped.safety().fatigue()).isCloseTo(1.52, within(0.005));
    assertThat(capped.safety().fatigueUncapped()).isCloseTo(4.32, within(0.005));
    assertThat(codes(capped.warnings())).contains("yield-caps-fatigue");
    assertThat(capped.advice())
        .extracting(Advice::kind)
        .isNotEmpty()
        .doesNotContain(Advice.Kind.FINISH);
  }

  @Test
  void aVerdictThatTheMeasureDecidesIsWarnedOf() {
    String groove =
        "'notch': {'type': 'groove', 'smallDiameter': 200, 'largeDiameter': 240, 'radius': 5}, 'material': {'ultimate': 680, 'yield': 450}, 'loads': {'bending': '30 kN*m'}, 'fatigue': {'requiredSafety': %s}";
    CheckResult close = check(groove.formatted(1.5));
    assertThat(close.safety().fatigue()).isCloseTo(1.67, within(0.005));
    assertThat(codes(close.warnings())).contains("measure-decides");
    assertThat(codes(check(groove.formatted(1.4)).warnings())).doesNotContain("measure-decides");
  }

  @Test
  void aMeasuredBetaProvesAHardCaseOnlyWithAReserve() {
    String seat = "'notch': {'type': 'keyseat', 'diameter': 30}, " + STEEL;
    String loads = "'loads': {'torque': '100 MPa'}";
    double peak =
        1000
            / Objects.requireNonNull(
                assess(seat, loads, din("'caseStrength': 1000")).safety().cracking());
    assertThat(assess(seat, loads, din("'caseStrength': " + 2.3 * peak)).status())
        .isEqualTo(Status.NOT_PROVEN);
    assertThat(assess(seat, loads, din("'caseStrength': " + 2.5 * peak)).status())
        .isEqualTo(Status.PASSES);
  }

  @Test
  void aScratchDoesNotLiftDinsYieldLimit() {
    String profile =
        "'notch': {'type': 'profile', 'points': [%s{'x': 0, 'diameter': 60, 'radius': 9}, {'x': 0, 'diameter': 80}]}, "
            + STEEL;
    String scratch =
        "{'x': -30.25, 'diameter': 60}, {'x': -30, 'diameter': 59.8, 'radius': 0.05}, {'x': -29.75, 'diameter': 60}, ";
    String loads = "'loads': {'bending': 800}";
    assertThat(assess(profile.formatted(scratch), loads, din("'kv': 1")).safety().againstYield())
        .isCloseTo(
            assess(profile.formatted(""), loads, din("'kv': 1")).safety().againstYield(),
            withinPercentage(1e-6));
  }
}
