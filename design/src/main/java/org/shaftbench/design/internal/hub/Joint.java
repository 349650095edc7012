package org.shaftbench.design.internal.hub;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import org.shaftbench.fea.internal.contact.SeatResult;
import org.shaftbench.model.internal.Notes;

/**
 * How one hub sits on its seat, over both limits of its fit and all the loads.
 *
 * @param limits the greatest interference first, and the least if that differs
 * @param torque what the joint must hold, in N·mm; for a hub that idles, what passes through the
 *     shaft
 */
public record Joint(PlacedHub hub, List<AtLimit> limits, double torque) {
  /**
   * The joint at one interference.
   *
   * @param seats under each set of loads that was solved, the most severe first
   */
  public record AtLimit(double interference, List<SeatResult> seats) {
    /** After assembly, at the middle of the seat. */
    public double pressure() {
      return seats.get(0).pressure();
    }

    public double slipRange() {
      return seats.stream().mapToDouble(SeatResult::slipRange).max().orElseThrow();
    }

    public boolean opens() {
      return interference < 0 || seats.stream().anyMatch(SeatResult::opens);
    }

    public double holdingTorque() {
      return seats.stream().mapToDouble(SeatResult::holdingTorque).min().orElseThrow();
    }
  }

  /** The largest axial slip over a cycle, at the edge nearest the fillet. */
  public double slipRange() {
    return limits.stream().mapToDouble(AtLimit::slipRange).max().orElseThrow();
  }

  /** Whether the hub ever lifts off its seat. */
  public boolean opens() {
    return limits.stream().anyMatch(AtLimit::opens);
  }

  /** The least torque that friction holds, in N·mm. */
  public double holdingTorque() {
    return limits.stream().mapToDouble(AtLimit::holdingTorque).min().orElseThrow();
  }

  /** The safety against slipping; infinite without a torque. */
  public double slipSafety() {
    return torque == 0 ? Double.POSITIVE_INFINITY : holdingTorque() / torque;
  }

  /** Warns of a fit that is loose, lifts off or wanders. */
  void warn(Notes notes) {
    double least = limits.get(limits.size() - 1).interference;
    if (least <= 0) {
      notes.warn(
          "hub-loose",
          "At its least interference, {}, {} is loose: it holds no torque, and frets more than the factor of a press fit allows for.",
          length(least),
          hub.key());
    } else if (limits.stream()
        .flatMap(limit -> limit.seats.stream())
        .anyMatch(SeatResult::creeps)) {
      notes.warn(
          "hub-creeps",
          "No part of the seat of {} sticks through a cycle, so the hub may wander. Raise its interference, or lengthen it.",
          hub.key());
    }
    if (least > 0 && opens()) {
      notes.warn(
          "hub-opens",
          "Under load {} lifts off its seat, which speeds up fretting. Raise its interference.",
          hub.key());
    }
  }
}
