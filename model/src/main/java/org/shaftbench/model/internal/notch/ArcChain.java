package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.angle;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.BadInput;

/** Any number of tangent arcs, each handing over to the next at a slope in degrees. */
public record ArcChain(List<Double> radii, List<Double> joinAngles) implements ArcFillet {
  /** Refuses sharp corners, and angles that do not rise. */
  public ArcChain {
    radii = List.copyOf(radii);
    joinAngles = List.copyOf(joinAngles);
    if (radii.isEmpty()) {
      throw new BadInput("radii", "is empty. Give at least one radius.");
    }
    for (int arc = 0; arc < radii.size(); arc++) {
      NotchRules.cornerRadius("radii[" + arc + "]", radii.get(arc));
    }
    if (joinAngles.size() != radii.size() - 1) {
      throw new BadInput(
          "joinAngles",
          "has {} angles, but {} arcs need {}. Give one for each join.",
          joinAngles.size(),
          radii.size(),
          radii.size() - 1);
    }
    double before = 0;
    for (int join = 0; join < joinAngles.size(); join++) {
      if (!(joinAngles.get(join) > before)) {
        throw new BadInput(
            "joinAngles[" + join + "]",
            "is {}, but must be above {}. List rising slopes, from the cylinder to the face.",
            angle(joinAngles.get(join)),
            angle(before));
      }
      before = joinAngles.get(join);
    }
  }

  @Override
  public List<Double> joinAngles(double faceAngle) {
    return joinAngles;
  }

  @Override
  public void checkReaches(double faceAngle) {
    int last = joinAngles.size() - 1;
    if (last >= 0 && joinAngles.get(last) >= faceAngle) {
      throw new BadInput(
          "joinAngles[" + last + "]",
          "is {}, but must be under the face's angle, {}. Lower it, or drop the last arc.",
          angle(joinAngles.get(last)),
          angle(faceAngle));
    }
  }

  @Override
  public ArcChain withLengths(LengthChange change) {
    List<Double> changed = new ArrayList<>();
    for (double radius : radii) {
      changed.add(change.of("fillet.radii[" + changed.size() + "]", radius));
    }
    return new ArcChain(changed, joinAngles);
  }

  @Override
  public <R> R accept(FilletVisitor<R> visitor) {
    return visitor.arcChain(this);
  }
}
