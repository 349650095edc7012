package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Objects;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Reaction;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.shaft.Shaft;

class DescribedShaftTest {
  private static final String BAR =
      "'selfWeight': false, 'shearDeformation': false, 'segments': [{'length': 1000, 'diameter': 50}], ";
  private static final String STEEL =
      "'material': {'ultimate': 700, 'yield': 500, 'youngsModulus': 200000, 'density': 7850}";
  private static final double EI = 200_000 * Math.PI * Math.pow(50, 4) / 64;
  private static final String STEPPED =
      "'segments': [{'label': 'Seat', 'length': 100, 'diameter': 40, 'fillet': 2}, {'label': 'body', 'length': 300, 'diameter': 50}], ";

  @Test
  void aCantileverBendsAsItsClosedFormSays() {
    for (double end : new double[] {0, 1000}) {
      ShaftResult result =
          bar(
              "'bearings': [{'at': %s, 'clamped': true}], 'forces': [{'at': %s, 'fy': -300, 'fz': 400, 'fx': 10}]"
                  .formatted(end, 1000 - end));
      Diagrams diagrams = result.governingDuty().diagrams();
      Reaction clamp = diagrams.reactions().get(0);
      double sense = end == 0 ? 1 : -1;
      assertExact(clamp.moment().z(), sense * 300e3);
      assertExact(clamp.moment().y(), sense * 400e3);
      assertExact(diagrams.peakAt(Bend.DEFLECTION, 1000 - end), 500 * 1e9 / (3 * EI));
      assertExact(result.governing().loads().bending().largest(), 500e3);
      assertThat(result.criticalSpeeds().get(0))
          .isCloseTo(critical(1.8751041), withinPercentage(0.01));
      assertThat(Shafts.codes(result)).doesNotContain("no-slope-limit", "no-locating-bearing");
    }
  }

  @Test
  void clampedEndsShareASpreadLoadAsTheirClosedFormsSay() {
    String load = "], 'forces': [{'at': 500, 'length': 1000, 'fy': -1200}]";
    ShaftResult both =
        bar("'bearings': [{'at': 0, 'clamped': true}, {'at': 1000, 'clamped': true}" + load);
    assertExact(both.governingDuty().diagrams().reactions().get(1).moment().z(), -1200e3 / 12);
    assertExact(
        both.governingDuty().diagrams().peakAt(Bend.DEFLECTION, 500), 1200 * 1e9 / (384 * EI));
    assertThat(both.criticalSpeeds().get(0)).isCloseTo(critical(4.7300407), withinPercentage(0.01));
    ShaftResult propped = bar("'bearings': [{'at': 1000}, {'at': 0, 'clamped': true}" + load);
    assertExact(propped.governingDuty().diagrams().reactions().get(0).radial().y(), 1200 * 3 / 8.0);
    assertExact(propped.governingDuty().diagrams().reactions().get(1).moment().z(), 1200e3 / 8);
    assertThat(propped.criticalSpeeds().get(0))
        .isCloseTo(critical(3.9266023), withinPercentage(0.01));
  }

  @Test
  void aClampOnASpringSinksWithoutTilting() {
    Diagrams diagrams =
        bar("'bearings': [{'at': 0, 'clamped': true, 'stiffness': 1000}], 'forces': [{'at': 1000, 'fy': -300}]")
            .governingDuty()
            .diagrams();
    assertExact(diagrams.peakAt(Bend.DEFLECTION, 1000), 0.3 + 300 * 1e9 / (3 * EI));
  }

  @Test
  void aPlainBearingRoundsTheMomentOverIt() {
    Diagrams diagrams =
        bar("'bearings': [{'at': 0}, {'at': 800, 'length': 100}], 'forces': [{'at': 1000, 'fy': -1000}]")
            .governingDuty()
            .diagrams();
    assertExact(diagrams.reactions().get(1).radial().y(), 1250);
    assertExact(diagrams.peakAt(Bend.MOMENT, 800), 200e3 - 1250 * 100 / 8.0);
    assertExact(diagrams.peakAt(Bend.MOMENT, 850), 150e3);
    assertThat(diagrams.peakAt(Bend.DEFLECTION, 800)).isZero();
  }

  @Test
  void aBevelGearIsPushedAwayFromItsApexWhicheverWayItDrives() {
    double push = 2000 * Math.tan(Math.toRadians(20));
    for (int torque : new int[] {100, -100}) {
      for (int side : new int[] {1, -1}) {
        Reaction clamp =
            bar("'bearings': [{'at': 0, 'clamped': true}], 'forces': [{'at': 0, 'torque': %d}], 'gears': [{'at': 1000, 'pitchDiameter': 100, 'pitchAngle': 30, 'apex': '%s', 'torque': %d}]"
                    .formatted(-torque, side > 0 ? "right" : "left", torque))
                .governingDuty()
                .diagrams()
                .reactions()
                .get(0);
        double radial = push * Math.sqrt(3) / 2;
        assertExact(clamp.fx().mean(), side * push / 2);
        assertExact(clamp.radial().y(), radial);
        assertExact(clamp.moment().z(), radial * 1000 - side * push / 2 * 50);
      }
    }
  }

  @Test
  void oneShaftWrittenTwoWaysGivesOneAnswer() {
    SplittableRandom random = new SplittableRandom(16);
    String shaft =
        STEPPED
            + "'bearings': [{'at': %s}, {'at': %s}], 'masses': [{'at': %2$s, 'mass': 5}], 'stations': [%3$s], 'features': [{'type': 'keyseat', 'at': %3$s, 'length': 20}], 'forces': [{'at': %1$s, 'torque': 200}], 'gears': [{'at': %3$s, 'module': 3, 'helixAngle': %4$d, 'torque': -200, %5$s}]";
    for (int trial = 0; trial < 4; trial++) {
      int left = random.nextInt(90);
      int right = random.nextInt(90);
      int gear = 20 + random.nextInt(150);
      int helix = random.nextInt(-30, 30);
      int teeth = random.nextInt(17, 80);
      ShaftResult plain =
          Shafts.check(
              shaft.formatted(
                  left,
                  400 - right,
                  100 + gear,
                  helix,
                  "'pitchDiameter': " + 3 * teeth / Math.cos(Math.toRadians(helix))));
      ShaftResult described =
          Shafts.check(
              shaft.formatted(
                  "{'segment': 'seat', 'offset': " + left + "}",
                  "{'segment': 1, 'from': 'right', 'offset': " + right + "}",
                  "{'segment': 'body', 'offset': '" + gear / 10.0 + " cm'}",
                  helix,
                  "'teeth': " + teeth));
      assertExact(described.safety().fatigue(), plain.safety().fatigue());
      assertExact(described.criticalSpeeds().get(0), plain.criticalSpeeds().get(0));
      assertExact(
          described.governingDuty().stations().get(0).deflection(),
          plain.governingDuty().stations().get(0).deflection());
      assertThat(Shafts.notch(described, "shoulder", 100).place().describe(UnitSystem.SI))
          .isEqualTo("shoulder “Seat” at x = 100 mm");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'bearings': [{'at': 0}] | shaft.bearings | clamped",
        "'bearings': [{'at': 0, 'length': 20}, {'at': 400}] | shaft.bearings[0].length | off the shaft",
        "'bearings': [{'at': 0, 'label': 'a'}, {'at': 400, 'label': 'A'}] | shaft.bearings[1].label | as for bearings[0]",
        "'features': [{'type': 'keyseat', 'at': 50, 'label': 'seat'}] | shaft.features[0].label | as for segments[0]",
        "'stations': [{'segment': 'bodi'}] | shaft.stations[0].segment | no segment has that label",
        "'stations': [{'segment': 2}] | shaft.stations[0].segment | from 0 to 1",
        "'stations': [{'segment': 0, 'offset': 101}] | shaft.stations[0].offset | 100 mm long",
        "'gears': [{'at': 9, 'module': 2, 'torque': 0}] | shaft.gears[0].pitchDiameter | teeth",
        "'gears': [{'at': 9, 'pitchDiameter': 90, 'pitchAngle': 45, 'torque': 0}] | shaft.gears[0].apex | left, right"
      })
  void whatIsAmbiguousIsRefused(String part, String place, String words) {
    String held = part.contains("bearings") ? "" : ", 'bearings': [{'at': 0}, {'at': 400}]";
    assertThatThrownBy(() -> Shafts.check(STEPPED + part + held))
        .hasMessageStartingWith(place)
        .hasMessageContaining(words);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 3})
  void aReliefOfFormUIsTheProfileThatDrawsIt(double depth) {
    String shaft =
        "'segments': [{'length': 200, 'diameter': 40, %s}, {'length': 200, 'diameter': 52}], 'bearings': [{'at': 0}, {'at': 400}], 'forces': [{'at': 300, 'fy': 2000}]";
    // A flank at the slope at which the arc leaves the seat, down to its unrounded corner.
    double slope = Math.acos(Math.max(0, 1 - depth / 2));
    double start = -2 - 2 * Math.sin(slope);
    String profile =
        "'profile': [{'x': %s, 'diameter': 40}, {'x': %s, 'diameter': %s, 'radius': 2}, {'x': 0, 'diameter': %3$s, 'radius': 2}, {'x': 0, 'diameter': 52}]"
            .formatted(start, -2 - 2 * Math.tan(slope / 2), 40 - 2 * depth);
    NotchResult relief =
        Shafts.notch(
            Shafts.check(
                shaft.formatted("'undercut': {'form': 'U', 'radius': 2, 'depth': " + depth + "}")),
            "undercut",
            200);
    NotchResult drawn = Shafts.notch(Shafts.check(shaft.formatted(profile)), "profile", 200);
    assertThat(relief.safety().fatigue())
        .isCloseTo(drawn.safety().fatigue(), withinPercentage(0.2));
    assertExact(relief.place().from(), 200 + start);
  }

  private static ShaftResult bar(String rest) {
    return Shafts.check(BAR + rest, STEEL);
  }

  /** In rpm, for a root βL of the frequency equation. */
  private static double critical(double root) {
    double lineMass = 7850e-12 * Math.PI * 50 * 50 / 4;
    return root * root / 1e6 * Math.sqrt(EI / lineMass) * 30 / Math.PI;
  }

  private static void assertExact(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-6));
  }

  @Test
  void positionsAndTolerancesSurviveTheSwitchOfUnits() {
    String text =
        "{"
            + STEEL
            + ", 'shaft': {"
            + STEPPED.replace("'fillet': 2", "'fillet': '2 ±0.2'")
            + "'bearings': [{'at': {'segment': 1, 'offset': 30, 'from': 'right'}, 'clamped': true, 'length': 20}], 'stations': [{'segment': 'seat', 'offset': 7}], 'gears': [{'at': 9, 'module': 2, 'teeth': 30, 'torque': 0}]}}";
    Case inches =
        CaseReader.read(UnitSwitch.to(UnitSystem.US, Document.parse(text.replace('\'', '"'))));
    Shaft shaft = Objects.requireNonNull(inches.shaft());
    assertExact(shaft.bearings().get(0).at(), 370);
    assertExact(shaft.bearings().get(0).length(), 20);
    assertExact(shaft.stations().get(0), 7);
    assertExact(shaft.loadCases().get(0).gears().get(0).pitchDiameter(), 60);
    assertExact(inches.tolerances().get(0).upper(), 0.2);
  }
}
