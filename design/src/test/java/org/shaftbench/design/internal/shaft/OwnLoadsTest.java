package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.notch;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every point of a notch takes the loads at its own x. */
class OwnLoadsTest {
  private static final String STEEL = "'material': {'ultimate': 600, 'yield': 450}";
  private static final String OVERHUNG =
      "'selfWeight': false, 'bearings': [{'at': 100}, {'at': 280}], 'forces': [{'at': 25, 'fy': 9500}], ";

  @Test
  void aSlopingStepTakesTheMomentAtItsFoot() {
    NotchResult step =
        check(
                OVERHUNG
                    + "'segments': [{'length': 50, 'diameter': 60, 'fillet': 0.6, 'faceAngle': 15}, {'length': 250, 'diameter': 40}]",
                STEEL)
            .governing();
    assertThat(step.safety().fatigue()).isCloseTo(1.43, within(0.005));
    assertThat(step.check().surface().critical().x())
        .isCloseTo(50 + 10 / Math.tan(Math.toRadians(15)), within(0.1));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 100.001, 101.5, 102.99})
  void aTorqueThatEntersInAFilletLoadsAllOfIt(double at) {
    ShaftResult result =
        check(
            "'selfWeight': false, 'segments': [{'length': 100, 'diameter': 60, 'fillet': 3}, {'length': 200, 'diameter': 40}], 'bearings': [{'at': 20}, {'at': 280}],"
                + " 'forces': [{'at': "
                + at
                + ", 'torque': 1900}, {'at': 300, 'torque': -1900}]",
            STEEL);
    assertThat(notch(result, "shoulder", 100).safety().fatigue()).isCloseTo(1.64, within(0.005));
  }

  @Test
  void aTorqueThatEntersInAHoleLoadsIt() {
    ShaftResult result =
        check(
            "'selfWeight': false, 'segments': [{'length': 300, 'diameter': 40}], 'bearings': [{'at': 100}, {'at': 280}], 'features': [{'at': 200, 'type': 'crossHole', 'holeDiameter': 10}],"
                + " 'forces': [{'at': 202, 'torque': 1500}, {'at': 300, 'torque': -1500}]",
            STEEL);
    assertThat(result.safety().fatigue()).isCloseTo(1.36, within(0.005));
  }

  @Test
  void aPressFitFretsAtItsEdgesAndIsPlainBetweenThem() {
    ShaftResult result =
        check(
            "'selfWeight': false, 'segments': [{'length': 3000, 'diameter': 700}], 'bearings': [{'at': 0}, {'at': 3000}], 'features': [{'at': 1500, 'type': 'pressFit', 'length': 2000}],"
                + " 'forces': [{'at': 1500, 'length': 2000, 'fy': '-5000 kN'}]",
            "'material': {'ultimate': 600, 'yield': 350}");
    assertThat(notch(result, "press fit", 1500).safety().fatigue()).isCloseTo(1.79, within(0.005));
    assertThat(notch(result, "plain section", 1500).loads().bending().max())
        .isCloseTo(2.5e9, withinPercentage(1e-6));
  }

  @Test
  void theChartsOfACompoundFilletAmongNeighboursNameTheirRadius() {
    ShaftResult result =
        check(
            "'segments': [{'length': 1500, 'diameter': 700, 'fillet': {'radii': [20, 5], 'height': 6}}, {'length': 600, 'diameter': 720, 'fillet': 100}, {'length': 900, 'diameter': 730}],"
                + " 'bearings': [{'at': 0}, {'at': 3000}]",
            STEEL);
    NotchResult step = notch(result, "shoulder", 1500);
    assertThat(step.neighbours()).isNotEmpty();
    assertThat(step.check().scf().singleRadius().radius()).isCloseTo(6, within(1e-9));
  }
}
