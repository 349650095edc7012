package org.shaftbench.model.internal.notch;

/** A place on a shaft whose stress is to be checked. Lengths are in mm, angles in degrees. */
public sealed interface Notch permits TurnedNotch, ConnectionNotch, PlainSection {
  /** The outer diameter of the section on which nominal stress is taken. */
  double nominalDiameter();

  /** The largest outer diameter. */
  double largeDiameter();

  /** The diameter of the through hole; 0 if solid. */
  double bore();

  /** The same shape with every length multiplied by the factor. */
  Notch scaled(double factor);

  /** The visitor's choice for this kind. */
  <R> R accept(NotchVisitor<R> visitor);
}
