package org.shaftbench.design.internal.hub;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.fea.internal.contact.ContactProblem;
import org.shaftbench.fea.internal.contact.ContactResult;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LinearLimits;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;

/**
 * A stretch of shaft with its hubs, to be solved in contact.
 *
 * @param scale the part's size over the model's: a part of the same proportions is solved as the
 *     model under scaled loads
 */
public record HubBodies(ContactProblem problem, List<PlacedHub> hubs, Engine engine, double scale) {
  /** The hubs on a bare model, whose loads are given at the station. */
  public static HubBodies of(
      FeProblem bare, double station, double youngsModulus, List<PlacedHub> hubs, Engine engine) {
    List<Hub> rings = hubs.stream().map(hub -> hub.body(youngsModulus, bare.poisson())).toList();
    return new HubBodies(ContactProblem.of(bare, station, youngsModulus, rings), hubs, engine, 1);
  }

  /** The fits of all hubs at their greatest interference, and at their least if that differs. */
  List<List<HubFit>> fits() {
    return Stream.of(true, false)
        .map(greatest -> hubs.stream().map(hub -> hub.fit(greatest, scale)).toList())
        .distinct()
        .toList();
  }

  LinearLimits limits() {
    return placed(() -> engine.limits(problem));
  }

  ContactResult solve(List<HubFit> fits, LoadCycle loads) {
    double area = 1 / (scale * scale);
    return placed(
        () ->
            engine.contact(
                problem, fits, loads.times(new PerLoad<>(area, area / scale, area / scale))));
  }

  /**
   * How one of the hubs fares under these cycles, the most severe first; its warnings go to the
   * notes.
   */
  public Joint joint(int hub, List<LoadCycle> cycles, double torque, Notes notes) {
    List<Joint.AtLimit> limits = new ArrayList<>();
    for (List<HubFit> fits : fits()) {
      List<ContactResult> results = engine.map(cycles, cycle -> solve(fits, cycle));
      if (results.stream()
          .anyMatch(result -> result.outcome() == ContactResult.Outcome.UNSETTLED)) {
        notes.warn(
            "contact-unsettled",
            "The contact of {} does not settle at an interference of {}, so its slip is unknown, and the larger of the sliding and the sticking limit stands in for the factors. Raise its \"interference\" or its \"friction\", or lower the loads.",
            hubs.get(hub).key(),
            length(scale * fits.get(hub).interference()));
      }
      if (results.stream().anyMatch(result -> result.outcome() == ContactResult.Outcome.SLIPS)) {
        notes.warn(
            "hub-slips",
            "At an interference of {}, friction does not hold the torque and axial force on {}, so the larger of the sliding and the sticking limit stands in for the factors beside it. Raise its \"interference\", or lengthen it.",
            length(scale * fits.get(hub).interference()),
            hubs.size() == 1
                ? hubs.get(hub).key()
                : hubs.get(hub).key() + " or on the hub beside it");
      }
      limits.add(
          new Joint.AtLimit(
              scale * fits.get(hub).interference(),
              results.stream().map(result -> result.seats().get(hub).scaled(scale)).toList()));
    }
    Joint joint =
        new Joint(
            hubs.get(hub), limits, Objects.requireNonNullElse(hubs.get(hub).entering(), torque));
    joint.warn(notes);
    hubs.get(hub).noteDefaults(problem.youngsModulus(), problem.poisson(), notes);
    return joint;
  }

  /** Gives a fault of a hub the hub's own place in the case. */
  private <T> T placed(Supplier<T> work) {
    try {
      return work.get();
    } catch (BadInput fault) {
      for (int i = 0; i < hubs.size(); i++) {
        if (fault.place().equals("hubs[" + i + "]")) {
          throw fault.at(hubs.get(i).key());
        }
      }
      throw fault;
    }
  }
}
