package org.shaftbench.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.List;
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
  void noSignatureShowsAnInternalType() {
    for (Class<?> type :
        List.of(Shaftbench.class, ShaftCase.class, StressConcentration.class, SafetyCheck.class)) {
      assertThat(type.getConstructors()).isEmpty();
      assertThat(type.getMethods())
          .extracting(Method::toGenericString)
          .noneMatch(signature -> signature.contains(".internal."));
    }
  }
}
