package org.shaftbench.design.internal.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.check.Sections.assess;
import static org.shaftbench.design.internal.check.Sections.check;
import static org.shaftbench.design.internal.check.Sections.step;

import java.util.Collections;
import java.util.Comparator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.SurfacePlace;

/** A notch is as safe as its weakest point, which need not be its highest peak. */
class EveryPointTest {
  private static final String DIN =
      "'material': 'S355', 'loads': {'bending': 900}, 'fatigue': {'method': 'din743', 'rz': 6.3}";
  private static final String SHIGLEY =
      "'material': {'ultimate': 600, 'yield': 450}, 'loads': {'bending': 6600}";
  private static final String FILLET =
      "{'x': 0, 'diameter': 100, 'radius': 4}, {'x': 0, 'diameter': 150}";
  private static final String SCORE =
      "{'x': -60.2, 'diameter': 100}, {'x': -60, 'diameter': 99.6, 'radius': 0.21}, {'x': -59.8, 'diameter': 100}, ";

  @Test
  void theFlatArcGovernsWhicheverArcHasThePeak() {
    Assessment blunt = assess(twoArcs(0.5), DIN);
    Assessment sharp = assess(twoArcs(0.4), DIN);
    assertThat(blunt.safety().fatigue()).isCloseTo(1.75, within(0.01));
    assertThat(sharp.safety().fatigue()).isCloseTo(1.75, within(0.01));
    assertThat(step(sharp, "ktBending")).isGreaterThan(step(blunt, "ktBending"));
  }

  @Test
  void aScoreBesideAFilletDoesNotHelpIt() {
    double without = assess(profile(FILLET), SHIGLEY).safety().fatigue();
    CheckResult with = check(profile(SCORE + FILLET), SHIGLEY);
    assertThat(without).isCloseTo(1.34, within(0.005));
    assertThat(with.safety().fatigue()).isBetween(0.99 * without, without);
    assertThat(with.scf().fea().get(Load.BENDING).peak().point().x()).isCloseTo(-60, within(0.2));
    assertThat(with.surface().critical().x()).isBetween(-4.0, 0.0);
  }

  @Test
  void theContourIsLowestAtTheCriticalPoint() {
    CheckResult result = check(twoArcs(0.4), DIN);
    SurfaceSafety.Point lowest =
        Collections.min(
            result.surface().contour().get(),
            Comparator.comparingDouble(SurfaceSafety.Point::fatigue));
    assertThat(lowest.fatigue()).isCloseTo(result.safety().fatigue(), withinPercentage(1e-9));
    assertThat(lowest.place()).isEqualTo(result.surface().critical());
  }

  @Test
  void theBoreIsProvenLikeTheOutside() {
    CheckResult result =
        check(
            "'notch': {'type': 'groove', 'smallDiameter': 100, 'largeDiameter': 104, 'radius': 40, 'bore': 95}",
            "'material': {'ultimate': 600, 'yield': 450}, 'loads': {'axial': {'mean': 0, 'amplitude': 5e4}}");
    double lowest =
        result.surface().contour().get().stream()
            .mapToDouble(SurfaceSafety.Point::fatigue)
            .min()
            .orElseThrow();
    assertThat(result.surface().contour().get())
        .anyMatch(point -> point.place().surface() == SurfacePlace.Surface.INNER);
    assertThat(result.safety().fatigue()).isCloseTo(lowest, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fea", "din743", "norton"})
  void aRingGrooveIsNoBetterThanItsMeasuredFactor(String source) {
    Assessment groove =
        assess(
            "'notch': {'type': 'groove', 'ring': true, 'largeDiameter': 40, 'smallDiameter': 37.5, 'width': 1.85, 'radius': 0.175}",
            "'material': 'E295', 'loads': {'torque': {'mean': 0, 'amplitude': 550}}",
            "'fatigue': {'method': 'din743', 'rz': 20}, 'scf': {'source': '" + source + "'}");
    assertThat(groove.safety().fatigue()).isCloseTo(0.97, within(0.005));
  }

  private static String twoArcs(double second) {
    return "'notch': {'type': 'shoulder', 'smallDiameter': 50, 'largeDiameter': 60, 'fillet': {'radii': [5, "
        + second
        + "], 'joinAngles': [40]}}";
  }

  private static String profile(String points) {
    return "'notch': {'type': 'profile', 'points': [" + points + "]}";
  }
}
