package org.shaftbench.model.internal.shaft;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Flange;

/**
 * A cylinder or a cone of a shaft.
 *
 * @param diameter at its left end
 * @param endDiameter at its right end
 * @param transition the shape of the step at its right end; null for a sharp one
 * @param treatment what differs from the case at that step
 * @param boreStep the shape of the step in the bore at its right end; null for a sharp one
 * @param flange the bolts in the shaft's end face, if this is the first or the last segment
 */
public record Segment(
    double length,
    double diameter,
    double endDiameter,
    double bore,
    @Nullable Transition transition,
    Treatment treatment,
    @Nullable BoreStep boreStep,
    @Nullable Flange flange) {
  /** Refuses dimensions that make no segment. */
  public Segment {
    Require.positive("length", Quantity.length(length));
    Require.positive("diameter", Quantity.length(diameter));
    Require.positive("endDiameter", Quantity.length(endDiameter));
    Require.notNegative("bore", Quantity.length(bore));
    if (bore >= Math.min(diameter, endDiameter)) {
      throw new BadInput(
          "bore",
          "is {}, but must be under the outer diameter, {}. Give a smaller bore.",
          Quantity.length(bore),
          Quantity.length(Math.min(diameter, endDiameter)));
    }
  }

  /** A segment with no shape in its bore, and no flange. */
  public Segment(
      double length,
      double diameter,
      double endDiameter,
      double bore,
      @Nullable Transition transition,
      Treatment treatment) {
    this(length, diameter, endDiameter, bore, transition, treatment, null, null);
  }

  /** The slope of the surface to the axis, in radians; positive where it widens to the right. */
  public double taper() {
    return Math.atan2((endDiameter - diameter) / 2, length);
  }

  /** The same with another shape of the step at its right end. */
  public Segment withTransition(Transition other) {
    return new Segment(length, diameter, endDiameter, bore, other, treatment, boreStep, flange);
  }
}
