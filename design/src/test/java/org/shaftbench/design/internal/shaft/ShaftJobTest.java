package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.ENGINE;
import static org.shaftbench.design.internal.shaft.Shafts.STEEL;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.codes;
import static org.shaftbench.design.internal.shaft.Shafts.notch;
import static org.shaftbench.design.internal.shaft.Shafts.read;

import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.shaft.Side;

class ShaftJobTest {
  private static final String BAR =
      "'segments': [{'length': 400, 'diameter': 40}], 'selfWeight': false,"
          + " 'bearings': [{'at': 0, 'type': 'tapered roller'}, {'at': 400}]";

  @Test
  void aKeyseatIsCheckedAtItsEndsAndLargestMomentUnderTheFullTorque() {
    ShaftResult result =
        check(
            BAR
                + ", 'features': [{'at': 190, 'type': 'keyseat', 'length': 60}], 'forces':"
                + " [{'at': 170, 'torque': 300}, {'at': 0, 'torque': -300}, {'at': 200, 'fy': 4000}]");
    NotchResult keyseat = result.governing();
    assertThat(keyseat.at()).isEqualTo(190);
    assertThat(keyseat.checkedAt()).isEqualTo(200);
    assertThat(keyseat.sections())
        .extracting(NotchResult.SectionSafety::at)
        .contains(160.0, 200.0, 220.0);
    assertThat(keyseat.loads().bending().largest()).isCloseTo(4e5, within(1e-3));
    assertThat(keyseat.loads().torque().largest()).isCloseTo(3e5, within(1e-3));
    assertThat(result.notches().stream().filter(notch -> notch.at() == 170))
        .extracting(notch -> notch.place().side(), notch -> notch.loads().torque().largest())
        .containsExactly(tuple(Side.LEFT, 3e5), tuple(Side.RIGHT, 0.0));
    assertThat(result.notches())
        .isSortedAccordingTo(Comparator.comparingDouble(NotchResult::margin));
  }

  @Test
  void theWorstSectionUnderASpreadLoadIsFoundBetweenTheLoads() {
    NotchResult worst =
        check(BAR + ", 'forces': [{'at': 100, 'length': 200, 'fy': 8000}]").governing();
    assertThat(worst.at()).isCloseTo(150, within(1.0));
    assertThat(worst.loads().bending().largest()).isCloseTo(4.5e5, withinPercentage(0.03));
  }

  @Test
  void powerAndSpeedGiveTheTorque() {
    ShaftResult result =
        check(
            BAR
                + ", 'speed': 1500, 'stations': [200], 'gears': [{'at': 100, 'pitchDiameter': 200,"
                + " 'power': 10}, {'at': 300, 'pitchDiameter': 80, 'module': 2, 'power': -10}]");
    assertThat(result.governingDuty().stations().get(0).torque())
        .isCloseTo(1e7 / (50 * Math.PI), withinPercentage(1e-9));
    assertThat(result.limits())
        .filteredOn(limit -> limit.kind() == Bend.DEFLECTION)
        .extracting(StiffnessLimit::allowed)
        .containsExactly(0.010 * 25.4, 0.005 * 25.4);
  }

  @Test
  void theDamageOfLoadCasesAddsUpAsInASpectrum() {
    ShaftResult result =
        check(
            BAR
                + ", 'speed': 10, 'loadCases': ["
                + "{'name': 'running', 'hours': 100, 'forces': [{'at': 200, 'fy': 18000}]},"
                + "{'name': 'stall', 'cycles': 500, 'forces': [{'at': 200, 'fz': 28000}]}]");
    Case section =
        read(
            STEEL
                + ", 'notch': {'type': 'plain', 'diameter': 40}, 'spectrum':"
                + " [{'cycles': 60000, 'bending': 1800}, {'cycles': 500, 'bending': 2800}]");
    Proof alone = CheckJob.withoutAdvice(section, ENGINE).proof();
    double sum = Objects.requireNonNull(alone.damage()).sum();
    assertThat(sum).isPositive();
    assertThat(result.damage().orElseThrow()).isCloseTo(sum, withinPercentage(1e-6));
    assertThat(result.safety().fatigue())
        .isCloseTo(alone.safety().fatigue(), withinPercentage(1e-5));
    assertThat(result.governingDuty().duty().name()).isEqualTo("stall");
  }

  @Test
  void aShaftThatStandsStillKeepsItsMeanMoment() {
    Loads loads =
        check(
                BAR
                    + ", 'rotating': false, 'forces': [{'at': 200, 'fy': {'min': 1000, 'max': 3000}}]")
            .governing()
            .loads();
    assertThat(loads.felt(Load.BENDING).min()).isCloseTo(1e5, within(1e-3));
    assertThat(loads.felt(Load.BENDING).max()).isCloseTo(3e5, within(1e-3));
  }

  @Test
  void aNotchsOwnFinishLeavesTheOthersAlone() {
    String seats =
        ", 'forces': [{'at': 200, 'fy': 4000}], 'features': [{'at': 100, 'type': 'keyseat'},"
            + " {'at': 300, 'type': 'keyseat', 'finish': 'ground'}]";
    ShaftResult result = check(BAR + seats);
    assertThat(notch(result, "keyseat", 300).safety().fatigue())
        .isGreaterThan(1.05 * notch(result, "keyseat", 100).safety().fatigue());
  }

  @Test
  void sizedDiametersJustMeetTheirRequirements() {
    String loads = ", 'forces': [{'at': 200, 'fy': 9000}]";
    String rest = STEEL + ", 'fatigue': {'requiredSafety': 2}";
    ShaftSize size = ShaftJob.size(read(rest + ", 'shaft': {" + BAR + loads + "}"), ENGINE);
    assertThat(size.check().stiffEnough()).isFalse();

    double strong = 40 * size.strengthScale().orElseThrow();
    ShaftResult stronger = check(BAR.replace(": 40}", ": " + strong + "}") + loads, rest);
    assertThat(stronger.safety().fatigue()).isCloseTo(2, withinPercentage(1e-3));
    double stiff = 40 * size.stiffnessScale().orElseThrow();
    ShaftResult stiffer = check(BAR.replace(": 40}", ": " + stiff + "}") + loads, rest);
    assertThat(stiffer.stiffEnough()).isTrue();
    assertThat(stiffer.limits().get(0).value()).isCloseTo(0.0005, withinPercentage(1e-5));
  }

  @Test
  void aStepInTheBoreIsWarnedOf() {
    ShaftResult result =
        check(
            "'segments': [{'length': 200, 'diameter': 40, 'bore': 30}, {'length': 200, 'diameter':"
                + " 40}], 'bearings': [{'at': 0}, {'at': 400}], 'forces': [{'at': 220, 'fy': 900}]");
    assertThat(codes(result)).contains("bore-step");
    assertThat(result.governing().notch().bore()).isEqualTo(30);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          forces | [{'at': 9, 'torque': 50}, {'at': 90, 'torque': -40}] | shaft.forces | sum to 10 N·m
          forces | [{'at': 9, 'torque': {'min': 0, 'max': 2}}, {'at': 90, 'torque': -1}] | shaft.forces | both ends
          forces | [{'at': 401, 'fy': 1}] | shaft.forces[0].at | from 0 to 400 mm
          forces | [{'at': 390, 'length': 40, 'fy': 1}] | shaft.forces[0].length | off the shaft
          bearings | [{'at': 5}] | shaft.bearings | at least 2
          bearings | [{'at': 5}, {'at': 5}] | shaft.bearings[1].at | already stands
          stations | [-1] | shaft.stations[0] | off the shaft
          gears | [{'at': 9, 'pitchDiameter': 90, 'power': 1}] | shaft.gears[0].power | speed
          loadCases | [{'name': 'a', 'gears': [{'at': 900, 'pitchDiameter': 9, 'torque': 0}]}] | shaft.loadCases[0].gears[0].at | off the shaft
          features | [{'at': 1, 'type': 'groove', 'depth': 2, 'radius': 2}] | shaft.features[0].at | its segment
          features | [{'at': 99, 'type': 'keyseat', 'rz': 6}] | shaft.features[0].rz | din743
          features | [{'at': 50, 'type': 'groove', 'din471': true, 'radius': 0.1}, {'at': 51, 'type': 'groove', 'depth': 2, 'radius': 2}] | shaft.features[0] | overlaps
          segments | [{'length': 200, 'diameter': 50}, {'length': 200, 'diameter': 40}] | shaft.segments[0].fillet | x = 200 mm is a sharp inside corner
          segments | [{'length': 200, 'diameter': 40}, {'length': 200, 'diameter': 40, 'endDiameter': 50}] | shaft.segments[0].fillet | foot of the cone
          segments | [{'length': 2, 'diameter': 40, 'fillet': {'radius': 4}}, {'length': 398, 'diameter': 50}] | shaft.segments[0].fillet | reaches from
          """)
  void badInputNamesItsPlace(String key, String value, String place, String words) {
    Map<String, String> shaft = new TreeMap<>();
    shaft.put("segments", "[{'length': 400, 'diameter': 40}]");
    shaft.put("bearings", "[{'at': 0}, {'at': 400}]");
    shaft.put(key, value);
    String members =
        shaft.entrySet().stream()
            .map(entry -> "'" + entry.getKey() + "': " + entry.getValue())
            .collect(Collectors.joining(", "));
    assertThatThrownBy(() -> check(members))
        .hasMessageStartingWith(place + ": ")
        .hasMessageContaining(words);
  }
}
