package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/** The checks that all notches share. */
final class NotchRules {
  private NotchRules() {}

  static void step(double smallDiameter, double largeDiameter) {
    Require.positive("smallDiameter", length(smallDiameter));
    Require.positive("largeDiameter", length(largeDiameter));
    if (largeDiameter <= smallDiameter) {
      throw new BadInput(
          "largeDiameter",
          "is {}, but must be above smallDiameter, {}. Raise it, or swap the two.",
          length(largeDiameter),
          length(smallDiameter));
    }
  }

  static void bore(double bore, double smallestDiameter) {
    Require.notNegative("bore", length(bore));
    if (bore >= smallestDiameter) {
      throw new BadInput(
          "bore",
          "is {}, but must be under the smallest outer diameter, {}. Give a smaller bore, or"
              + " leave it out for a solid shaft.",
          length(bore),
          length(smallestDiameter));
    }
  }

  static void section(double diameter, double bore) {
    Require.positive("diameter", length(diameter));
    bore(bore, diameter);
  }

  static void cornerRadius(String place, double radius) {
    if (radius == 0) {
      throw new BadInput(
          place,
          "is 0, but must be above 0: a sharp inside corner has no finite Kt. Give the radius"
              + " that the tool leaves.");
    }
    Require.positive(place, length(radius));
  }
}
