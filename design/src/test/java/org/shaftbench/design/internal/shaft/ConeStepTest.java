package org.shaftbench.design.internal.shaft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.design.internal.shaft.Shafts.check;
import static org.shaftbench.design.internal.shaft.Shafts.notch;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shaftbench.design.internal.shaft.outline.ConeStep;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Compound fillets whose small side is a cone. */
class ConeStepTest {
  @ParameterizedTest
  @ValueSource(doubles = {-0.1, 0.1})
  void twoArcsKeepTheirHeightOrLength(double cone) {
    List<Curve> high = drawn(cone, new TwoArcs(20, 3, TwoArcs.Measure.HEIGHT, 6));
    assertThat(high.get(1).at(1).r()).isCloseTo(56, within(1e-9));
    assertThat(high.get(1).at(1).x()).isCloseTo(0, within(1e-9));
    List<Curve> wide = drawn(cone, new TwoArcs(20, 3, TwoArcs.Measure.LENGTH, 11));
    assertThat(wide.get(0).at(0).x()).isCloseTo(-11, within(1e-9));
  }

  @Test
  void theLargeDiameterCutsOffATallChain() {
    List<Curve> curves = drawn(0.1, new ArcChain(List.of(60.0, 40.0, 3.0), List.of(20.0, 80.0)));
    assertThat(curves).hasSize(2);
    assertThat(slope(curves.get(0), 1)).isCloseTo(Math.toRadians(20), within(1e-9));
  }

  @Test
  void arcsThatJoinUnderTheConesSlopeAreRefused() {
    assertThatThrownBy(() -> drawn(0.3, new ArcChain(List.of(20.0, 3.0), List.of(10.0))))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("must join at slopes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"49.99", "50.01"})
  void onAFaintConeItIsAsSafeAsOnACylinder(String start) {
    assertThat(safety(start)).isCloseTo(safety("50"), withinPercentage(0.1));
  }

  private static double safety(String start) {
    String shaft =
        "'segments': [{'length': 200, 'diameter': 60, 'fillet': {'radii': [8, 2], 'height': 3}},"
            + (" {'length': 200, 'diameter': 50, 'endDiameter': " + start + "}],")
            + " 'bearings': [{'at': 0}, {'at': 400}], 'forces': [{'at': 100, 'fy': 9000}]";
    return notch(check(shaft), "shoulder", 200).safety().fatigue();
  }

  /** The step from 100 to 120 mm, which must run smoothly from the cone to the top of its face. */
  private static List<Curve> drawn(double cone, ArcFillet fillet) {
    List<Curve> curves = new ConeStep(100, 120, cone, Math.PI / 2).curves(fillet);
    Point here = curves.get(0).at(0);
    assertThat(here.r()).isCloseTo(50 + here.x() * Math.tan(cone), within(1e-9));
    double heading = cone;
    for (Curve curve : curves) {
      assertThat(curve.at(0).plus(here, -1).norm()).isLessThan(1e-9);
      assertThat(slope(curve, 0)).isCloseTo(heading, within(1e-9));
      here = curve.at(1);
      heading = slope(curve, 1);
    }
    assertThat(here.plus(new Point(0, 60), -1).norm()).isLessThan(1e-9);
    return curves;
  }

  private static double slope(Curve curve, double t) {
    return new Point(1, 0).angleTo(curve.derivative(t));
  }
}
