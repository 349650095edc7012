package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.ENGINE;
import static org.shaftbench.design.internal.shaft.Shafts.STEEL;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.factors;
import static org.shaftbench.design.internal.shaft.Shafts.notch;
import static org.shaftbench.design.internal.shaft.Shafts.read;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/** Notches in a shaft against the same shapes on their own. */
class NeighboursTest {
  /** A steady 900 N·m of bending and 600 N·m of torque along the whole of an 800 mm shaft. */
  private static final String EVEN =
      ", 'bearings': [{'at': 0}, {'at': 800}], 'selfWeight': false, 'forces':"
          + " [{'at': 0, 'mz': 900, 'torque': 600}, {'at': 800, 'mz': -900, 'torque': -600}]";

  @ParameterizedTest
  @ValueSource(strings = {"'method': 'shigley'", "'method': 'din743', 'rz': 6.3"})
  void aNotchFarFromItsNeighboursIsAsSafeAsAlone(String method) {
    String rest = STEEL + ", 'fatigue': {" + method + "}";
    ShaftResult shaft =
        check(
            "'segments': [{'length': 200, 'diameter': 50, 'undercut': 'F 0.8x0.3'},"
                + " {'length': 400, 'diameter': 60, 'fillet': {'radii': [8, 2], 'height': 3}},"
                + " {'length': 200, 'diameter': 50}],"
                + " 'features': [{'at': 400, 'type': 'groove', 'depth': 5, 'radius': 2}]"
                + EVEN,
            rest);
    Map<NotchResult, String> alone =
        Map.of(
            notch(shaft, "undercut", 200), "'undercut', 'din509': 'F 0.8x0.3'",
            notch(shaft, "groove", 400), "'groove', 'radius': 2",
            notch(shaft, "shoulder", 600), "'shoulder', 'fillet': {'radii': [8, 2], 'height': 3}");
    alone.forEach(
        (inShaft, notch) -> {
          Case single =
              read(
                  rest
                      + ", 'loads': {'bending': 900, 'torque': 600}, 'notch': {'smallDiameter': 50,"
                      + (" 'largeDiameter': 60, 'type': " + notch + "}"));
          assertThat(inShaft.safety().fatigue())
              .isCloseTo(
                  CheckJob.withoutAdvice(single, ENGINE).safety().fatigue(),
                  withinPercentage(1e-6));
        });
  }

  @Test
  void bothSidesOfANarrowCollarHaveTheCollarsFactor() {
    ShaftResult shaft =
        check(
            "'segments': [{'length': 390, 'diameter': 100, 'fillet': {'radius': 3}},"
                + " {'length': 10, 'diameter': 130, 'fillet': {'radius': 3}},"
                + " {'length': 400, 'diameter': 100}]"
                + EVEN);
    for (double at : new double[] {390, 400}) {
      // Converged factors of the same collar as one profile, from an independent solver.
      FeFactors factors = factors(notch(shaft, "shoulder", at));
      assertThat(factors.get(Load.AXIAL).kt()).isCloseTo(1.793, withinPercentage(0.1));
      assertThat(factors.get(Load.BENDING).kt()).isCloseTo(1.7891, withinPercentage(0.1));
      assertThat(factors.get(Load.TORSION).kt()).isCloseTo(1.4793, withinPercentage(0.1));
      assertThat(notch(shaft, "shoulder", at).neighbours()).containsExactly(790 - at);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void aReliefGrooveShieldsItsShoulderFromEitherSide(boolean mirrored) {

    ShaftResult shaft =
        check(
            ("'segments': [{'length': 400, 'fillet': {'radius': 2}, 'diameter': "
                    + (mirrored ? 130 : 100))
                + ("}, {'length': 400, 'diameter': " + (mirrored ? 100 : 130) + "}],")
                + " 'features': [{'type': 'groove', 'smallDiameter': 104, 'radius': 6, 'width': 16,"
                + (" 'at': " + (mirrored ? 388 : 412) + "}]")
                + EVEN);
    FeFactors shoulder = factors(notch(shaft, "shoulder", 400));
    FeFactors groove = factors(notch(shaft, "groove", mirrored ? 388 : 412));
    // The profile's factor is the higher of the two peaks, over the nominal stress at 100 mm.
    double higher =
        Math.max(
            shoulder.get(Load.BENDING).kt(), groove.get(Load.BENDING).kt() / Math.pow(1.04, 3));
    assertThat(higher).isCloseTo(2.2206, withinPercentage(0.1));
    double unshielded =
        ENGINE.factors(Shoulder.of(100, 130, new SingleArc(2)), 0.3).get(Load.BENDING).kt();
    assertThat(shoulder.get(Load.BENDING).kt()).isLessThan(0.8 * unshielded);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 400})
  void aProfileMayMeasureFromItsStepOrFromTheLeftEnd(int origin) {
    ShaftResult shaft =
        check(
            "'segments': [{'length': 400, 'diameter': 100, 'profile': {'points': ["
                + ("{'x': " + (origin - 20) + ", 'diameter': 100},")
                + ("{'x': " + (origin + 12) + ", 'diameter': 100, 'radius': 3},")
                + ("{'x': "
                    + origin
                    + ", 'diameter': 114}, {'x': "
                    + origin
                    + ", 'diameter': 130}]}},")
                + " {'length': 400, 'diameter': 130}]"
                + EVEN);
    NotchResult profile = notch(shaft, "profile", 400);
    assertThat(factors(profile).get(Load.BENDING).kt()).isCloseTo(2.6144, withinPercentage(0.1));
    assertThat(profile.place().from()).isBetween(399.0, 412.0);
  }

  @Test
  void aStepsFinishMayStandBesideItsFilletOrInsideIt() {
    double ground = safety("'finish': 'ground', 'fillet': {'radius': 3}");
    assertThat(ground).isGreaterThan(safety("'fillet': {'radius': 3}"));
    assertThat(safety("'fillet': {'radius': 3, 'finish': 'ground'}")).isEqualTo(ground);
    assertThatThrownBy(
            () -> safety("'finish': 'machined', 'fillet': {'radius': 3, 'finish': 'ground'}"))
        .hasMessageContaining("segments[0].fillet.finish");
  }

  private static double safety(String step) {
    String segments =
        "'segments': [{'length': 400, 'diameter': 50, "
            + step
            + "}, {'length': 400, 'diameter': 60}]";
    return notch(check(segments + EVEN), "shoulder", 400).safety().fatigue();
  }

  @Test
  void theFootOfAConeIsAShoulderWithASlopingFace() {
    ShaftResult shaft =
        check(
            "'segments': [{'length': 380, 'diameter': 70},"
                + " {'length': 20, 'diameter': 70, 'endDiameter': 50, 'fillet': {'radius': 5}},"
                + " {'length': 400, 'diameter': 50}]"
                + EVEN);
    Shoulder alone = new Shoulder(50, 70, new SingleArc(5), Math.toDegrees(Math.atan(0.5)), 0);
    assertThat(factors(notch(shaft, "shoulder", 400)).get(Load.BENDING).kt())
        .isCloseTo(ENGINE.factors(alone, 0.3).get(Load.BENDING).kt(), withinPercentage(0.2));
  }

  @Test
  void notchesOnAFaintConeAreThoseOfACylinder() {
    String shape =
        "'segments': [{'length': 400, 'diameter': %s, 'endDiameter': 50, 'fillet': {'radius': 3}},"
            + " {'length': 400, 'diameter': 60}],"
            + " 'features': [{'at': 370, 'type': 'groove', 'smallDiameter': 46, 'radius': 3}]";
    ShaftResult cylinder = check(shape.replace("%s", "50") + EVEN);
    for (String start : List.of("49.99", "50.01")) {
      ShaftResult cone = check(shape.replace("%s", start) + EVEN);
      assertThat(notch(cone, "shoulder", 400).safety().fatigue())
          .isCloseTo(notch(cylinder, "shoulder", 400).safety().fatigue(), withinPercentage(0.2));
      assertThat(notch(cone, "groove", 370).safety().fatigue())
          .isCloseTo(notch(cylinder, "groove", 370).safety().fatigue(), withinPercentage(0.2));
    }
  }
}
