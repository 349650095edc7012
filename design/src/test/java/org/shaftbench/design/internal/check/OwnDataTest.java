package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.read;
import static org.shaftbench.design.internal.check.Sections.shoulder;
import static org.shaftbench.design.internal.check.Sections.step;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.Status;

/** The user's own curve, roughness, stresses and times, against their closed forms. */
class OwnDataTest {
  private static final String STEEL = "'material': {'ultimate': 800, 'yield': 700}";
  private static final String BAR = "'notch': {'type': 'plain', 'diameter': 300}, " + STEEL;
  private static final String CURVE = "'snCurve': {'limit': 100, 'kneeCycles': 2e6, 'slope': 6}";
  private static final Percentage EXACT = withinPercentage(1e-6);

  private static String options(String method, String more) {
    return "'fatigue': {'method': '"
        + method
        + "', "
        + CURVE
        + (more.isEmpty() ? "" : ", ")
        + more
        + "}";
  }

  @ParameterizedTest
  @ValueSource(strings = {"shigley", "din743", "fkm"})
  void anOwnCurveIsEnteredWithTheNotchedStressAlone(String method) {
    CheckResult result =
        check(
            shoulder(300, 360, 10),
            STEEL,
            "'loads': {'bending': '80 MPa'}",
            options(method, "'speed': 100"));
    double stress = 80 * Objects.requireNonNull(result.proof().kf().get(Load.BENDING));
    double life = 2e6 * Math.pow(100 / stress, 6);
    assertThat(result.safety().fatigue()).isCloseTo(100 / stress, EXACT);
    assertThat(result.proof().life()).isCloseTo(life, EXACT);
    assertThat(result.lifeHours()).isCloseTo(life / 6000, EXACT);
    assertThat(
            assess(
                    BAR,
                    "'loads': {'axial': {'amplitude': '50 MPa'}}",
                    options(method, "'cycles': 1e5"))
                .safety()
                .fatigue())
        .isCloseTo(2 * Math.pow(20, 1 / 6.0), EXACT);
    assertThat(
            assess(BAR, "'loads': {'torque': {'amplitude': '50 MPa'}}", options(method, ""))
                .safety()
                .fatigue())
        .isCloseTo(2 / Math.sqrt(3), EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shigley", "din743", "fkm"})
  void theElementaryRuleKeepsTheSlope(String method) {
    CheckResult result =
        check(
            BAR,
            "'spectrum': [{'hours': 10, 'speed': 100, 'bending': '150 MPa'}, {'cycles': 6e7, 'speed': 1000, 'bending': '50 MPa'}]",
            options(method, "'miner': 'elementary'"));
    double damage = (6e4 * Math.pow(1.5, 6) + 6e7 * Math.pow(0.5, 6)) / 2e6;
    assertThat(step(result.assessment(), "damage")).isCloseTo(damage, EXACT);
    assertThat(result.safety().fatigue()).isCloseTo(Math.pow(damage, -1 / 6.0), EXACT);
    assertThat(result.lifeHours()).isCloseTo(1010 / damage, EXACT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"shigley", "din743", "fkm"})
  void corrosionLeavesNoLimit(String method) {
    String loads = "'loads': {'bending': '20 MPa'}";
    CheckResult timed = check(BAR, loads, options(method, "'corrosive': true, 'cycles': 2e9"));
    assertThat(timed.proof().life()).isCloseTo(2e6 * Math.pow(5, 6), EXACT);
    assertThat(timed.safety().fatigue()).isCloseTo(5 / Math.sqrt(10), EXACT);
    assertThat(timed.passed()).isTrue();
    assertThat(
            assess(
                    BAR,
                    "'spectrum': [{'cycles': 2e9, 'bending': '20 MPa'}]",
                    options(method, "'corrosive': true"))
                .safety()
                .fatigue())
        .isCloseTo(timed.safety().fatigue(), EXACT);
    assertThat(check(BAR, loads, options(method, "'corrosive': true")).status())
        .isEqualTo(Status.NOT_PROVEN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"'method': 'shigley'", "'method': 'din743', 'rz': 5", "'method': 'fkm', 'rz': 5"})
  void corrosionNeedsACurve(String method) {
    CheckResult result =
        check(
            BAR,
            "'loads': {'bending': '20 MPa'}, 'fatigue': {'corrosive': true, 'cycles': 1e8, "
                + method
                + "}");
    assertThat(result.status()).isEqualTo(Status.NOT_PROVEN);
    assertThat(codes(result.warnings())).contains("corrosive-curve");
    assertThat(result.proof().life()).isFinite();
  }

  @Test
  void aTableOfBlocksMayHoldStresses(@TempDir Path folder) throws IOException {
    Path table = Files.writeString(folder.resolve("blocks.csv"), "cycles,bending [MPa]\n2e6,50\n");
    String spectrum = "'spectrum': '" + table.toString().replace(File.separatorChar, '/') + "'";
    assertThat(assess(BAR, spectrum, options("shigley", "")).safety().fatigue())
        .isCloseTo(2, EXACT);
  }

  @Test
  void sizingKeepsTheLoadThatAStressStandsFor() {
    assertThat(
            SizeJob.run(
                    read(
                        BAR,
                        "'loads': {'bending': '400 MPa'}",
                        options("shigley", "'requiredSafety': 2")),
                    ENGINE)
                .diameter())
        .isCloseTo(600, withinPercentage(1e-4));
  }

  @Test
  void bothUnitSystemsReadTheSameCurve() {
    assertThat(
            assess(
                    "'units': 'US', 'notch': {'type': 'plain', 'diameter': 2}, 'material': {'ultimate': 100, 'yield': 80}, 'loads': {'bending': '10 kpsi'}, 'fatigue': {'snCurve': {'limit': 25, 'slope': 6}}")
                .safety()
                .fatigue())
        .isCloseTo(2.5, EXACT);
  }

  @Test
  void aStressIsOnTheMethodsOwnSection() {
    assertThat(
            step(
                assess(
                    "'notch': {'type': 'crossHole', 'diameter': 40, 'holeDiameter': 8}",
                    STEEL,
                    "'loads': {'bending': '50 MPa'}",
                    options("din743", "")),
                "amplitudeBending"))
        .isCloseTo(50, EXACT);
  }

  @Test
  void aStressWithoutASectionIsRefused() {
    assertThatThrownBy(
            () ->
                read(
                    "'notch': {'type': 'shoulder', 'diameterRatio': 1.2, 'radiusRatio': 0.1}, 'loads': {'bending': '50 MPa'}"))
        .hasMessageStartingWith("loads.bending: is a stress");
    assertThatThrownBy(() -> read(shaft("'forces': [{'at': 5, 'torque': '50 MPa'}]")))
        .hasMessageStartingWith("shaft.forces[0].torque: is a stress");
    assertThatThrownBy(() -> read(BAR, "'loads': {'bending': {'min': 10, 'max': '50 MPa'}}"))
        .hasMessageStartingWith("loads.bending.min: is no stress");
  }

  @Test
  void raStandsForSevenTimesAsMuchRz() {
    String loads = "'loads': {'bending': '50 MPa'}, 'fatigue': {'method': 'din743', %s}";
    assertThat(assess(BAR, loads.formatted("'ra': 2")).safety())
        .isEqualTo(assess(BAR, loads.formatted("'rz': 14")).safety());
    assertThatThrownBy(() -> read(BAR, loads.formatted("'ra': 2, 'rz': 8")))
        .hasMessageContaining("cannot stand beside");
  }

  @Test
  void aShaftLastsAsLongAsItsWeakestSection() {
    String force = "'forces': [{'at': 100, 'fy': 20000}]";
    double life = 2e6 * Math.pow(100 / (1e6 / new Section(40, 0).modulus(Load.BENDING)), 6);
    for (String duty :
        List.of(
            "'speed': 50, " + force, "'loadCases': [{'hours': 7, 'speed': -50, " + force + "}]")) {
      assertThat(ShaftJob.check(read(shaft(duty), options("shigley", "")), ENGINE).lifeHours())
          .isCloseTo(life / 3000, EXACT);
    }
    assertThat(ShaftJob.check(read(shaft(force), options("shigley", "")), ENGINE).lifeHours())
        .isNull();
  }

  private static String shaft(String duty) {
    return STEEL
        + ", 'shaft': {'segments': [{'length': 200, 'diameter': 40}], 'bearings': [{'at': 0}, {'at': 200}], 'selfWeight': false, "
        + duty
        + "}";
  }
}
