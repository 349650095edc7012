package org.shaftbench.analytic.internal.beam;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Mass;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Treatment;

/** Small shafts for the tests, in mm and N. */
final class Beams {
  static final double E = 200_000;
  static final double POISSON = 0.3;
  static final double DENSITY = 7850;
  static final LoadRange NONE = LoadRange.ZERO;

  private Beams() {}

  static double stiffness(double diameter) {
    return E * Math.PI * Math.pow(diameter, 4) / 64;
  }

  static Force down(double at, double length, double force) {
    return new Force("", at, length, NONE, LoadRange.of(-force), NONE, NONE, NONE, NONE);
  }

  static Force torque(double at, LoadRange torque) {
    return new Force("", at, 0, NONE, NONE, NONE, torque, NONE, NONE);
  }

  static List<Bearing> rigid(double... positions) {
    return Arrays.stream(positions).mapToObj(Beams::rigidAt).toList();
  }

  static Bearing rigidAt(double at) {
    return new Bearing(at, null, null, false, null, false, 0);
  }

  static Segment cylinder(double length, double diameter) {
    return new Segment(length, diameter, diameter, 0, null, Treatment.NONE);
  }

  static LoadCase duty(List<Force> forces, List<Gear> gears) {
    return new LoadCase("", "", forces, gears, null, null, null, null);
  }

  static Shaft shaft(
      List<Segment> segments, List<Bearing> bearings, LoadCase duty, Mass... masses) {
    return new Shaft(
        segments,
        bearings,
        List.of(),
        List.of(duty),
        List.of(masses),
        List.of(),
        null,
        null,
        null,
        Labels.NONE);
  }

  /** A bar 1000 long and 50 thick. */
  static Shaft bar(List<Bearing> bearings, Force... forces) {
    return shaft(List.of(cylinder(1000, 50)), bearings, duty(List.of(forces), List.of()));
  }

  static Beam beam(Shaft shaft, boolean shear) {
    Grid grid = Grid.of(shaft, List.of(shaft.layout().length() / 2, shaft.layout().length() / 4));
    return new Beam(shaft, grid, new BeamMaterial(E, POISSON, DENSITY, shear), 1);
  }

  static Diagrams solve(Shaft shaft, boolean shear, boolean gravity) {
    return beam(shaft, shear).solve(shaft.loadCases().get(0), gravity, new Notes(UnitSystem.SI));
  }

  static Diagrams solve(Shaft shaft) {
    return solve(shaft, false, false);
  }

  static void assertExact(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }
}
