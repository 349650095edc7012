package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/**
 * Any turned outline: a polyline with rounded corners, continued at both ends by plain cylinders.
 * That it neither crosses itself nor has a sharp inside corner is checked when it is drawn.
 */
public record Profile(List<Corner> points, double bore) implements TurnedNotch {
  /** A point of the polyline; a radius of 0 leaves it sharp. */
  public record Corner(double x, double diameter, double radius) {
    /** Refuses what is no point. */
    public Corner {
      if (!Double.isFinite(x)) {
        throw new BadInput("x", "is {}. Give a position along the axis.", x);
      }
      Require.positive("diameter", length(diameter));
      Require.notNegative("radius", length(radius));
    }
  }

  /** Refuses too few points, and a bore that breaks through. */
  public Profile {
    points = List.copyOf(points);
    if (points.size() < 2) {
      throw new BadInput(
          "points", "has {}, but a profile needs at least 2. Add points.", points.size());
    }
    NotchRules.bore(bore, Rounding.smallestDiameter(points));
  }

  /** How each corner is rounded, in the order of the points. */
  public List<Rounding> roundings() {
    return Rounding.of(points);
  }

  /** The smallest diameter of the rounded outline, which a rounded tip may not reach down to. */
  @Override
  public double nominalDiameter() {
    return Rounding.smallestDiameter(points);
  }

  @Override
  public double largeDiameter() {
    return points.stream().mapToDouble(Corner::diameter).max().orElseThrow();
  }

  @Override
  public Profile withLengths(LengthChange change) {
    double newBore = change.of("bore", bore);
    List<Corner> corners = new ArrayList<>();
    for (Corner point : points) {
      String place = "points[" + corners.size() + "].";
      corners.add(
          new Corner(
              change.of(place + "x", point.x),
              change.of(place + "diameter", point.diameter),
              change.of(place + "radius", point.radius)));
    }
    return new Profile(corners, newBore);
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.profile(this);
  }

  @Override
  public String name() {
    return "profile";
  }

  @Override
  public boolean isStep() {
    return false;
  }
}
