package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.RandomDuty;
import org.shaftbench.model.internal.input.Case;

/** What must hold for every shaft, under every method. */
class ShaftPropertiesTest {
  /** In %: two meshes of one shape differ by up to the solver's tolerance. */
  private static final double MESH = 0.1;

  static Stream<RandomDuty> cases() {
    return RandomDuty.each(6);
  }

  /** A step from 60 down to 40 mm, with its top at x = 120, on two bearings. */
  private record Stepped(
      RandomDuty duty, double radius, double angle, double force, double at, double torque) {
    static Stepped of(RandomDuty duty) {
      return new Stepped(
          duty,
          duty.between(0.5, 4),
          duty.between(15, 60),
          duty.between(2000, 9000),
          duty.between(20, 280),
          duty.between(0, 900));
    }

    double run() {
      return 10 / Math.tan(Math.toRadians(angle));
    }

    String shoulder(double corner) {
      return "{'length': 120, 'diameter': 60, 'fillet': %s, 'faceAngle': %s}, {'length': 180, 'diameter': 40}"
          .formatted(corner, angle);
    }

    ShaftResult check(String segments, double times, String more) {
      return Shafts.check(
          "'selfWeight': false, 'segments': [%s], 'bearings': [{'at': 10, 'locating': true}, {'at': 290}], 'forces': [{'at': %s, 'fy': %s}, {'at': 0, 'torque': %s}, {'at': 300, 'torque': %s}]%s"
              .formatted(segments, at, force * times, torque, -torque, more),
          duty.steel());
    }

    ShaftResult check(String segments) {
      return check(segments, 1, "");
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aStepIsTheSameAsAShoulderAConeOrAProfile(RandomDuty duty) {
    Stepped shaft = Stepped.of(duty);
    double run = shaft.run();
    Safety shoulder = shaft.check(shaft.shoulder(shaft.radius)).safety();
    String cone =
        "{'length': 120, 'diameter': 60}, {'length': %s, 'diameter': 60, 'endDiameter': 40, 'fillet': %s}, {'length': %s, 'diameter': 40}"
            .formatted(run, shaft.radius, 180 - run);
    String profile =
        "{'length': 120, 'diameter': 60, 'profile': {'points': [{'x': 120, 'diameter': 60}, {'x': %s, 'diameter': 40, 'radius': %s}]}}, {'length': 180, 'diameter': 40}"
            .formatted(120 + run, shaft.radius);
    for (String segments : List.of(cone, profile)) {
      assertSame(shaft.check(segments).safety(), shoulder, MESH);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void splittingASegmentChangesNothing(RandomDuty duty) {
    Stepped shaft = Stepped.of(duty);
    String groove = ", 'features': [{'at': 230, 'type': 'groove', 'depth': 1, 'radius': 1}]";
    Safety whole = shaft.check(shaft.shoulder(shaft.radius), 1, groove).safety();
    for (double first : new double[] {0.5, duty.between(1, 100), 110.2}) {
      String split =
          "{'length': 119.9, 'diameter': 60}, {'length': 0.1, 'diameter': 60, 'fillet': %s, 'faceAngle': %s}, {'length': %s, 'diameter': 40}, {'length': %s, 'diameter': 40}"
              .formatted(shaft.radius, shaft.angle, first, 180 - first);
      assertSame(shaft.check(split, 1, groove).safety(), whole, 1e-4);
    }
  }

  @ParameterizedTest
  @MethodSource("cases")
  void moreLoadASharperCornerOrAFurtherNotchNeverHelps(RandomDuty duty) {
    Stepped shaft = Stepped.of(duty);
    String segments = shaft.shoulder(shaft.radius);
    double limit = shaft.check(segments).safety().fatigue() * (1 + MESH / 100);
    String feature = ", 'features': [{'at': " + duty.between(225, 270) + ", %s}]";
    assertThat(
            List.of(
                shaft.check(segments, 1.1, ""),
                shaft.check(shaft.shoulder(0.7 * shaft.radius)),
                shaft.check(
                    segments,
                    1,
                    feature.formatted("'type': 'groove', 'depth': 0.2, 'radius': 0.2")),
                shaft.check(segments, 1, feature.formatted("'type': 'pressFit', 'length': 20")),
                shaft.check(
                    segments, 1, feature.formatted("'type': 'crossHole', 'holeDiameter': 4"))))
        .allSatisfy(worse -> assertThat(worse.safety().fatigue()).isLessThanOrEqualTo(limit));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aNotchAloneUnderItsEquivalentLoadsIsAsSafe(RandomDuty duty) {
    Stepped shaft = Stepped.of(duty);
    NotchResult step = Shafts.notch(shaft.check(shaft.shoulder(shaft.radius)), "shoulder", 120);
    Case alone =
        Shafts.read(duty.steel() + ", 'notch': {'type': 'plain', 'diameter': 1}").toBuilder()
            .notch(step.notch())
            .duty(step.loads())
            .build();
    assertSame(CheckJob.brief(alone, Shafts.ENGINE).safety(), step.safety(), 1e-9);
  }

  private static void assertSame(Safety found, Safety expected, double percent) {
    assertThat(found.fatigue()).isCloseTo(expected.fatigue(), withinPercentage(percent));
    assertThat(found.againstYield()).isCloseTo(expected.againstYield(), withinPercentage(percent));
  }
}
