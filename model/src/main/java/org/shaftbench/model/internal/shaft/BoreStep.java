package org.shaftbench.model.internal.shaft;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;

/**
 * The shape of a step in the bore. Its face starts at the narrower bore, at the segment's end, and
 * leans into the wider one, which it meets in the fillet.
 *
 * @param faceAngle to the axis, in degrees
 */
public record BoreStep(double radius, double faceAngle) {
  /** Refuses a sharp corner and an overhang. */
  public BoreStep {
    if (radius == 0) {
      throw new BadInput(
          "boreFillet",
          "is 0, but a sharp inside corner has no finite Kt. Give the radius that the tool leaves.");
    }
    Require.positive("boreFillet", Quantity.length(radius));
    if (!(faceAngle > 0 && faceAngle <= Shoulder.SQUARE)) {
      throw new BadInput(
          "boreFaceAngle",
          "is {}, but must be above 0° and at most 90°. Give the face's angle to the axis: half a drill's point angle.",
          Quantity.angle(faceAngle));
    }
  }

  /**
   * The corners between two bores, from left to right, with x from the step. The narrower bore cuts
   * off a fillet taller than the step. A blind hole's point is rounded like its corner.
   */
  public List<Profile.Corner> corners(double left, double right) {
    double narrow = Math.min(left, right);
    double wide = Math.max(left, right);
    double height = (wide - narrow) / 2;
    if (narrow == 0 && radius > height) {
      throw new BadInput(
          "boreFillet",
          "is {}, but must be at most the blind hole's radius, {}. Give a smaller radius.",
          Quantity.length(radius),
          Quantity.length(height));
    }
    double face = Math.min(Math.toRadians(faceAngle), Math.acos(Math.max(0, 1 - height / radius)));
    boolean square = face == Math.PI / 2;
    List<Profile.Corner> corners = new ArrayList<>(List.of(new Profile.Corner(0, narrow, 0)));
    double tip = narrow == 0 && !square ? radius * Math.tan(Math.PI / 4 - face / 2) : 0;
    if (tip > 0) {
      corners.add(new Profile.Corner(0, 2 * tip, radius));
    }
    double run = square ? 0 : (height - tip) / Math.tan(face);
    corners.add(new Profile.Corner(right > left ? run : -run, wide, radius));
    if (right < left) {
      Collections.reverse(corners);
    }
    return corners;
  }
}
