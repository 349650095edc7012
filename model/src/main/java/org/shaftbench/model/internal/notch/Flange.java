package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/** The bolts through which the loads enter a flat end face. */
public record Flange(double boltCircle, double boltDiameter) {
  /** Refuses what is no size. */
  public Flange {
    Require.positive("boltCircle", length(boltCircle));
    Require.positive("boltDiameter", length(boltDiameter));
  }

  /** The outer diameter of the ring that the bolts occupy. */
  public double outside() {
    return boltCircle + boltDiameter;
  }

  /** Its inner diameter. */
  public double inside() {
    return boltCircle - boltDiameter;
  }

  /** Refuses bolts that do not lie on a face between these diameters. */
  public void requireOn(double bore, double rim) {
    if (inside() <= bore || outside() >= rim) {
      throw new BadInput(
          "flange.boltCircle",
          "puts the bolts between diameters of {} and {}, but the face runs from {} to {}. Move them onto the face, clear of both edges.",
          length(inside()),
          length(outside()),
          length(bore),
          length(rim));
    }
  }
}
