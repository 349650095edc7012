package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.read;

import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.model.internal.Assumption;

class MethodComparisonTest {
  private static final String MILL =
      "'notch': {'type': 'shoulder', 'smallDiameter': 700, 'largeDiameter': 720, 'fillet': {'radii': [20, 5], 'height': 6}}, 'material': {'ultimate': 680, 'yield': 450}";
  private static final String LOADS = "'loads': {'bending': 3.5e6, 'torque': 4e6}";

  @Test
  void eachSafetyIsThatOfTheCaseWithWhatWasAssumed() {
    List<MethodResult> all = check(MILL, LOADS).byMethod();
    assertThat(all).extracting(MethodResult::inRange).containsExactly(false, false, true);
    for (MethodResult other : all.subList(1, 3)) {
      assertThat(other.assumed()).contains(new Assumption("fatigue.rz", 12.5));
      String own = "'fatigue': {'method': '" + other.method().key() + "', 'rz': 12.5}";
      assertThat(Objects.requireNonNull(other.assessment()).safety())
          .isEqualTo(assess(MILL, LOADS, own).safety());
    }
    MethodResult shigley =
        check(MILL, LOADS, "'fatigue': {'method': 'fkm', 'rz': 3}").byMethod().get(0);
    assertThat(shigley.assumed()).contains(new Assumption("finish", "ground"));
    assertThat(Objects.requireNonNull(shigley.assessment()).safety())
        .isEqualTo(assess(MILL, LOADS, "'finish': 'ground'").safety());
  }

  @Test
  void onlyASplitVerdictIsWarnedOf() {
    String required = "'fatigue': {'requiredSafety': %s}";
    assertThat(disagree(check(MILL, LOADS, required.formatted(1)))).isTrue();
    assertThat(disagree(check(MILL, LOADS, required.formatted(0.5)))).isFalse();
    assertThat(disagree(check(MILL, LOADS, required.formatted(2)))).isFalse();
    assertThat(CheckJob.brief(read(MILL, LOADS), ENGINE).byMethod()).isEmpty();
  }

  @Test
  void aMethodWithoutAFigureSaysWhy() {
    MethodResult shigley =
        check(
                "'notch': {'type': 'keyseat', 'diameter': 120}, 'material': '42CrMo4'",
                "'loads': {'bending': 9000}, 'fatigue': {'method': 'din743', 'rz': 10}")
            .byMethod()
            .get(0);
    assertThat(shigley.assessment()).isNull();
    assertThat(shigley.beyond()).singleElement().asString().contains("notch.radius");
  }

  private static boolean disagree(CheckResult result) {
    return result.warnings().stream()
        .anyMatch(warning -> warning.code().equals(MethodComparison.DISAGREE));
  }

  @Test
  void anotherRequirementAloneIsNoDisagreement() {
    CheckResult result =
        check(
            "'notch': {'type': 'plain', 'diameter': 50}, 'material': {'ultimate': 800, 'yield': 600}",
            "'loads': {'bending': '75 MPa'}, 'fatigue': {'method': 'din743', 'snCurve': {'limit': 100, 'slope': 5}}");
    assertThat(result.passed()).isTrue();
    assertThat(Objects.requireNonNull(result.byMethod().get(2).assessment()).passed()).isFalse();
    assertThat(disagree(result)).isFalse();
  }

  @Test
  void ownValuesThatAnotherMethodPassesOverAreListed() {
    assertThat(check(MILL, LOADS, "'fatigue': {'kf': {'bending': 3}}").byMethod().get(1).assumed())
        .contains(new Assumption("fatigue.kf", "not applied"));
  }

  @Test
  void aShaftHasEachMethodsOwnWeakestNotchAndLoadCase() {
    String shaft =
        "'material': {'ultimate': 800, 'yield': 600}, 'shaft': {'segments': [{'length': 100, 'diameter': 40, 'fillet': 0.4}, {'length': 200, 'diameter': 44}],"
            + " 'bearings': [{'at': 10}, {'at': 290}], 'features': [{'type': 'keyseat', 'at': 150, 'length': 30}], 'loadCases': ["
            + "{'name': 'bent', 'forces': [{'at': 150, 'fy': 3000}]}, {'name': 'twisted', 'forces': [{'at': 0, 'torque': 2000}, {'at': 300, 'torque': -2000}]}]}";
    List<MethodResult> all = ShaftJob.check(read(shaft), ENGINE).byMethod().byMethod();
    for (MethodResult other : all.subList(1, 3)) {
      String own = "'fatigue': {'method': '" + other.method().key() + "', 'rz': 12.5}";
      assertThat(Objects.requireNonNull(other.assessment()).safety().fatigue())
          .isCloseTo(
              ShaftJob.check(read(shaft, own), ENGINE).safety().fatigue(), withinPercentage(0.1));
    }
  }
}
