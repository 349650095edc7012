package org.shaftbench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.InputException;
import org.shaftbench.model.Load;

class LibraryTest {
  private static final ShaftCase MILL = ShaftCase.read(Path.of("../examples/mill-shaft.json"));
  private final Shaftbench bench = Shaftbench.create();

  @Test
  void givesAFactorAndASafety() {
    StressConcentration factors = bench.factors(MILL);
    assertThat(factors.kt(Load.BENDING)).isCloseTo(1.9478, withinPercentage(0.1));
    assertThat(factors.ktVonMises(Load.BENDING)).isCloseTo(1.8126, withinPercentage(0.1));
    assertThat(factors.converged()).isTrue();
    SafetyCheck check = bench.check(MILL);
    assertThat(check.fatigueSafety()).isCloseTo(0.62216, withinPercentage(0.3));
    assertThat(check.yieldSafety()).isCloseTo(1.8675, withinPercentage(0.3));
    assertThat(check.passed()).isFalse();
  }

  @Test
  void anEditedCaseIsCalculatedAsEdited() {
    ShaftCase halved = MILL.with("loads.bending", "1750 kN*m").with("loads.torque", 2e6);
    assertThat(bench.check(ShaftCase.parse(halved.toJson())).fatigueSafety())
        .isCloseTo(2 * bench.check(MILL).fatigueSafety(), withinPercentage(1e-9));
  }

  @Test
  void checksAWholeShaft() {
    ShaftCase shaft = ShaftCase.read(Path.of("../examples/countershaft.json"));
    assertThat(bench.check(shaft.with("material", "1020 CD")).fatigueSafety())
        .isPositive()
        .isLessThan(bench.check(shaft.with("material", "1050 CD")).fatigueSafety());
  }

  @Test
  void badInputNamesItsPlace() {
    assertThatThrownBy(() -> bench.factors(MILL.with("notch.bore", 800)))
        .isInstanceOfSatisfying(
            InputException.class, fault -> assertThat(fault.place()).isEqualTo("notch.bore"));
  }

  @Test
  void aBuiltCaseIsTheOneThatAFileSpells() {
    ShaftCase.Builder builder =
        ShaftCase.builder().shoulder(50, 60, 2).bore(10).material("42CrMo4").bending(900);
    ShaftCase step = builder.torque(100, 1200).axial(-5000).din743(6.3).build();
    assertSpelt(
        step,
        """
        {notch: {type: 'shoulder', smallDiameter: 50, largeDiameter: 60, fillet: {radius: 2}, bore: 10},
         material: '42CrMo4', loads: {bending: 900, torque: {min: 100, max: 1200}, axial: -5000},
         fatigue: {method: 'din743', rz: 6.3}}""");
    builder.groove(40, 50, 3).material(700, 500).bending(-10, 300).torque(80).axial(0, 900);
    assertSpelt(
        builder.shigley().build(),
        """
        {notch: {type: 'groove', smallDiameter: 40, largeDiameter: 50, radius: 3, bore: 10},
         material: {ultimate: 700, yield: 500},
         loads: {bending: {min: -10, max: 300}, torque: 80, axial: {min: 0, max: 900}},
         fatigue: {method: 'shigley'}}""");
    assertThat(step.toJson()).contains("shoulder");
  }

  @Test
  void aBuiltCaseIsCheckedAsAFileIs() {
    for (double radius : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
      ShaftCase step = ShaftCase.builder().shoulder(50, 60, radius).build();
      assertThatThrownBy(() -> bench.factors(step))
          .isInstanceOfSatisfying(
              InputException.class,
              fault -> assertThat(fault.place()).isEqualTo("notch.fillet.radius"));
    }
    assertThatThrownBy(() -> bench.check(ShaftCase.builder().build()))
        .hasMessageContaining("notch");
  }

  private void assertSpelt(ShaftCase built, String json) {
    assertThat(built.toJson()).isEqualTo(ShaftCase.parse(json).toJson());
    assertThat(bench.check(built).fatigueSafety()).isPositive().isFinite();
  }
}
