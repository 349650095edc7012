package org.shaftbench.model.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnitSystemTest {
  @ParameterizedTest
  @CsvSource({
    "LENGTH, 1, 25.4",
    "FORCE, 1, 4.4482216",
    "MOMENT, 1, 112.98483",
    "STRESS, 1, 6.8947573",
    "TEMPERATURE, 212, 100",
    "DENSITY, 1, 27679.905",
    "POWER, 1, 0.74569987"
  })
  void convertsUsUnitsBothWays(Dimension dimension, double us, double internal) {
    assertThat(UnitSystem.US.toInternal(us, dimension)).isCloseTo(internal, withinPercentage(1e-5));
    assertThat(UnitSystem.US.fromInternal(internal, dimension))
        .isCloseTo(us, withinPercentage(1e-5));
  }

  @Test
  void badInputShowsItsWholePlaceAndTheUsersUnits() {
    BadInput fault = new BadInput("[1]", "is {}, not {}.", Quantity.length(50.8), "{}");
    assertThat(fault.under("radii").under("notch").in(UnitSystem.US))
        .hasMessage("notch.radii[1]: is 2 in, not {}.");
  }

  @ParameterizedTest
  @CsvSource({
    "3500000, 3500000",
    "0.000123456, 0.0001235",
    "1.5e12, 1.5e12",
    "2.5000, 2.5",
    "0, 0"
  })
  void writesSignificantDigitsPlainly(double value, String text) {
    assertThat(Numbers.significant(value, 4)).isEqualTo(text);
  }
}
