package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.notch;
import static org.shaftbench.model.internal.UnitSystem.INCH;
import static org.shaftbench.model.internal.UnitSystem.POUND_FORCE;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shaftbench.analytic.internal.beam.Reaction;

/** Shigley's Examples 7-2, 7-3 and 7-5. */
class WorkedShaftsTest {
  private static final String COUNTERSHAFT =
      """
      'segments': [
        {'length': 1.25, 'diameter': 1, 'fillet': {'radius': 0.02}},
        {'length': 0.5, 'diameter': 1.4, 'fillet': {'radius': 0.05}},
        {'length': 1.75, 'diameter': 1.625, 'fillet': {'radius': 0.16}},
        {'length': 4, 'diameter': 2, 'fillet': {'radius': 0.16}},
        {'length': 2.25, 'diameter': 1.625, 'fillet': {'radius': 0.05}},
        {'length': 0.5, 'diameter': 1.4, 'fillet': {'radius': 0.02}},
        {'length': 1.25, 'diameter': 1}],
      'bearings': [{'at': 0.75}, {'at': 10.75}],
      'forces': [{'at': 2.75, 'fy': -197, 'fz': 540, 'torque': 3240},
                 {'at': 8.5, 'fy': -885, 'fz': -2431, 'torque': -3240}],
      'stations': [0.75, 2.75, 7.5, 8.5, 10.75], 'selfWeight': false, 'shearDeformation': false
      """;

  @Test
  void theCountershaftHasTheBooksStaticsAndSafety() {
    ShaftResult result =
        check(
            COUNTERSHAFT,
            "'units': 'US', 'material': {'name': '1020 CD', 'youngsModulus': 30000},"
                + " 'scf': {'source': 'norton'}");
    List<Reaction> reactions = result.governingDuty().diagrams().reactions();
    List<DutyResult.Station> stations = result.governingDuty().stations();
    assertClose(reactions.get(0).radial().y() / POUND_FORCE, 356.7);
    assertClose(reactions.get(0).radial().z() / POUND_FORCE, 115.0);
    assertClose(reactions.get(1).radial().y() / POUND_FORCE, 725.3);
    assertClose(reactions.get(1).radial().z() / POUND_FORCE, 1776);
    assertClose(stations.get(2).moment() / (POUND_FORCE * INCH), 3651);
    assertClose(stations.get(3).moment() / (POUND_FORCE * INCH), 4316);
    assertClose(stations.get(0).slope(), 0.000501);
    assertClose(stations.get(4).slope(), 0.001095);
    assertClose(stations.get(1).deflection() / INCH, 0.0009155);
    assertClose(stations.get(3).deflection() / INCH, 0.0017567);
    NotchResult shoulder = notch(result, "shoulder", 7.5 * INCH);
    // The fillet's peak lies towards the gear, where the moment is above the book's at the face.
    double moment = 3651 + (4316 - 3651) * (shoulder.checkedAt() / INCH - 7.5);
    assertThat(shoulder.checkedAt() / INCH).isBetween(7.58, 7.66);
    assertClose(shoulder.loads().bending().max() / (POUND_FORCE * INCH), moment);
    assertClose(shoulder.safety().fatigue(), 1.513);
  }

  @Test
  void twoMassesWhirlAtTheExactEigenvalue() {
    ShaftResult result =
        check(
            "'segments': [{'length': 31, 'diameter': 1}], 'bearings': [{'at': 0}, {'at': 31}],"
                + " 'masses': [{'at': 7, 'mass': 35}, {'at': 20, 'mass': 55}],"
                + " 'shearDeformation': false, 'speed': 1100",
            "'units': 'US', 'material': {'ultimate': 100, 'yield': 84, 'youngsModulus': 30000,"
                + " 'density': 0.282}");
    assertClose(result.criticalSpeeds().get(0), 1158.1);
    assertThat(result.notches()).allMatch(NotchResult::passed);
    assertThat(result.passed()).as("5 %% from the critical speed").isFalse();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(0.2));
  }
}
