package org.shaftbench.casefile.internal.key;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

class QuantityTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          700            | LENGTH      | 700
          Ø700           | LENGTH      | 700
          ⌀ 700 mm       | LENGTH      | 700
          R20            | LENGTH      | 20
          r 2,5          | LENGTH      | 2.5
          0,250          | LENGTH      | 0.25
          1.250          | LENGTH      | 1.25
          1,250.5        | LENGTH      | 1250.5
          1.250,5        | LENGTH      | 1250.5
          1 250,5        | LENGTH      | 1250.5
          1'250          | LENGTH      | 1250
          .5 m           | LENGTH      | 500
          1 7/16 in      | LENGTH      | 36.5125
          1-7/16"        | LENGTH      | 36.5125
          1½ in          | LENGTH      | 38.1
          3/8in.         | LENGTH      | 9.525
          40 µm          | LENGTH      | 0.04
          −12 kN         | FORCE       | -12000
          2 kips         | FORCE       | 8896.443230521
          3500 kN*m      | MOMENT      | 3.5e9
          3500kNm        | MOMENT      | 3.5e9
          3 500 kN·m     | MOMENT      | 3.5e9
          3,500,000 Nm   | MOMENT      | 3.5e9
          3.5 MN-m       | MOMENT      | 3.5e9
          3.5×10⁶ N m    | MOMENT      | 3.5e9
          3.5E+06 N.m    | MOMENT      | 3.5e9
          12 Nmm         | MOMENT      | 12
          200000 mm·N    | MOMENT      | 2e5
          12 mm N        | MOMENT      | 12
          12 mmN         | MOMENT      | 12
          12 mm*n        | MOMENT      | 12
          12 MM-N        | MOMENT      | 12
          12 mm.N        | MOMENT      | 12
          12 cm·N        | MOMENT      | 120
          12 m·N         | MOMENT      | 12000
          12 mm·kN       | MOMENT      | 12000
          12 m·MN        | MOMENT      | 12e9
          12 MN·mm       | MOMENT      | 12e6
          12 k N m       | MOMENT      | 12e6
          100 in-lb      | MOMENT      | 11298.48290276
          100 lbf·in     | MOMENT      | 11298.48290276
          1 ft-lbs       | MOMENT      | 1355.817948331
          680 N/mm²      | STRESS      | 680
          680 n/mm^2     | STRESS      | 680
          6.8e8 Pa       | STRESS      | 680
          207 GPA        | STRESS      | 207000
          100 ksi        | STRESS      | 689.4757293168
          100000 lbf/in2 | STRESS      | 689.4757293168
          212 °F         | TEMPERATURE | 100
          100 ℃          | TEMPERATURE | 100
          373.15 K       | TEMPERATURE | 100
          7.85 g/cm³     | DENSITY     | 7850
          10 hp          | POWER       | 7.456998715823
          500 N/µm       | STIFFNESS   | 500000
          45º            | ANGLE       | 45
          1 rad          | ANGLE       | 57.29577951308
          1450 1/min     | SPEED       | 1450
          1450 min⁻¹     | SPEED       | 1450
          25 Hz          | SPEED       | 1500
          10^6           | NUMBER      | 1e6
          """)
  void readsWhatPeopleWrite(String text, Dimension dimension, double internal) {
    assertThat(Value.typed(text, UnitSystem.SI).quantity(dimension))
        .isCloseTo(internal, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,250     | LENGTH | Write 1250 or 1.250
          3,500 kNm | MOMENT | ambiguous
          20/5      | LENGTH | not a proper fraction
          1/0       | LENGTH | not a proper fraction
          20 5      | LENGTH | not a number
          1.2.3     | LENGTH | not a number
          1,25,0    | LENGTH | not a number
          5-6       | LENGTH | unknown unit
          5²        | LENGTH | unknown unit
          NaN       | LENGTH | not a number
          1e999     | LENGTH | may exceed
          3 MPa     | LENGTH | measures a stress, but a length is needed
          3 kN      | MOMENT | measures a force, but a moment is needed
          3 MN      | MOMENT | measures a force
          3 mNm     | MOMENT | unknown unit
          3 mN·m    | MOMENT | unknown unit
          3 m·mN    | MOMENT | unknown unit
          3 cm·mN   | MOMENT | unknown unit
          3 in mN   | MOMENT | unknown unit
          3 mN      | MOMENT | unknown unit
          3 MMN     | MOMENT | unknown unit
          3 N·m·m   | MOMENT | unknown unit
          3 m·N     | FORCE  | measures a moment
          3 ±0.1    | LENGTH | carries a tolerance
          3 kg      | FORCE  | measures a mass
          3 mm      | NUMBER | Give the number alone
          """)
  void refusesWhatCouldBeMisread(String text, Dimension dimension, String cause) {
    assertThatThrownBy(() -> Value.typed(text, UnitSystem.SI).quantity(dimension))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(cause);
  }

  @Test
  void onlyBareNumbersTakeTheCasesUnits() {
    assertThat(Value.typed("2", UnitSystem.US).length()).isEqualTo(50.8);
    assertThat(Value.typed("2 mm", UnitSystem.US).length()).isEqualTo(2);
    assertThat(Measure.ROUGHNESS.read(Value.typed("Rz 6.3", UnitSystem.US))).isEqualTo(6.3);
    assertThat(Measure.ROUGHNESS.read(Value.typed("250 µin", UnitSystem.SI)))
        .isCloseTo(6.35, withinPercentage(1e-9));
    assertThat(Measure.PERCENT.read(Value.typed("99,9 %", UnitSystem.US))).isEqualTo(99.9);
  }
}
