package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.SurfacePlace;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Profile.Corner;

/** Shaped bores and flanges in whole shafts, against the same parts as one profile. */
class ShapedShaftsTest {
  private static final String BOLTS = "'flange': {'boltCircle': 155, 'boltDiameter': 18}";

  /** Two solutions, each within the solver's tolerance. */
  private static final Percentage TWO_SOLVES = Percentage.withPercentage(0.2);

  /** A shaft under a moment and a torque that are the same all along. */
  private static ShaftResult bent(String... segments) {
    String list = "'segments': [{" + String.join("}, {", segments) + "}]";
    String held = list + ", 'selfWeight': false, 'bearings': [{'at': 0}, {'at': 10}]";
    double end =
        Objects.requireNonNull(Shafts.read("'shaft': {" + held + "}").shaft()).layout().length();
    return Shafts.check(
        held
            + ", 'forces': [{'at': 0, 'mz': 3000, 'torque': 2000}, {'at': "
            + end
            + ", 'mz': -3000, 'torque': -2000}]");
  }

  private static CheckResult alone(String profile) {
    return CheckJob.withoutAdvice(
        Shafts.read(
            Shafts.STEEL
                + ", 'loads': {'bending': 3000, 'torque': 2000}, 'notch': {'type': 'profile', "
                + profile
                + "}"),
        Shafts.ENGINE);
  }

  private static String points(String key, double... values) {
    return IntStream.range(0, values.length / 3)
        .mapToObj(
            i ->
                "{'x': "
                    + values[3 * i]
                    + ", 'diameter': "
                    + values[3 * i + 1]
                    + ", 'radius': "
                    + values[3 * i + 2]
                    + "}")
        .collect(Collectors.joining(", ", "'" + key + "': [", "]"));
  }

  private static String tube(double length, double diameter, double bore) {
    return "'length': " + length + ", 'diameter': " + diameter + ", 'bore': " + bore;
  }

  private static double fatigue(ShaftResult shaft) {
    return shaft.governing().safety().fatigue();
  }

  /** The von Mises stress under a unit load, which needs no nominal section. */
  private static double peak(CheckResult check, Load load, boolean inside) {
    LoadFactors factors = Objects.requireNonNull(check.scf().fea()).get(load);
    return check.scf().section().unitVonMises(load)
        * (inside ? Objects.requireNonNull(factors.inside()).ktVonMises() : factors.ktVonMises());
  }

  @Test
  void aSharperCornerInTheBoreIsWeaker() {
    double before = Double.POSITIVE_INFINITY;
    for (double[] known : new double[][] {{20, 1.51}, {5, 2.11}, {1, 3.51}}) {
      ShaftResult shaft =
          bent(tube(1000, 400, 150) + ", 'boreFillet': " + known[0], tube(1000, 400, 320));
      NotchResult step = Shafts.notch(shaft, "bore step", 1000);
      assertThat(Objects.requireNonNull(Shafts.factors(step).get(Load.BENDING).inside()).kt())
          .isCloseTo(known[1], within(0.008));
      assertThat(Shafts.codes(shaft)).doesNotContain("bore-step");
      assertThat(shaft.governing()).isSameAs(step);
      assertThat(fatigue(shaft)).isLessThan(before);
      before = fatigue(shaft);
    }
  }

  @Test
  void aStepInTheBoreIsThatOfAProfileHoweverItIsWritten() {
    Random random = new Random(14);
    for (double narrow : new double[] {0, 30}) {
      double wide = 65 + random.nextInt(15);
      double radius = 1 + random.nextInt(3);
      double angle = narrow == 0 ? 90 : 50 + random.nextInt(30);
      String step = ", 'boreFillet': {'radius': " + radius + "}, 'boreFaceAngle': " + angle;
      double run = narrow == 0 ? 0 : (wide - narrow) / 2 / Math.tan(Math.toRadians(angle));
      CheckResult profile =
          alone(
              points("points", -50, 100, 0, 50, 100, 0)
                  + ", "
                  + points("borePoints", 0, narrow, 0, run, wide, radius));
      ShaftResult shaft = bent(tube(300, 100, narrow) + step, tube(300, 100, wide));
      ShaftResult mirroredAndSplit =
          bent(
              tube(299, 100, wide),
              tube(1, 100, wide) + step,
              tube(20, 100, narrow),
              tube(280, 100, narrow));
      for (ShaftResult way : List.of(shaft, mirroredAndSplit)) {
        CheckResult check = Shafts.notch(way, "bore step", 300).check();
        for (Load load : Load.values()) {
          assertThat(peak(check, load, true)).isCloseTo(peak(profile, load, true), TWO_SOLVES);
          assertThat(peak(check, load, false)).isCloseTo(peak(profile, load, false), TWO_SOLVES);
        }
        assertThat(fatigue(way)).isCloseTo(profile.assessment().safety().fatigue(), TWO_SOLVES);
      }
      SurfacePlace critical = Objects.requireNonNull(profile.surface()).critical();
      assertThat(critical.surface()).isEqualTo(SurfacePlace.Surface.INNER);
      assertThat(critical.diameter()).isBetween(wide - 2 * radius, wide);
    }
  }

  @Test
  void aFlangeAtEitherEndOverAShapedBoreIsThatOfAProfile() {
    CheckResult profile =
        alone(
            points("points", 0, 100, 8, 0, 190, 0, 20, 190, 0)
                + ", "
                + points("borePoints", -4, 60, 5, -4, 30, 0)
                + ", "
                + BOLTS);
    String inside = ", 'boreFillet': 5";
    ShaftResult right =
        bent(
            tube(296, 100, 60) + inside,
            tube(4, 100, 30) + ", 'fillet': 8",
            tube(20, 190, 30) + ", " + BOLTS);
    ShaftResult left =
        bent(
            tube(20, 190, 30) + ", 'fillet': 8, " + BOLTS,
            tube(4, 100, 30) + inside,
            tube(296, 100, 60));
    for (Load load : Load.values()) {
      for (NotchResult fillet :
          List.of(Shafts.notch(right, "shoulder", 300), Shafts.notch(left, "shoulder", 20))) {
        assertThat(peak(fillet.check(), load, false))
            .isCloseTo(peak(profile, load, false), TWO_SOLVES);
      }
      for (NotchResult step :
          List.of(Shafts.notch(right, "bore step", 296), Shafts.notch(left, "bore step", 24))) {
        assertThat(peak(step.check(), load, true)).isCloseTo(peak(profile, load, true), TWO_SOLVES);
      }
    }
    assertThat(fatigue(left)).isCloseTo(fatigue(right), TWO_SOLVES);
    assertThat(Shafts.codes(left)).doesNotContain("end-near-notch", "notches-overlap");
    assertThat(Shafts.codes(right)).doesNotContain("end-near-notch", "notches-overlap");
  }

  /** Both bottoms are arcs that end on the axis. */
  @Test
  void aDrilledAndABallEndedHoleAreSolved() {
    ShaftResult shaft =
        bent(
            tube(200, 100, 60) + ", 'boreFillet': 3, 'boreFaceAngle': 59",
            tube(300, 100, 0) + ", 'boreFillet': 30",
            tube(200, 100, 60));
    assertThat(Shafts.codes(shaft)).doesNotContain("not-converged");
    assertThat(peak(Shafts.notch(shaft, "bore step", 200).check(), Load.BENDING, true))
        .isGreaterThan(peak(Shafts.notch(shaft, "bore step", 500).check(), Load.BENDING, true));
  }

  @Test
  void aThinFlangeRaisesItsFillet() {
    ShaftResult shaft = bent(tube(300, 100, 0) + ", 'fillet': 8", tube(20, 190, 0) + ", " + BOLTS);
    CheckResult profile = alone(points("points", 0, 100, 8, 0, 190, 0, 20, 190, 0) + ", " + BOLTS);
    assertThat(Shafts.factors(shaft.governing()).get(Load.BENDING).kt()).isGreaterThan(3);
    assertThat(fatigue(shaft)).isCloseTo(profile.assessment().safety().fatigue(), TWO_SOLVES);
  }

  @Test
  void theNominalSectionDoesNotJumpAsTheBoresStepMoves() {
    List<Corner> outside = List.of(new Corner(0, 100, 5), new Corner(0, 130, 0));
    double before = 30;
    for (double x = 40; x > -20; x -= 0.05) {
      double bore =
          new Profile(outside, 0, List.of(new Corner(x, 30, 0), new Corner(x, 70, 3)), null).bore();
      assertThat(bore).as("at %s", x).isBetween(before - 1e-9, before + 0.5);
      before = bore;
    }
    assertThat(before).isEqualTo(70);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'bore': 20, 'boreFillet': 2, 'fillet': 3 | 'bore': 120 | segments[1].bore | breaks through
      'bore': 20, 'fillet': 3 | 'bore': 120 | segments[1].bore | breaks through
      'boreFillet': 30, 'fillet': 3 | 'bore': 40 | segments[0].boreFillet | at most the blind hole
      'boreFillet': 0, 'fillet': 3 | 'bore': 40 | segments[0].boreFillet | sharp inside corner
      'bore': 9, 'boreFillet': 1, 'boreFaceAngle': 5, 'fillet': 3 | 'bore': 40 | segments[0].boreFillet | has room only
      'boreFillet': 1, 'boreFaceAngle': 95, 'fillet': 3 | 'bore': 40 | segments[0].boreFaceAngle | at most 90
      'fillet': 3 | 'flange': {'boltCircle': 180, 'boltDiameter': 18} | segments[1].flange.boltCircle | onto the face
      'profile': {'points': [], 'borePoints': []} | 'bore': 0 | segments[0].profile.borePoints | boreFillet
      """)
  void whatCannotBeMadeIsRefused(String left, String right, String place, String words) {
    assertThatThrownBy(
            () ->
                bent(
                    "'length': 100, 'diameter': 100, " + left,
                    "'length': 50, 'diameter': 190, " + right))
        .isInstanceOfSatisfying(
            BadInput.class, fault -> assertThat(fault.place()).isEqualTo("shaft." + place))
        .hasMessageContaining(words);
  }

  @Test
  void aFlangeBelongsToAnEnd() {
    assertThatThrownBy(
            () -> bent(tube(50, 190, 0), tube(50, 190, 0) + ", " + BOLTS, tube(50, 190, 0)))
        .hasMessageContaining("first or the last");
  }
}
