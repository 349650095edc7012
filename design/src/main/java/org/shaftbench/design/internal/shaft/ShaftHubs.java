package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.HubBodies;
import org.shaftbench.design.internal.hub.Joint;
import org.shaftbench.design.internal.hub.PlacedHub;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary;
import org.shaftbench.mesh.internal.outline.Outline;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.ShrunkHub;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Shaft;

/** The hubs of a shaft that are bodies, in the FE models of the notches within their reach. */
final class ShaftHubs {
  /** In the notch's large diameters: the widest gap at which a hub is in its model. */
  private static final double REACH = 1;

  /** The model runs on for so many of them beyond a hub. */
  private static final double BEYOND = 0.25;

  /** Within so many of them a hub raises a fillet's stress, and a proof needs it. */
  private static final double NEAR = 0.25;

  /**
   * A seat far from any notch is solved for its pressure and slip, which need no finer tolerance.
   */
  private static final double SEAT_TOLERANCE = 0.01;

  private final Case input;
  private final Shaft shaft;
  private final ShaftOutline outline;
  private final List<DutyResult> duties;
  private final Engine engine;

  /** In the shaft's x. */
  private final List<PlacedHub> hubs = new ArrayList<>();

  /** Some hubs on a stretch of the shaft, and what they carry under each load case. */
  record Model(HubBodies bodies, List<LoadCycle> cycles) {}

  ShaftHubs(Case input, ShaftOutline outline, List<DutyResult> duties, Engine engine) {
    this.input = input;
    this.outline = outline;
    this.duties = duties;
    this.engine = engine;
    shaft = Objects.requireNonNull(input.shaft());
    for (int i = 0; i < shaft.features().size(); i++) {
      Feature feature = shaft.features().get(i);
      ShrunkHub body = feature.notch().hub();
      if (body != null) {
        hubs.add(placed("shaft.features[" + i + "]", feature, body));
      }
    }
  }

  private PlacedHub placed(String key, Feature feature, ShrunkHub body) {
    double from = feature.at() - body.length() / 2;
    double to = from + body.length();
    Layout layout = shaft.layout();
    int segment = layout.segmentAt(feature.at());
    if (layout.segments().get(segment).taper() != 0) {
      throw new BadInput(
          key + ".outerDiameter",
          "makes the hub a body, but its seat is a cone, and only a cylinder can be solved. Leave the key out, and the seat is checked by its table alone.");
    }
    for (PlacedHub other : hubs) {
      if (Math.min(to, end(other)) - Math.max(from, other.from()) > layout.slack()) {
        throw new BadInput(
            key, "overlaps the hub of {}. Move or shorten one of them.", other.key());
      }
    }
    boolean keyed =
        shaft.features().stream()
            .anyMatch(other -> other.notch().takesTorque() && other.at() > from && other.at() < to);
    double torque =
        duties.stream().mapToDouble(duty -> HubLoads.entering(duty, from, to)).max().orElseThrow();
    PlacedHub hub =
        new PlacedHub(key, body, from, layout.diameter(segment, feature.at()), keyed ? 0 : torque);
    for (PlacedOutline cut : outline.cuts()) {
      PlacedHub sunk = hub.beside(cut.notch(), cut.curves());
      hub = sunk.chamfer() > hub.chamfer() ? sunk : hub;
    }
    return hub;
  }

  /**
   * A turned notch's model; absent if no hub is within its reach, or if it cannot be solved with
   * one.
   */
  @Nullable Model around(PlacedOutline cut, Notes notes) {
    double diameter = cut.notch().largeDiameter();
    List<PlacedHub> near =
        hubs.stream()
            .filter(hub -> gap(hub, cut) <= REACH * diameter)
            .sorted(Comparator.comparingDouble(hub -> gap(hub, cut)))
            .toList();
    if (near.isEmpty()) {
      return null;
    }
    Notes unread = new Notes(notes.units());
    double poisson = input.material().poisson(unread);
    double reach =
        near.stream()
            .mapToDouble(
                hub -> Math.max(end(hub) - cut.to(), cut.from() - hub.from()) + BEYOND * diameter)
            .reduce(diameter, Math::max);
    ShaftOutline.Window usual = outline.window(cut, unread);
    ShaftOutline.Window wide = outline.window(cut, reach, unread);
    FeProblem problem =
        (usual.outline().flange() == null ? wide.unbolted() : wide)
            .problem(cut.notch(), poisson, FeProblem.DEFAULT_TOLERANCE);
    if (problem.region().loop().stream()
        .anyMatch(boundary -> boundary.role() == Boundary.Role.HELD)) {
      if (gap(near.get(0), cut) <= NEAR * diameter) {
        notes.warn(
            "hub-with-flange",
            "The hub of {} is left out of this notch's model, which cannot hold both a hub and a bolted flange. Check the shaft once more without its \"flange\", and allow for both.",
            near.get(0).key());
      }
      return null;
    }
    double station = usual.factors(poisson, engine).get(Load.BENDING).peak().point().x();
    List<PlacedHub> own =
        near.stream()
            .map(
                hub -> hub.at(cut.mirrored() ? cut.origin() - end(hub) : hub.from() - cut.origin()))
            .toList();
    return model(
        problem, new HubLoads(cut.origin(), cut.mirrored(), station, own), station, own, engine);
  }

  /**
   * How the hub of a feature sits, in the model of the nearest notch; absent if the feature is no
   * body.
   */
  @Nullable Joint joint(NotchResult.Place feature, Notes notes) {
    PlacedHub hub =
        hubs.stream()
            .filter(one -> one.key().equals("shaft." + feature.key()))
            .findFirst()
            .orElse(null);
    if (hub == null) {
      return null;
    }
    Model model =
        outline.cuts().stream()
            .filter(cut -> gap(hub, cut) <= REACH * cut.notch().largeDiameter())
            .min(Comparator.comparingDouble(cut -> gap(hub, cut)))
            .map(cut -> around(cut, new Notes(notes.units())))
            .orElseGet(() -> onPlainSeat(hub));
    int index = model.bodies.hubs().stream().map(PlacedHub::key).toList().indexOf(hub.key());
    ToDoubleFunction<LoadCycle> torque =
        cycle -> Math.abs(cycle.max().onHubs().get(index).torque());
    ToDoubleFunction<LoadCycle> bending = cycle -> cycle.max().section().of(Load.BENDING);
    List<LoadCycle> ranked =
        model.cycles.stream()
            .distinct()
            .sorted(Comparator.comparingDouble(bending).reversed())
            .toList();
    List<LoadCycle> solved =
        ranked.size() <= SeatedNotch.MOST_SOLVED
            ? ranked
            : Stream.of(ranked.get(0), Collections.max(ranked, Comparator.comparingDouble(torque)))
                .distinct()
                .toList();
    if (hub.hub().density() == null) {
      notes.assume(
          hub.key() + ".density",
          Dimension.DENSITY.of(input.material().density(new Notes(notes.units()))));
    }
    return model.bodies.joint(index, solved, 0, notes);
  }

  /** The safety against slipping under one load case. */
  double slipSafety(Joint joint, NotchResult.Place feature, int duty) {
    double torque =
        joint.torque() == 0 ? 0 : HubLoads.entering(duties.get(duty), feature.from(), feature.to());
    return torque == 0 ? Double.POSITIVE_INFINITY : joint.holdingTorque() / torque;
  }

  /** As much of the hub as lies on its own cylinder, alone on a plain bar. */
  private Model onPlainSeat(PlacedHub hub) {
    Layout layout = shaft.layout();
    int segment = layout.segmentAt((hub.from() + end(hub)) / 2);
    double from = Math.max(hub.from(), layout.surfaceStart(segment));
    double to = Math.min(end(hub), layout.surfaceEnd(segment));
    Line seat = new Line(new Point(from, hub.bore() / 2), new Point(to, hub.bore() / 2));
    Outline bar = new Outline(List.of(seat), layout.segments().get(segment).bore());
    FeProblem problem =
        FeProblem.of(
            bar,
            hub.bore(),
            input.material().poisson(input.newNotes()),
            FeProblem.DEFAULT_TOLERANCE);
    List<PlacedHub> whole = List.of(hub);
    PlacedHub seated =
        new PlacedHub(hub.key(), hub.hub().withLength(to - from), from, hub.bore(), hub.entering());
    double station = hub.from();
    return model(
        problem,
        new HubLoads(0, false, station, whole),
        station,
        List.of(seated),
        engine.withTolerance(SEAT_TOLERANCE));
  }

  private Model model(
      FeProblem problem, HubLoads loads, double station, List<PlacedHub> own, Engine solver) {
    return new Model(
        HubBodies.of(
            problem, station, input.material().youngsModulus(input.newNotes()), own, solver),
        duties.stream().map(loads::cycle).toList());
  }

  private static double gap(PlacedHub hub, PlacedOutline cut) {
    return Math.max(hub.from() - cut.to(), cut.from() - end(hub));
  }

  private static double end(PlacedHub hub) {
    return hub.from() + hub.hub().length();
  }
}
