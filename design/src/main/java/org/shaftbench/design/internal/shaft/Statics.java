package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Beam;
import org.shaftbench.analytic.internal.beam.BeamMaterial;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.material.Material;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;

/** A shaft's beam under each of its load cases. */
final class Statics {
  /** A mass within this share of a gear's diameter from it is taken to be that gear's. */
  private static final double AT_THE_GEAR = 0.05;

  private final Shaft shaft;
  private final Grid grid;
  private final BeamMaterial material;
  private final boolean gravity;

  Statics(Shaft shaft, Material steel, List<Double> positions, Notes notes) {
    this.shaft = shaft;
    grid = Grid.of(shaft, positions);
    material =
        new BeamMaterial(
            steel.youngsModulus(notes),
            steel.poisson(notes),
            steel.density(notes),
            flag("shearDeformation", shaft.shearDeformation(), notes));
    gravity = flag("selfWeight", shaft.selfWeight(), notes);
    if (!gravity && !shaft.carried().isEmpty()) {
      notes.warn(
          "weightless-masses",
          "With \"selfWeight\" false the masses have no weight; they only lower the critical"
              + " speeds.");
    }
  }

  /** The beam with all diameters multiplied by the scale. */
  Beam beam(double scale) {
    return new Beam(shaft, grid, material, scale);
  }

  List<Diagrams> solve(Beam beam, Notes notes) {
    return shaft.loadCases().stream().map(duty -> beam.solve(duty, gravity, notes)).toList();
  }

  List<DutyResult> duties(List<Diagrams> solved, Notes notes) {
    List<Double> stations = shaft.stations().isEmpty() ? usualStations() : shaft.stations();
    List<DutyResult> duties = new ArrayList<>();
    for (Diagrams diagrams : solved) {
      LoadCase duty = shaft.loadCases().get(duties.size());
      if (duty.peakFactor() == null) {
        notes.assume("shaft.peakFactor", 1.0);
      }
      boolean turns = duty.speed() != null && duty.speed() != 0;
      if (turns && Boolean.FALSE.equals(duty.rotating())) {
        notes.warn(
            "speed-at-rest",
            "The shaft has a speed, but \"rotating\" is false, so its bending is not reversed at each turn. That holds only for loads that turn with the shaft, such as an unbalance. Else remove \"rotating\".");
      }
      for (Gear gear : duty.gears()) {
        if (turns
            && shaft.carried().stream()
                .noneMatch(
                    mass ->
                        Math.abs(mass.at() - gear.at()) <= AT_THE_GEAR * gear.pitchDiameter())) {
          notes.warn(
              "gear-mass",
              "The critical speeds leave out the {} at x = {}, and may be far too high. Give shaft.{}.mass.",
              Labels.named("gear", shaft.labels().of(gear.place())),
              Quantity.length(gear.at()),
              gear.place());
        }
        checkPitchDiameter(gear, notes);
        if (gear.pressureAngle() == null) {
          notes.assume(
              "shaft." + gear.place() + ".pressureAngle",
              Quantity.angle(Gear.STANDARD_PRESSURE_ANGLE));
        }
        if (gear.meshAngle() == null) {
          notes.assume("shaft." + gear.place() + ".meshAngle", Quantity.angle(0));
        }
      }
      duties.add(
          new DutyResult(
              duty,
              flag("rotating", duty.rotating(), notes),
              diagrams,
              stations.stream().map(at -> DutyResult.Station.of(diagrams, at)).toList()));
    }
    return List.copyOf(duties);
  }

  private static void checkPitchDiameter(Gear gear, Notes notes) {
    if (gear.bevel() != null && gear.teeth().givePitchDiameter()) {
      notes.warn(
          "bevel-diameter",
          "The mean diameter of shaft.{} is taken as its module times its teeth, {}. If that is its outer module, the forces are larger: give its mean \"pitchDiameter\".",
          gear.place(),
          Quantity.length(gear.pitchDiameter()));
    }
  }

  /** The ends, the bearings and the loads. */
  private List<Double> usualStations() {
    List<Double> all = new ArrayList<>(List.of(0.0, shaft.layout().length()));
    shaft.bearings().forEach(bearing -> all.add(bearing.at()));
    shaft.masses().forEach(mass -> all.add(mass.at()));
    for (LoadCase duty : shaft.loadCases()) {
      duty.forces().forEach(force -> all.add(force.at()));
      duty.gears().forEach(gear -> all.add(gear.at()));
    }
    return all.stream().map(at -> grid.x(grid.node(at))).distinct().sorted().toList();
  }

  private static boolean flag(String key, @Nullable Boolean given, Notes notes) {
    return given != null ? given : notes.assume("shaft." + key, true);
  }
}
