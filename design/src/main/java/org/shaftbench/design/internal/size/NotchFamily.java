package org.shaftbench.design.internal.size;

import org.shaftbench.design.internal.factor.FeWarnings;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.SizeOptions.Hold;

/** The notches among which sizing chooses: the case's own, at any diameter. */
record NotchFamily(Notch given, Hold hold) {
  /** No search goes under this diameter, in mm. */
  private static final double SMALLEST = 0.01;

  /** The member with this diameter. */
  Notch at(double diameter) {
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
    return Math.min(root, least) + given.drawnDiameter() - root;
  }
}
