package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Mass;
import org.shaftbench.model.internal.shaft.RecordedLoads;
import org.shaftbench.model.internal.shaft.Shaft;

/** A shaft as a beam of its segments on its bearings. Fillets and grooves do not change it. */
public final class Beam {
  /** Each fluctuating force or couple keeps a solution of its own until the case is drawn. */
  private static final int MOST_NODES_OF_ALL_SWINGS = 400_000;

  private static final int TORQUE = 3;

  /** For the critical speeds a hub is so many equal masses. */
  private static final int HUB_SLICES = 15;

  private final Shaft shaft;
  private final Grid grid;
  private final BeamMaterial material;
  private final List<Cell> cells = new ArrayList<>();
  private final PlaneBending bending;
  private final List<Integer> locating;
  private final List<HubMass> hubs = new ArrayList<>();

  /** A hub's mass, in kg, spread over its length. */
  private record HubMass(double at, double length, double mass) {}

  /** The beam of a shaft whose diameters, bores included, are multiplied by the scale. */
  public Beam(Shaft shaft, Grid grid, BeamMaterial material, double scale) {
    this.shaft = shaft;
    this.grid = grid;
    this.material = material;
    Layout layout = shaft.layout();
    for (int node = 1; node < grid.size(); node++) {
      double from = grid.x(node - 1);
      double to = grid.x(node);
      int segment = layout.segmentAt((from + to) / 2);
      double bore = scale * shaft.segments().get(segment).bore();
      cells.add(
          new Cell(
              to - from,
              new Section(scale * layout.diameter(segment, from), bore),
              new Section(scale * layout.diameter(segment, to), bore),
              material));
    }
    for (Feature feature : shaft.features()) {
      ShrunkHub hub = feature.notch().hub();
      if (hub != null) {
        hubs.add(
            new HubMass(
                feature.at(),
                hub.length(),
                hub.mass(feature.notch().nominalDiameter(), material.density())));
      }
    }
    bending = new PlaneBending(grid, cells, shaft.bearings());
    locating =
        IntStream.range(0, shaft.bearings().size())
            .filter(i -> shaft.bearings().get(i).locating())
            .boxed()
            .toList();
  }

  /** The mass of the shaft itself, in kg. */
  public double mass() {
    return cells.stream().mapToDouble(cell -> cell.mass).sum();
  }

  /** The lowest bending critical speeds, in rpm, without gyroscopic effects. */
  public List<Double> criticalSpeeds(int count) {
    // The method needs a symmetric flexibility, which a reaction that is spread would not give.
    List<Bearing> points = shaft.bearings().stream().map(Bearing::atPoint).toList();
    PlaneBending held =
        points.equals(shaft.bearings()) ? bending : new PlaneBending(grid, cells, points);
    List<Mass> masses = new ArrayList<>(shaft.carried());
    for (HubMass hub : hubs) {
      for (int slice = 0; slice < HUB_SLICES; slice++) {
        masses.add(
            new Mass(
                hub.at + hub.length * ((slice + 0.5) / HUB_SLICES - 0.5), hub.mass / HUB_SLICES));
      }
    }
    return new BendingFrequencies(grid, cells, masses, held).criticalSpeeds(count);
  }

  /** Solves a load case. Refuses torques that do not balance, at a place inside the shaft. */
  public Diagrams solve(LoadCase duty, boolean gravity, Notes notes) {
    List<Wrench> steady = new ArrayList<>();
    List<Wrench> swings = new ArrayList<>();
    for (Force force : duty.forces()) {
      List<LoadRange> parts =
          List.of(force.fx(), force.fy(), force.fz(), force.torque(), force.my(), force.mz());
      for (int part = 0; part < parts.size(); part++) {
        LoadRange range = part == TORQUE ? LoadRange.ZERO : parts.get(part);
        double amplitude = range.amplitude();
        steady.add(Wrench.single(force.at(), force.length(), part, range.mean()));
        if (amplitude > 0) {
          swings.add(Wrench.single(force.at(), force.length(), part, amplitude));
        }
      }
    }
    int limit = MOST_NODES_OF_ALL_SWINGS / grid.size();
    if (swings.size() > limit) {
      throw new BadInput(
              "forces",
              "has {} fluctuating components, but the limit on this shaft is {}. Merge neighbouring loads into"
                  + " spread ones.",
              swings.size(),
              limit)
          .under(duty.place());
    }
    List<Response> states = new ArrayList<>();
    RecordedLoads history = duty.history();
    RecordedResponse recorded = null;
    for (List<Wrench> drive : new Drive(duty).states(notes)) {
      List<Wrench> all = Stream.concat(steady.stream(), drive.stream()).toList();
      if (history == null) {
        states.add(respond(all, gravity));
      } else {
        recorded =
            new RecordedResponse(
                duty,
                history,
                all,
                loads -> respond(loads, gravity),
                loads -> respond(loads, false));
        states.addAll(recorded.states(grid, shaft));
      }
    }
    if (history == null && swings.size() + (states.size() > 1 ? 1 : 0) > 1) {
      notes.warn(
          "load-phases",
          "Several loads fluctuate, and their phases are unknown. Each section is checked under"
              + " their worst combination; torques move together, so that they balance.");
    }
    Combinations loads =
        new Combinations(
            states, swings.stream().map(swing -> respond(List.of(swing), false)).toList());
    checkThrust(loads.range(response -> response.thrust), notes);
    return new Diagrams(grid, loads, shaft.bearings(), thrustBearing(), recorded, !hubs.isEmpty());
  }

  private int thrustBearing() {
    return locating.isEmpty() ? 0 : locating.get(0);
  }

  private void checkThrust(LoadRange thrust, Notes notes) {
    Quantity force = Dimension.FORCE.of(thrust.largest());
    if (force.value() == 0 || locating.size() == 1 || shaft.bearings().size() == 1) {
      return;
    }
    if (locating.size() > 1) {
      throw new BadInput(
          "bearings[" + locating.get(1) + "].locating",
          "is true, as for bearings[{}], but how two bearings share the axial force of {} depends"
              + " on their play and preload. Mark only the one that takes it.",
          locating.get(0),
          force);
    }
    notes.assume("shaft.bearings[0].locating", true);
    notes.warn(
        "no-locating-bearing",
        "No bearing is marked \"locating\", so the first takes the axial force of {}.",
        force);
  }

  private Response respond(List<Wrench> loads, boolean gravity) {
    PlaneLoads inY = new PlaneLoads(grid);
    PlaneLoads inZ = new PlaneLoads(grid);
    LineLoad along = new LineLoad(grid);
    LineLoad about = new LineLoad(grid);
    double thrust = 0;
    double pushes = 0;
    for (Wrench load : loads) {
      inY.force.add(load.at(), load.length(), load.fy());
      inZ.force.add(load.at(), load.length(), load.fz());
      // A couple about +z turns x towards +y; one about +y turns it towards −z.
      inY.couple.add(load.at(), load.length(), load.mz());
      inZ.couple.add(load.at(), load.length(), -load.my());
      // A force to the right compresses what lies beyond it, and tension is to be positive.
      along.add(load.at(), load.length(), -load.fx());
      about.add(load.at(), load.length(), load.mx());
      thrust -= load.fx();
      pushes += Math.abs(load.fx());
    }
    thrust = Math.abs(thrust) <= 1e-10 * pushes ? 0 : thrust;
    along.add(shaft.bearings().get(thrustBearing()).at(), 0, -thrust);
    if (gravity) {
      inY.gravity = -BeamMaterial.GRAVITY;
      shaft.carried().forEach(mass -> inY.force.add(mass.at(), 0, inY.gravity * mass.mass()));
      hubs.forEach(hub -> inY.force.add(hub.at, hub.length, inY.gravity * hub.mass));
    }
    double[] torque = about.carried();
    return new Response(
        bending.solve(inY), bending.solve(inZ), torque, twist(torque), along.carried(), thrust);
  }

  /** ∫ T/GJ dx, where GJ = EI/(1 + ν). */
  private double[] twist(double[] torque) {
    double[] twist = new double[grid.points()];
    for (int index = 0; index < cells.size(); index++) {
      Cell cell = cells.get(index);
      int from = 2 * index + 1;
      double growth = (torque[from + 1] - torque[from]) / cell.length;
      double turn = torque[from] * cell.bending[0] + growth * cell.bending[1];
      twist[from + 1] = twist[from] + (1 + material.poisson()) * turn;
      twist[from + 2] = twist[from + 1];
    }
    return twist;
  }
}
