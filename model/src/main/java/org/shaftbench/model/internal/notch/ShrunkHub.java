package org.shaftbench.model.internal.notch;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Section;

/**
 * A plain ring that is pressed or shrunk on. What the case leaves out is null.
 *
 * @param gap on the large seat, from the step's outer edge to the hub's face, and negative for an
 *     overhang; on the small seat, from the shoulder's face
 * @param chamfer the leg of a 45° cut at both ends of its bore
 * @param density in kg/m³
 */
public record ShrunkHub(
    Seat seat,
    double gap,
    double outerDiameter,
    double length,
    double chamfer,
    Interference interference,
    @Nullable Double friction,
    @Nullable Double youngsModulus,
    @Nullable Double poisson,
    @Nullable Double density) {
  /** Coulomb's coefficient unless another is given. */
  public static final double USUAL_FRICTION = 0.15;

  /** Over the length, and over twice the wall: some seat and some face must remain. */
  private static final double MAX_CHAMFER = 0.45;

  /** Over the seat's diameter: no metal stays elastic under a greater interference. */
  private static final double MAX_INTERFERENCE = 0.02;

  /** The diameter of a step that it sits on. */
  public enum Seat {
    LARGE,
    SMALL
  }

  /** Refuses what is no ring, or no material. */
  public ShrunkHub {
    Require.positive("outerDiameter", Quantity.length(outerDiameter));
    Require.positive("length", Quantity.length(length));
    if (friction != null) {
      Require.within("friction", Dimension.NUMBER.of(friction), 0, 1);
    }
    if (youngsModulus != null) {
      Require.within("youngsModulus", Quantity.stress(youngsModulus), 1e3, 1e6);
    }
    if (poisson != null) {
      Require.within("poisson", Dimension.NUMBER.of(poisson), 0, 0.49);
    }
    if (density != null) {
      Require.positive("density", Dimension.DENSITY.of(density));
    }
  }

  /** The diameter of its seat on this notch. */
  public double bore(Notch notch) {
    return seat == Seat.LARGE ? notch.largeDiameter() : notch.drawnDiameter();
  }

  /** The x of its left face, where a step rises to the right with the top of its face at 0. */
  public double from() {
    return seat == Seat.LARGE ? gap : -gap - length;
  }

  /** Its mass in kg, on a shaft of this density. */
  public double mass(double bore, double shaftDensity) {
    return new Section(outerDiameter, bore).area()
        * length
        * 1e-9
        * (density == null ? shaftDensity : density);
  }

  /** The same hub at another gap. */
  public ShrunkHub withGap(double other) {
    return new ShrunkHub(
        seat,
        other,
        outerDiameter,
        length,
        chamfer,
        interference,
        friction,
        youngsModulus,
        poisson,
        density);
  }

  /**
   * Refuses a hub that cannot sit on a step between these diameters, at a place inside the notch.
   */
  void requireOnStep(double small, double large) {
    try {
      if (seat == Seat.SMALL && gap < 0) {
        throw new BadInput(
            "gap",
            "is {}, so the ring cuts into the shoulder. On the small seat give 0 or more.",
            Quantity.length(gap));
      }
      if (gap + length <= 0) {
        throw new BadInput(
            "gap",
            "is {}, but the hub is only {} long, so it misses its seat. Shorten the overhang.",
            Quantity.length(gap),
            Quantity.length(length));
      }
      requireOn(seat == Seat.LARGE ? large : small);
    } catch (BadInput fault) {
      throw fault.under("hub");
    }
  }

  /** Refuses a hub that cannot sit on this diameter. */
  void requireOn(double bore) {
    if (outerDiameter <= bore) {
      throw new BadInput(
          "outerDiameter",
          "is {}, but must be above the seat's {}. Give the diameter of the hub's outside.",
          Quantity.length(outerDiameter),
          Quantity.length(bore));
    }
    Require.within(
        "chamfer",
        Quantity.length(chamfer),
        0,
        MAX_CHAMFER * Math.min(length, outerDiameter - bore));
    for (double limit : new double[] {interference.least(), interference.greatest()}) {
      Require.within(
          "interference",
          Quantity.length(limit),
          -MAX_INTERFERENCE * bore,
          MAX_INTERFERENCE * bore);
    }
  }

  ShrunkHub withLengths(LengthChange change) {
    try {
      return new ShrunkHub(
          seat,
          change.of("hub.gap", gap),
          change.of("hub.outerDiameter", outerDiameter),
          change.of("hub.length", length),
          change.of("hub.chamfer", chamfer),
          interference.withLengths(change),
          friction,
          youngsModulus,
          poisson,
          density);
    } catch (BadInput fault) {
      throw fault.under("hub");
    }
  }

  /** The same hub with another length. */
  public ShrunkHub withLength(double other) {
    return new ShrunkHub(
        seat,
        gap,
        outerDiameter,
        other,
        chamfer,
        interference,
        friction,
        youngsModulus,
        poisson,
        density);
  }
}
