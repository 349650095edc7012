package org.shaftbench.mesh.internal.outline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Flange;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;

class OutlinesTest {
  @ParameterizedTest
  @MethodSource("org.shaftbench.mesh.internal.outline.Shapes#all")
  void curvesJoinWithoutAGapOrASharpInsideCorner(TurnedNotch notch) {
    for (Outline outline : List.of(Outlines.of(notch), Outlines.of(notch).mirrored(3))) {
      Point end = outline.start();
      Point heading = new Point(1, 0);
      for (Curve curve : outline.curves()) {
        assertThat(curve.at(0).distance(end)).isLessThan(1e-10);
        assertThat(heading.angleTo(curve.derivative(0))).isLessThan(1e-9);
        end = curve.at(1);
        heading = curve.derivative(1);
      }
    }
  }

  /** The standard's g, to one decimal, is where form F's ramp meets the face, above the root. */
  @ParameterizedTest
  @CsvSource({"0.4, 0.2, 2, 0.1, 1.1", "0.8, 0.3, 2.5, 0.2, 2.3", "4, 0.5, 7, 0.3, 6.4"})
  void formFLeavesTheFaceWhereDin509Says(double r, double t1, double f, double t2, double g) {
    Undercut undercut = new Undercut(130, 160, r, t1, f, t2, 0);
    List<Curve> curves = Outlines.of(undercut).curves();
    Point foot = curves.get(curves.size() - 1).at(0);
    assertThat(foot.x()).isCloseTo(0, within(1e-12));
    assertThat(foot.r() - undercut.nominalDiameter() / 2).isCloseTo(g, within(0.05));
    assertThat(curves.get(0).at(0).x()).isCloseTo(-f, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 100 0, 0 120 0 | points[0].radius | no finite Kt",
        "0 100 11, 0 120 0 | points[0].radius | overruns",
        "0 100 0, 20 100 1, 20 120 1, 10 120 1, 10 80 1 | points[4] | crosses itself",
        "0 100 0, 20 100 0, 10 100 0 | points[1] | straight back"
      })
  void refusesAProfileThatCannotBeDrawn(String points, String place, String cause) {
    assertThatThrownBy(() -> Outlines.of(Shapes.profile(points)))
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0 50 0, 0 75 0 | 155 | borePoints[1].radius | no finite Kt",
        "0 75 0, 0 50 0 | 155 | borePoints[0].radius | no finite Kt",
        "-9 0 0, 9 60 3 | 155 | borePoints[0] | ends the hole in a point",
        "-9 50 0, -9 110 1 | 155 | borePoints | breaks through",
        "9 50 0, 9 200 1 | 155 | borePoints[1] | breaks through",
        "9 50 0, 30 50 0 | 155 | borePoints[1] | flange's face",
        "9 50 0, 9 140 1 | 155 | flange.boltCircle | onto the face",
        "0 50 0, 9 50 0 | 175 | flange.boltCircle | onto the face"
      })
  void refusesABoreOrBoltsThatDoNotFit(String bore, double boltCircle, String place, String cause) {
    Profile outer = Shapes.profile("0 100 8, 0 190 0, 20 190 0");
    Flange flange = new Flange(boltCircle, 18);
    assertThatThrownBy(
            () -> Outlines.of(new Profile(outer.points(), 0, Shapes.corners(bore), flange)))
        .hasMessageStartingWith(place + ":")
        .hasMessageContaining(cause);
  }
}
