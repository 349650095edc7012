package org.shaftbench.design.internal.size;

import org.shaftbench.design.internal.factor.FeWarnings;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

/** The notches among which sizing chooses: the case's own, at any diameter. */
public record NotchFamily(Notch given, Hold hold) {
  /** No search goes under this diameter, in mm. */
  private static final double SMALLEST = 0.01;

  private static final int MAX_BACK_OFFS = 40;

  /** The share of the diameter that is left between a shaped bore and the outside. */
  private static final double SPARE = 0.02;

  /** The member with this diameter. */
  public Notch at(double diameter) {
    if (hold == Hold.PROPORTIONS) {
      return given.scaled(diameter / given.drawnDiameter());
    }
    double shift = diameter - given.drawnDiameter();
    return given.withLengths(
        (key, length) -> NotchLengths.isOuterDiameter(key) ? length + shift : length);
  }

  /** The smallest diameter that the fixed step, bore or hole leaves within the methods' range. */
  double smallest() {
    if (hold == Hold.PROPORTIONS) {
      return SMALLEST;
    }
    double root = given.nominalDiameter();
    double least =
        Math.max(
            Math.max(SMALLEST, given.bore() / FeWarnings.MAX_BORE),
            given instanceof CrossHole hole
                ? 2 * hole.holeDiameter()
                : (given.largeDiameter() - root) / (FeWarnings.MAX_STEP - 1));
    double smallest = Math.min(root, least) + given.drawnDiameter() - root;
    boolean shaped =
        NotchLengths.of(given).keySet().stream()
            .anyMatch(key -> key.matches("(borePoints|flange).+"));
    // A shaped bore or a flange's bolts may stop the shrinking sooner.
    for (int step = 0; step < MAX_BACK_OFFS && shaped && !fits(smallest); step++) {
      smallest += (given.drawnDiameter() - smallest) / 8;
    }
    return smallest;
  }

  /** Whether the member can be drawn with a little wall to spare. */
  private boolean fits(double diameter) {
    try {
      Outlines.of((TurnedNotch) at((1 - SPARE) * diameter));
      return true;
    } catch (BadInput breaksThrough) {
      return false;
    }
  }
}
