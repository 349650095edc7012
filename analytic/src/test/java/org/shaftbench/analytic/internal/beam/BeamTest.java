package org.shaftbench.analytic.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.shaftbench.analytic.internal.beam.Beams.DENSITY;
import static org.shaftbench.analytic.internal.beam.Beams.E;
import static org.shaftbench.analytic.internal.beam.Beams.NONE;
import static org.shaftbench.analytic.internal.beam.Beams.assertExact;
import static org.shaftbench.analytic.internal.beam.Beams.bar;
import static org.shaftbench.analytic.internal.beam.Beams.beam;
import static org.shaftbench.analytic.internal.beam.Beams.down;
import static org.shaftbench.analytic.internal.beam.Beams.rigid;
import static org.shaftbench.analytic.internal.beam.Beams.shaft;
import static org.shaftbench.analytic.internal.beam.Beams.solve;
import static org.shaftbench.analytic.internal.beam.Beams.stiffness;
import static org.shaftbench.analytic.internal.beam.Beams.torque;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.model.internal.shaft.Treatment;

/** The beam against closed forms. */
class BeamTest {
  private static final double EI = stiffness(50);
  private static final double AREA = Math.PI * 625;

  @Test
  void twoEqualSpansUnderAnEvenLoadShareItThreeTenThree() {
    Diagrams solved = solve(bar(rigid(0, 500, 1000), down(500, 1000, 1600)));
    assertExact(solved.reactions().get(0).radial().y(), 300);
    assertExact(solved.reactions().get(1).radial().y(), 1000);
    assertExact(solved.peakAt(Bend.MOMENT, 500), 1.6 * 500 * 500 / 8);
  }

  @Test
  void aLoadInOneOfTwoSpansLiftsTheFarBearing() {
    List<Reaction> reactions = solve(bar(rigid(0, 500, 1000), down(250, 0, 32))).reactions();
    assertExact(reactions.get(0).radial().y(), 13);
    assertExact(reactions.get(1).radial().y(), 22);
    assertExact(reactions.get(2).radial().y(), -3);
  }

  @Test
  void aSpringAsStiffAsTheSpanTakesHalfTheLoad() {
    Bearing spring = new Bearing(500, null, 48 * EI / 1e9, false, null, false, 0);
    Diagrams solved =
        solve(bar(List.of(Beams.rigidAt(0), spring, Beams.rigidAt(1000)), down(500, 0, 1000)));
    assertExact(solved.reactions().get(1).radial().y(), 500);
    assertExact(solved.peakAt(Bend.DEFLECTION, 500), 500 * 1e9 / (48 * EI));
  }

  @Test
  void shearAddsItsOwnDeflectionAndNoTilt() {
    Diagrams solved = solve(bar(rigid(0, 1000), down(500, 0, 1000)), true, false);
    double shearStiffness = 7.8 / 8.8 * E / 2.6 * AREA;
    assertExact(solved.peakAt(Bend.DEFLECTION, 500), 1e12 / (48 * EI) + 1e6 / (4 * shearStiffness));
    assertExact(solved.peakAt(Bend.SLOPE, 0), 1e9 / (16 * EI));
  }

  @Test
  void aBarSagsUnderItsOwnWeight() {
    Diagrams solved = solve(bar(rigid(0, 1000)), false, true);
    double weight = DENSITY * 1e-9 * 9.80665 * AREA;
    assertExact(solved.reactions().get(0).radial().y(), weight * 500);
    assertExact(solved.peakAt(Bend.MOMENT, 500), weight * 1e6 / 8);
    Lateral sag = solved.parts(Bend.DEFLECTION, solved.grid().point(500, Side.LEFT));
    assertExact(sag.y(), -5 * weight * 1e12 / (384 * EI));
  }

  @Test
  void anOverhangOfATubeBendsItsSpanToo() {
    Segment tube = new Segment(1000, 50, 50, 30, null, Treatment.NONE);
    LoadCase duty = Beams.duty(List.of(down(1000, 0, 100)), List.of());
    Diagrams solved = solve(shaft(List.of(tube), rigid(0, 700), duty));
    assertExact(
        solved.peakAt(Bend.DEFLECTION, 1000), 100 * 9e4 * 1000 / (3 * (EI - stiffness(30))));
  }

  @Test
  void aConeHasItsOwnCentreOfGravityAndTwist() {
    Segment cone = new Segment(1000, 40, 80, 0, null, Treatment.NONE);
    List<Force> torques = List.of(torque(0, LoadRange.of(1e6)), torque(1000, LoadRange.of(-1e6)));
    Diagrams solved =
        solve(shaft(List.of(cone), rigid(0, 1000), Beams.duty(torques, List.of())), false, true);
    double weight = DENSITY * 1e-9 * 9.80665 * Math.PI * 1000 * (400 + 800 + 1600) / 3;
    assertExact(
        solved.reactions().get(1).radial().y(), weight * (400 + 1600 + 4800) / (4 * 2800.0));
    double twist = 32 * 1e6 * 1000 / (3 * Math.PI * E / 2.6 * 40) * (1 / 64e3 - 1 / 512e3);
    assertExact(solved.twist(solved.grid().points() - 1).mean(), twist);
  }

  @Test
  void couplesAreRightHanded() {
    LoadRange couple = LoadRange.of(1e5);
    Reaction left =
        solve(bar(rigid(0, 1000), new Force("", 300, 0, NONE, NONE, NONE, NONE, couple, couple)))
            .reactions()
            .get(0);
    assertExact(left.radial().y(), 100);
    assertExact(left.radial().z(), -100);
  }

  @Test
  void aRightHandedDriverIsPushedAlongItsRotation() {
    // The shaft turns about +x and drives through the gear, whose mate touches it at +y.
    Gear gear =
        new Gear("", 500, 200, 20.0, 30, 0.0, LoadRange.of(-1e5), Gear.Teeth.UNKNOWN, null, null);
    LoadCase duty = Beams.duty(List.of(torque(0, LoadRange.of(1e5))), List.of(gear));
    Diagrams solved = solve(shaft(List.of(Beams.cylinder(1000, 50)), rigid(0, 1000), duty));
    double axial = 1000 * Math.tan(Math.toRadians(30));
    double radial = 1000 * Math.tan(Math.toRadians(20)) / Math.cos(Math.toRadians(30));
    assertExact(solved.reactions().get(0).fx().mean(), -axial);
    assertExact(solved.axial(solved.grid().point(250, Side.LEFT)).mean(), axial);
    assertExact(solved.reactions().get(0).radial().z(), 500);
    assertExact(solved.reactions().get(1).radial().y(), radial / 2 + axial * 100 / 1000);
  }

  @Test
  void theMeshAngleTurnsTheToothForceFromYTowardsZ() {
    Wrench force =
        Wrench.of(new Gear("", 0, 200, 20.0, 30, 90.0, NONE, Gear.Teeth.UNKNOWN, null, null), 1e5);
    assertExact(force.fy(), -1000);
    assertThat(force.fz()).isNegative();
    assertExact(force.my(), 100 * force.fx());
  }

  @Test
  void fluctuatingForcesMeetInTheirWorstCombination() {
    LoadRange swing = new LoadRange(-300, 100, false);
    Force both = new Force("", 500, 0, NONE, swing, new LoadRange(0, 400, false), NONE, NONE, NONE);
    Diagrams solved = solve(bar(rigid(0, 1000), both));
    assertExact(solved.peakAt(Bend.MOMENT, 500), 500 * 250);
    LoadRange standing = solved.standingMoment(solved.grid().point(500, Side.LEFT));
    assertExact(standing.amplitude(), Math.hypot(200, 200) * 250);
    assertExact(standing.mean(), Math.hypot(100, 200) * 250);
  }

  @Test
  void fluctuatingTorquesMoveTogether() {
    Diagrams solved =
        solve(
            bar(
                rigid(0, 1000),
                torque(100, new LoadRange(-50, 50, false)),
                torque(400, new LoadRange(-20, 20, false)),
                torque(900, new LoadRange(-30, 30, false))));
    assertExact(solved.torque(solved.grid().point(500, Side.LEFT)).amplitude(), 30);
    assertThat(solved.torque(solved.grid().point(950, Side.LEFT)).largest()).isZero();
  }

  @Test
  void criticalSpeedsOfAPlainBarAreThoseOfItsSineWaves() {
    List<Double> speeds = beam(bar(rigid(0, 1000)), false).criticalSpeeds(3);
    double first = 30 * Math.PI / 1e6 * Math.sqrt(EI / (DENSITY * 1e-12 * AREA));
    for (int mode = 1; mode <= 3; mode++) {
      assertThat(speeds.get(mode - 1)).isCloseTo(mode * mode * first, withinPercentage(1e-4));
    }
  }

  @Test
  void shearAndRotaryInertiaGiveTimoshenkosFrequency() {
    Shaft stubby =
        shaft(List.of(Beams.cylinder(200, 50)), rigid(0, 200), Beams.duty(List.of(), List.of()));
    double density = DENSITY * 1e-12;
    double shear = 7.8 / 8.8 * E / 2.6;
    double k2 = Math.pow(Math.PI / 200, 2);
    double a = density * density * EI / E / shear;
    double b = density * (AREA + k2 * EI / E * (1 + E / shear));
    double omega = Math.sqrt((b - Math.sqrt(b * b - 4 * a * EI * k2 * k2)) / (2 * a));
    assertThat(beam(stubby, true).criticalSpeeds(1).get(0))
        .isCloseTo(omega * 30 / Math.PI, withinPercentage(0.002));
  }

  @Property(seed = "7", tries = 60)
  void reactionsBalanceTheLoads(@ForAll long seed) {
    Random random = new Random(seed);
    List<Segment> segments = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      double diameter = 30 + 60 * random.nextDouble();
      double end = random.nextBoolean() ? diameter : 30 + 60 * random.nextDouble();
      segments.add(new Segment(200.1, diameter, end, random.nextInt(25), null, Treatment.NONE));
    }
    List<Bearing> bearings = new ArrayList<>();
    for (int i = 2 + random.nextInt(4); i > 0; i--) {
      Double spring = random.nextBoolean() ? null : Double.valueOf(1e5);
      bearings.add(
          new Bearing(200 * i - 150 * random.nextDouble(), null, spring, i == 2, null, false, 0));
    }
    Supplier<LoadRange> any = () -> LoadRange.of(1000 * random.nextGaussian());
    List<Force> forces = new ArrayList<>();
    for (double at : new double[] {bearings.get(0).at(), 3 * 200.1, 0, 1000.5, 480}) {
      double spread = at == 480 ? 900 * random.nextDouble() : 0;
      forces.add(
          new Force("", at, spread, any.get(), any.get(), any.get(), NONE, any.get(), any.get()));
    }
    Shaft shaft = shaft(segments, bearings, Beams.duty(forces, List.of()));
    Diagrams solved = solve(shaft, random.nextBoolean(), false);

    double[] sums = new double[5];
    for (Force force : forces) {
      add(sums, force.at(), force.fx(), force.fy(), force.fz());
      sums[3] += force.my().mean() / 1000;
      sums[4] += force.mz().mean() / 1000;
    }
    for (int i = 0; i < bearings.size(); i++) {
      Reaction reaction = solved.reactions().get(i);
      add(sums, reaction.at(), reaction.fx(), reaction.fy(), reaction.fz());
      Double spring = bearings.get(i).stiffness();
      assertThat(solved.peakAt(Bend.DEFLECTION, reaction.at()))
          .isCloseTo(spring == null ? 0 : reaction.radial().magnitude() / spring, within(1e-9));
    }
    assertThat(sums).containsExactly(new double[5], within(1e-6));
  }

  private static void add(double[] sums, double at, LoadRange fx, LoadRange fy, LoadRange fz) {
    double[] parts = {
      fx.mean(), fy.mean(), fz.mean(), -at * fz.mean() / 1000, at * fy.mean() / 1000
    };
    Arrays.setAll(sums, i -> sums[i] + parts[i]);
  }
}
