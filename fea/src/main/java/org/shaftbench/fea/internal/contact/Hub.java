package org.shaftbench.fea.internal.contact;

import static org.shaftbench.model.internal.Quantity.length;
import static org.shaftbench.model.internal.Quantity.stress;

import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Require;

/**
 * A plain ring on the shaft, from one x to another, in mm and MPa.
 *
 * @param bore the diameter of its seat
 * @param chamfer the leg of a 45° cut at both ends of the bore, which can clear a fillet; 0 if none
 */
public record Hub(
    double from,
    double to,
    double bore,
    double outerDiameter,
    double chamfer,
    double youngsModulus,
    double poisson) {
  /** Over the length, and over twice the wall: some seat and some face must remain. */
  private static final double MAX_CHAMFER = 0.45;

  /** Refuses what is no ring, or no material. */
  public Hub {
    Require.positive("length", length(to - from));
    Require.positive("bore", length(bore));
    Require.positive("outerDiameter", length(outerDiameter));
    Require.positive("youngsModulus", stress(youngsModulus));
    Require.within("poisson", Dimension.NUMBER.of(poisson), 0, FeProblem.MAX_POISSON);
    if (outerDiameter <= bore) {
      throw new BadInput(
          "outerDiameter",
          "is {}, but must be above the seat's {}. Give the diameter of the hub's outside.",
          length(outerDiameter),
          length(bore));
    }
    Require.within(
        "chamfer", length(chamfer), 0, MAX_CHAMFER * Math.min(to - from, outerDiameter - bore));
  }

  Ring ring() {
    return new Ring(from, to, bore / 2, outerDiameter / 2, chamfer);
  }
}
