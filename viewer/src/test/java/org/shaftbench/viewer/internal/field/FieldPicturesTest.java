package org.shaftbench.viewer.internal.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.viewer.internal.scene.Picture;
import org.shaftbench.viewer.internal.scene.Scene;

/** The revolved field, held to beam theory at the plain end and to the factors at the fillet. */
class FieldPicturesTest {
  private static final double RADIUS = 25;
  private static final double AXIAL = -30;
  private static final double BENDING = 100;
  private static final double SHEAR = 40;

  private static final FeSolution SOLUTION =
      new Engine().solution(Shoulder.of(2 * RADIUS, 60, new SingleArc(2)), 0.3);
  private static final Design DESIGN =
      new Design("", SOLUTION, new PerLoad<>(AXIAL, BENDING, SHEAR));

  @Test
  void combinedLoadsGiveBeamTheoryAtThePlainEnd() {
    Scene scene = solid(new ViewChoice(null, false, true, false), UnitSystem.SI).scene();
    assertThat(endOf(scene)).hasSizeGreaterThan(100);
    for (int vertex : endOf(scene)) {
      Vector3d at = scene.position(vertex).add(0, RADIUS, 0);
      double normal = AXIAL - BENDING * at.y / RADIUS;
      double shear = SHEAR * Math.hypot(at.y, at.z) / RADIUS;
      assertThat(scene.value(vertex))
          .isCloseTo(Math.hypot(normal, Math.sqrt(3) * shear), within(BENDING / 100));
    }
  }

  @ParameterizedTest
  @EnumSource(Load.class)
  void theHottestVertexHasTheFactorAndTheMarker(Load load) {
    Picture picture = solid(new ViewChoice(load, true, false, false), UnitSystem.US);
    Scene scene = picture.scene();
    int top = hottest(scene);
    double peak = SOLUTION.factors().get(load).kt() * Math.abs(DESIGN.nominal().get(load));
    assertThat(scene.value(top)).isCloseTo(peak, withinPercentage(0.5));
    assertThat(picture.range().max()).isCloseTo(peak, withinPercentage(1e-6));
    assertThat(scene.markers().get(0).point().x())
        .isCloseTo(scene.position(top).x, withinPercentage(5));
    String probe =
        picture.probe().apply(new Scene.Hit(scene.position(top), top, top, top, 0, 0)).get(0);
    assertThat(probe).contains("kpsi");
    assertThat(Double.parseDouble(probe.split(" ")[0]) * UnitSystem.KPSI)
        .isCloseTo(peak, withinPercentage(0.5));
  }

  @Test
  void bendingCurvesTheShaftAwayFromItsTensionSideAndLeavesTheFilletInPlace() {
    Scene still = solid(new ViewChoice(Load.BENDING, true, false, false), UnitSystem.SI).scene();
    Scene bent = solid(new ViewChoice(Load.BENDING, true, false, true), UnitSystem.SI).scene();
    for (int vertex : endOf(still)) {
      assertThat(bent.position(vertex).y).isLessThan(still.position(vertex).y - 1);
    }
    assertThat(bent.markers().get(0).point().distance(still.markers().get(0).point()))
        .isLessThan(1e-9);
  }

  @Test
  void aBlindHoleIsRevolvedWithItsPeakMarked() {
    Profile blind =
        new Profile(
            List.of(new Profile.Corner(-30, 100, 0), new Profile.Corner(30, 100, 0)),
            0,
            List.of(new Profile.Corner(0, 0, 0), new Profile.Corner(0, 70, 5)),
            null);
    FeSolution solution = new Engine().solution(blind, 0.3);
    Design design = new Design("", solution, Design.UNLOADED);
    ViewChoice showing = new ViewChoice(Load.AXIAL, true, true, false);
    Scene scene =
        FieldPictures.of(List.of(design), showing, UnitSystem.SI, List.of())
            .items()
            .get(0)
            .solid()
            .scene();
    assertThat(scene.value(hottest(scene)))
        .isCloseTo(solution.factors().get(Load.AXIAL).inside().kt(), withinPercentage(1));
    assertThat(scene.markers()).hasSize(2);
  }

  private static Picture solid(ViewChoice showing, UnitSystem units) {
    return FieldPictures.of(List.of(DESIGN), showing, units, List.of()).items().get(0).solid();
  }

  private static List<Integer> endOf(Scene scene) {
    double left =
        IntStream.range(0, scene.vertexCount())
            .mapToDouble(v -> scene.position(v).x)
            .min()
            .orElseThrow();
    return IntStream.range(0, scene.vertexCount())
        .filter(v -> scene.position(v).x < left + 1e-3)
        .boxed()
        .toList();
  }

  private static int hottest(Scene scene) {
    return IntStream.range(0, scene.vertexCount())
        .boxed()
        .max(Comparator.comparingDouble(scene::value))
        .orElseThrow();
  }
}
