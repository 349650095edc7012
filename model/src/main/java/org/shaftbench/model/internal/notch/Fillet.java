package org.shaftbench.model.internal.notch;

/** The curve from a shoulder's small cylinder to its face. Angles are slopes to the axis. */
public sealed interface Fillet permits ArcFillet, EllipticFillet {
  /** Refuses a fillet that cannot turn to this face angle. */
  void checkReaches(double faceAngle);

  /** How far above the small cylinder it meets the face, if nothing cuts it off. */
  double height(double faceAngle);

  /** How far along the axis it reaches, if nothing cuts it off. */
  double length(double faceAngle);

  /** Its smallest radius of curvature, up to the face. */
  double smallestRadius(double faceAngle);

  /** Its largest radius of curvature. */
  double largestRadius();

  /** The fillet with its lengths changed. */
  Fillet withLengths(LengthChange change);

  /** The visitor's choice for this kind. */
  <R> R accept(FilletVisitor<R> visitor);
}
