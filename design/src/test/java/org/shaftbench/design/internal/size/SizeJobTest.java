package org.shaftbench.design.internal.size;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.ENGINE;
import static org.shaftbench.design.internal.check.Sections.MILL_STEP;
import static org.shaftbench.design.internal.check.Sections.NORTON;
import static org.shaftbench.design.internal.check.Sections.codes;
import static org.shaftbench.design.internal.check.Sections.read;
import static org.shaftbench.design.internal.check.Sections.shoulder;

import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Shoulder;

class SizeJobTest {
  private static final String MILL_DUTY =
      "'loads': {'bending': 3.5e6, 'torque': 4e6}, 'fatigue': {'reliability': 99, 'requiredSafety': 1.5}";
  private static final String STEEL = "'material': '1045 CD', 'fatigue': {'requiredSafety': 2}";
  private static final String STEP = "'size': {'hold': 'step'}";

  @Test
  void atFixedProportionsTheNotchAndItsSingleRadiusAreEachSolvedOnce() {
    Engine engine = new Engine();
    SizeResult sized = SizeJob.run(read(MILL_STEP, MILL_DUTY), engine);
    assertThat(sized.diameter()).isCloseTo(939.8, withinPercentage(0.1));
    assertThat(sized.governing()).isEqualTo(Requirement.Kind.FATIGUE);
    assertThat(requireNonNull(sized.preferred()).passed()).isTrue();
    assertThat(engine.solves()).isEqualTo(2);
  }

  @Test
  void holdingTheStepKeepsItsHeightAndFilletAndTakesAFewSolves() {
    Engine engine = new Engine();
    SizeResult sized = SizeJob.run(read(MILL_STEP, MILL_DUTY, STEP), engine);
    Shoulder found = (Shoulder) sized.check().scf().notch();
    assertThat(found.stepHeight()).isCloseTo(10, within(1e-9));
    assertThat(found.fillet()).isEqualTo(((Shoulder) read(MILL_STEP).requireNotch()).fillet());
    assertThat(sized.check().assessment().margin()).isBetween(1.0, 1.0002);
    assertThat(engine.solves()).isLessThanOrEqualTo(7);
  }

  @Test
  void aSteadyTorqueIsGovernedByYield() {
    SizeResult sized = size(shoulder(40, 50, 2), NORTON, STEEL, "'loads': {'torque': 900}");
    assertThat(sized.governing()).isEqualTo(Requirement.Kind.YIELD);
    assertThat(sized.check().safety().againstYield()).isCloseTo(2, within(1e-6));
  }

  @Test
  void withTolerancesTheWeakestPartJustPasses() {
    String drawn = shoulder(40, 50, 2).replace("2.0", "'2 ± 0.3'");
    SizeResult sized = size(drawn, NORTON, STEEL, "'loads': {'bending': 900}");
    assertThat(requireNonNull(sized.check().worstCase()).safety().fatigue())
        .isCloseTo(2, within(1e-6));
    assertThat(sized.check().passed()).isTrue();
  }

  @Test
  void aLightLoadOnAFixedBoreStopsAtTheWallAndSaysSo() {
    String tube = shoulder(40, 50, 2).replace("'fillet'", "'bore': 19, 'fillet'");
    SizeResult sized = size(tube, NORTON, STEEL, STEP, "'loads': {'bending': 1}");
    assertThat(sized.diameter()).isCloseTo(20, within(1e-9));
    assertThat(codes(sized.check().warnings())).contains("size-at-limit");
  }

  @Test
  void aKeyseatWithoutRadiusIsSizedOnlyWhereItsEstimateHolds() {
    String seat = "'notch': {'type': 'keyseat', 'diameter': 80}";
    assertThat(size(seat, STEEL, "'loads': {'bending': 300}").diameter()).isBetween(30.0, 50.0);
    assertThatThrownBy(() -> size(seat, STEEL, "'loads': {'bending': 3000}"))
        .hasMessageContainingAll("notch.radius", "more than 50 mm");
  }

  @Test
  void saysWhyNoSizeWorks() {
    String step = shoulder(40, 50, 2) + ", " + NORTON;
    assertThatThrownBy(() -> size(step, STEEL, "'loads': {'bending': 1e12}"))
        .isInstanceOf(CalculationException.class)
        .hasMessageContaining("even at 20000 mm");
    assertThatThrownBy(() -> size(step, STEEL, "'loads': {'bending': 0}"))
        .hasMessageStartingWith("loads");
    assertThatThrownBy(() -> size(step, "'material': '1045 CD', 'loads': {'bending': 1}"))
        .hasMessageStartingWith("fatigue.requiredSafety");
    assertThatThrownBy(
            () -> size(step, STEEL.replace("2}", "2, 'cycles': 10}"), "'loads': {'bending': 1}"))
        .hasMessageStartingWith("fatigue.cycles");
  }

  @Test
  void ratiosCanBeSizedButNotChecked() {
    String ratios = "'notch': {'type': 'shoulder', 'diameterRatio': 1.25, 'radiusRatio': 0.05}";
    String loads = "'loads': {'bending': 900}";
    assertThat(size(ratios, STEEL, loads).diameter())
        .isCloseTo(size(shoulder(40, 50, 2), STEEL, loads).diameter(), within(1e-5));
    assertThatThrownBy(() -> CheckJob.run(read(ratios, STEEL, loads), ENGINE))
        .hasMessageContaining("run size");
  }

  @Test
  void preferredSizesAreRoundInTheCasesUnit() {
    assertThat(PreferredSizes.next(41.2, UnitSystem.SI)).isEqualTo(45);
    assertThat(PreferredSizes.next(940, UnitSystem.SI)).isEqualTo(940);
    assertThat(PreferredSizes.next(1.5134 * 25.4, UnitSystem.US)).isEqualTo(1.5625 * 25.4);
  }

  private static SizeResult size(String... members) {
    return SizeJob.run(read(members), ENGINE);
  }
}
