package org.shaftbench.model.internal.notch;

import java.util.List;

/** The plain fillet of one radius. */
public record SingleArc(double radius) implements ArcFillet {
  /** Refuses a sharp corner. */
  public SingleArc {
    NotchRules.cornerRadius("radius", radius);
  }

  @Override
  public List<Double> radii() {
    return List.of(radius);
  }

  @Override
  public List<Double> joinAngles(double faceAngle) {
    return List.of();
  }

  @Override
  public void checkReaches(double faceAngle) {
    // One arc turns to any angle.
  }

  @Override
  public SingleArc withLengths(LengthChange change) {
    return new SingleArc(change.of("fillet.radius", radius));
  }

  @Override
  public <R> R accept(FilletVisitor<R> visitor) {
    return visitor.singleArc(this);
  }
}
