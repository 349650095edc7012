package org.shaftbench.design.internal.optimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Path2D;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.mesh.internal.curve.Curve;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.option.OptimizeOptions;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

class RepairJobTest {
  private static final Engine ENGINE = new Engine();

  private static Case repair(
      Shoulder old, @Nullable Shape shape, double depth, double length, double faceDepth) {
    return Case.of(old).toBuilder()
        .optimize(
            new OptimizeOptions(
                shape,
                null,
                null,
                null,
                null,
                null,
                new OptimizeOptions.Repair(depth, length, faceDepth)))
        .build();
  }

  @Test
  void beatsTheUndercutOfOneRadius() {
    Case input = repair(Shoulder.of(620, 700, new SingleArc(12)), Shape.TWO_ARC, 3, 50, 42);
    RepairResult result = RepairJob.run(input, NotchSetting.ALONE, ENGINE);
    // In MPa for 1 N·m; an undercut of R55 in this room has 7.286e-5.
    assertThat(1000 * result.after().peak(Load.BENDING, true)).isLessThan(0.85 * 7.286e-5);
    assertThat(result.warnings()).extracting(Warning::code).containsExactly("thrust-face");
    assertThat(result.after().faceFrom()).isCloseTo(700, within(1e-6));
    requireKept(result.room(), result.notch());
    assertThat(result.notch().points())
        .allSatisfy(
            point ->
                assertThat(point.radius() * 100)
                    .isCloseTo(Math.rint(point.radius() * 100), within(1e-9)));
  }

  @Test
  void keepsTheOuterPartOfATallFace() {
    Case input = repair(Shoulder.of(50, 90, new SingleArc(1)), Shape.TWO_ARC, 0.3, 5, 0.3);
    RepairResult result = RepairJob.run(input, NotchSetting.ALONE, ENGINE);
    assertThat(result.after().faceFrom()).isBetween(52.0, 60.0);
    assertThat(result.gain()).isPositive();
    requireKept(result.room(), result.notch());
  }

  @Test
  void aVastRoomLeavesLittleMoreThanThePlainSectionsStress() {
    Case input = repair(Shoulder.of(100, 104, new SingleArc(8)), Shape.TWO_ARC, 0.5, 300, 200);
    RepairResult result = RepairJob.run(input, NotchSetting.ALONE, ENGINE);
    assertThat(
            result.after().peak(Load.BENDING, true) / new Section(99, 0).unitVonMises(Load.BENDING))
        .isBetween(1.0, 1.12);
    requireKept(result.room(), result.notch());
  }

  @Test
  void refusesARoomThatCannotClearTheCrack() {
    Shoulder old = Shoulder.of(620, 700, new SingleArc(12));
    Map<Case, String> refused =
        Map.of(
            repair(old, null, 3, 50, 0),
                "optimize.repair.faceDepth: is 0 mm, but must be at least 3 mm",
            repair(old, null, 3, 14, 42),
                "optimize.repair.length: is 14 mm, but must be over 15 mm",
            repair(old, null, 300, 500, 400), "optimize.repair.depth: is 300 mm",
            repair(old, Shape.ELLIPSE, 3, 50, 42), "optimize.shape");
    refused.forEach(
        (input, words) ->
            assertThatThrownBy(() -> RepairJob.run(input, NotchSetting.ALONE, ENGINE))
                .hasMessageStartingWith(words));
  }

  @Test
  void everyPossibleRoomHasCutsAndAllThatAreAdmittedKeepToIt() {
    Random random = new Random(16);
    for (int trial = 0; trial < 40; trial++) {
      double radius = 0.3 * Math.pow(20, random.nextDouble());
      Fillet fillet =
          List.of(
                  new SingleArc(radius),
                  new ArcChain(List.of(3 * radius, radius / 2), List.of(20.0)),
                  new EllipticFillet(2 * radius, radius))
              .get(trial % 3);
      Shoulder old =
          new Shoulder(
              100,
              102 + 60 * Math.pow(random.nextDouble(), 2),
              fillet,
              trial % 4 == 0 ? 30 + 50 * random.nextDouble() : 90,
              trial % 5 == 0 ? 60 : 0);
      double depth = trial % 7 == 0 ? 0 : 2 * random.nextDouble();
      double length =
          (depth - Outlines.of(old).start().x()) * (1.05 + 5 * Math.pow(random.nextDouble(), 2));
      double faceDepth = depth + (trial % 2) * 10 * random.nextDouble();
      Case input = repair(old, null, depth, length, faceDepth);
      RepairRoom room = RepairRoom.of(old, input.optimize(), NotchSetting.ALONE, input.newNotes());
      List<double[]> starts = RepairStarts.of(room);
      assertThat(starts).as("%s", room).isNotEmpty();
      RepairArcs few = new RepairArcs(1, 2, room, starts.get(0));
      double[] split = RepairStarts.split(few, starts.get(0), 2, 6);
      RepairArcs many = new RepairArcs(2, 6, room, split);
      double[] moved = split.clone();
      for (int i = 0; i < many.lengths(); i++) {
        moved[i] *= Math.exp(0.3 * random.nextGaussian());
      }
      double[] figures = many.admitted(moved);
      assertThat(many.admits(figures)).as("%s", room).isTrue();
      RepairContour cut = many.contour(figures);
      requireKept(room, cut.profile());
      cut.backToFace(room).ifPresent(back -> requireKept(room, back.profile()));
    }
  }

  /** Measures on the drawn outlines, with none of the search's own geometry. */
  private static void requireKept(RepairRoom room, Profile repaired) {
    List<Point> cut = points(Outlines.of(repaired).curves(), 200);
    double slack = 1e-6 * room.old().smallDiameter();
    Path2D metal = new Path2D.Double();
    metal.moveTo(-1e4, 0);
    metal.lineTo(-1e4, room.old().smallDiameter() / 2);
    List<Curve> old = Outlines.of(room.old()).curves();
    points(old, 200).forEach(point -> metal.lineTo(point.x(), point.r()));
    metal.lineTo(1e4, room.old().largeDiameter() / 2);
    metal.lineTo(1e4, 0);
    List<Point> fillet =
        points(old.stream().filter(curve -> curve.curvature(0.5) != 0).toList(), 40);
    assertThat(cut)
        .as("%s", room)
        .allMatch(
            point -> point.x() >= -room.length() - slack && point.x() <= room.faceDepth() + slack,
            "in the room")
        .allMatch(point -> metal.contains(point.x() + slack, point.r() - slack), "in the old metal")
        .allMatch(
            point ->
                fillet.stream()
                    .allMatch(cracked -> cracked.distance(point) >= room.depth() - slack),
            "under the crack");
    assertThat(repaired.bore()).isEqualTo(room.old().bore());
  }

  private static List<Point> points(List<Curve> curves, int steps) {
    return curves.stream().flatMap(curve -> curve.points(steps).stream()).toList();
  }
}
