package org.shaftbench.model.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Require;

/**
 * Any turned outline: a polyline with rounded corners, continued at both ends by plain cylinders.
 * That it neither crosses itself nor has a sharp inside corner is checked when it is drawn.
 *
 * @param bore that of the nominal section; with bore points it follows from them
 * @param borePoints the inside contour, continued by plain bores; empty if the bore is plain
 * @param flange if there is one, the body ends at its last point with a flat face
 */
public record Profile(
    List<Corner> points, double bore, List<Corner> borePoints, @Nullable Flange flange)
    implements TurnedNotch {
  /** A point of the polyline; a radius of 0 leaves it sharp. Only the bore may reach the axis. */
  public record Corner(double x, double diameter, double radius) {
    /** Refuses what is no point. */
    public Corner {
      if (!Double.isFinite(x)) {
        throw new BadInput("x", "is {}. Give a position along the axis.", x);
      }
      if (diameter != 0) {
        Require.positive("diameter", length(diameter));
      }
      Require.notNegative("radius", length(radius));
    }
  }

  /** Refuses too few points, and a bore that breaks through. */
  public Profile {
    points = List.copyOf(points);
    borePoints = List.copyOf(borePoints);
    for (int i = 0; i < points.size(); i++) {
      Require.positive("points[" + i + "].diameter", length(points.get(i).diameter));
    }
    requireTwo("points", points);
    if (!borePoints.isEmpty()) {
      requireTwo("borePoints", borePoints);
      bore = nominalBore(points, borePoints);
    }
    NotchRules.bore(bore, Rounding.smallestDiameter(points));
  }

  /** A profile with a plain bore, or none, and no flange. */
  public Profile(List<Corner> points, double bore) {
    this(points, bore, List.of(), null);
  }

  /** How each corner of the bore is rounded. There the inside corners turn negatively. */
  public List<Rounding> boreRoundings() {
    return Rounding.of("borePoints", borePoints);
  }

  /** How each corner is rounded, in the order of the points. */
  public List<Rounding> roundings() {
    return Rounding.of("points", points);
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
    double newBore = borePoints.isEmpty() ? change.of("bore", bore) : 0;
    return new Profile(
        changed("points", points, change),
        newBore,
        changed("borePoints", borePoints, change),
        flange == null
            ? null
            : new Flange(
                change.of("flange.boltCircle", flange.boltCircle()),
                change.of("flange.boltDiameter", flange.boltDiameter())));
  }

  @Override
  public <R> R accept(TurnedVisitor<R> visitor) {
    return visitor.profile(this);
  }

  @Override
  public boolean hollow() {
    return bore > 0 || borePoints.stream().anyMatch(corner -> corner.diameter > 0);
  }

  @Override
  public String name() {
    return "profile";
  }

  private static List<Corner> changed(String key, List<Corner> points, LengthChange change) {
    List<Corner> corners = new ArrayList<>();
    for (Corner point : points) {
      String place = key + "[" + corners.size() + "].";
      corners.add(
          new Corner(
              change.of(place + "x", point.x),
              change.of(place + "diameter", point.diameter),
              change.of(place + "radius", point.radius)));
    }
    return corners;
  }

  private static void requireTwo(String key, List<Corner> points) {
    if (points.size() < 2) {
      throw new BadInput(key, "has {}, but a profile needs at least 2. Add points.", points.size());
    }
  }

  private static double nominalBore(List<Corner> points, List<Corner> bore) {
    double neck = Rounding.smallestDiameter(points);
    double nominal =
        Wall.of(Rounding.of("points", points), Rounding.of("borePoints", bore)).nominalBore(neck);
    if (nominal >= neck) {
      throw new BadInput(
          "borePoints",
          "reach the outer surface, so the bore breaks through. Give a smaller bore there.");
    }
    // The arcs leave rounding in a diameter that was given.
    return bore.stream()
        .mapToDouble(Corner::diameter)
        .filter(given -> Math.abs(given - nominal) < 1e-12 * neck)
        .findFirst()
        .orElse(nominal);
  }
}
