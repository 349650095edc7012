package org.shaftbench.mesh.internal.triangle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.mesh.internal.outline.Regions;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.internal.notch.TurnedNotch;

class MesherTest {
  private static final String SHAPES = "org.shaftbench.mesh.internal.outline.Shapes#all";
  private static final int STEPS = 12;

  @ParameterizedTest
  @MethodSource(SHAPES)
  void validElementsFillTheMeridianExactly(TurnedNotch notch) {
    for (Mesh mesh : List.of(mesher(notch, 1).mesh(), mesher(notch, 0.25).mesh(), mesh(notch))) {
      double area = 0;
      for (int element = 0; element < mesh.elementCount(); element++) {
        area += area(mesh, element);
      }
      double enclosed = 0;
      for (Span piece : Regions.around(Outlines.of(notch)).spans()) {
        for (int i = 0; i < 1000; i++) {
          enclosed +=
              piece.at((i + 0.5) / 1000).r() * piece.derivative((i + 0.5) / 1000).x() / 1000;
        }
      }
      assertThat(area).isCloseTo(enclosed, withinPercentage(1e-4));
    }
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void sidesFollowTheirCurvesAndPointsAreFoundAgain(TurnedNotch notch) {
    for (Mesh mesh : List.of(mesher(notch, 1).mesh(), mesh(notch))) {
      for (BoundarySide side : mesh.boundary()) {
        Mesh.Place place = side.place(0.3);
        Point onCurve = side.span().at(0.3);
        assertThat(mesh.position(place.element(), place.u(), place.v()).distance(onCurve))
            .isLessThan(1e-9);
        assertThat(mesh.locate(onCurve).orElseThrow().element()).isEqualTo(side.element());
      }
      assertThat(mesh.locate(new Point(0, notch.largeDiameter()))).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource(SHAPES)
  void theMeshDoesNotDependOnScale(TurnedNotch notch) {
    assertThat(mesher(notch.scaled(1 / 25.4), 1).mesh().elementCount())
        .isEqualTo(mesher(notch, 1).mesh().elementCount());
    List<Point> own = mesh(notch).vertices();
    List<Point> scaled = mesh(notch.scaled(1 / 25.4)).vertices();
    assertThat(scaled).hasSameSizeAs(own);
    for (int i = 0; i < own.size(); i++) {
      assertThat(own.get(i).plus(scaled.get(i), -25.4).norm())
          .isLessThan(1e-9 * notch.largeDiameter());
    }
  }

  /** Sums the Jacobian, which must be positive, at the centres of small equal triangles. */
  private static double area(Mesh mesh, int element) {
    double sum = 0;
    for (int i = 0; i < STEPS; i++) {
      for (int j = 0; i + j < STEPS; j++) {
        for (int half = 1; half <= (i + j < STEPS - 1 ? 2 : 1); half++) {
          double jacobian =
              mesh.mapping(element, (i + half / 3.0) / STEPS, (j + half / 3.0) / STEPS).jacobian();
          assertThat(jacobian).isPositive();
          sum += jacobian;
        }
      }
    }
    return sum / (2 * STEPS * STEPS);
  }

  private static Mesh mesh(TurnedNotch notch) {
    return mesher(notch, 1).smoothed().mesh();
  }

  private static Mesher mesher(TurnedNotch notch, double fineness) {
    return new Mesher(Regions.around(Outlines.of(notch)), Regions.OUTER, fineness);
  }
}
