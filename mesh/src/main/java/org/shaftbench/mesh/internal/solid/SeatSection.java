package org.shaftbench.mesh.internal.solid;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Section;

/**
 * The cross-section through one keyseat, or two opposite ones.
 *
 * @param depth from the shaft's round surface to the floor, at the middle of the width
 * @param radius of the fillet between floor and wall
 */
public record SeatSection(Section shaft, double width, double depth, double radius, int count) {
  /** Refuses what cannot be meshed. */
  public SeatSection {
    SolidRange.section(shaft);
    double diameter = shaft.diameter();
    if (count != 1 && count != 2) {
      throw new BadInput(
          "count", "is {}, but the 3D model covers 1 or 2. Give one of them.", count);
    }
    SolidRange.within("width", width, 0.1 * diameter, 0.45 * diameter, "0.1 to 0.45 diameters");
    double chord = (diameter - Math.sqrt(diameter * diameter - width * width)) / 2;
    SolidRange.within(
        "depth",
        depth,
        chord + 0.15 * width,
        Math.min(0.8 * width, 0.27 * diameter),
        "a wall of 0.15 widths, and at most 0.8 widths and 0.27 diameters");
    double widestBore = diameter - 2 * depth - 0.06 * diameter;
    if (shaft.bore() >= diameter - 2 * depth) {
      throw new BadInput(
          "bore",
          "is {}, so the keyseat, {} deep, breaks into it. Give a bore of at most {}, or a shallower seat.",
          length(shaft.bore()),
          length(depth),
          length(widestBore));
    }
    SolidRange.within(
        "bore", shaft.bore(), 0, widestBore, "0.03 diameters of steel under the seat");
    SolidRange.within(
        "radius",
        radius,
        0.005 * width,
        Math.min(0.25 * width, 0.7 * (depth - chord)),
        "0.005 to 0.25 widths, and at most 0.7 of the wall's height");
  }

  double half() {
    return width / 2;
  }

  double outer() {
    return shaft.diameter() / 2;
  }

  double inner() {
    return shaft.bore() / 2;
  }

  /** The y of the floor. */
  double floor() {
    return outer() - depth;
  }

  /** The y of the shaft's surface over a z. */
  double top(double z) {
    return Math.sqrt(outer() * outer() - z * z);
  }

  /** The height of the flat part of a side wall. */
  double wall() {
    return top(half()) - floor() - radius;
  }

  /** How far the fine elements reach from the fillet. */
  double reach() {
    return Math.min(0.55 * half(), 0.4 * floor());
  }

  /** The angle round the shaft at which they end. */
  double sideAngle() {
    return Math.atan2(half(), floor()) + reach() / Math.hypot(half(), floor());
  }

  /** The distance from the axis at which they end: the bore, if that is near. */
  double bottom() {
    return inner() > 0 && floor() - inner() < 1.7 * reach() ? inner() : floor() - reach();
  }

  /** The angle round the shaft at which the mesh ends. */
  double lastAngle() {
    return Math.PI / count;
  }

  List<Mirror> mirrors() {
    return count == 2 ? List.of(Mirror.values()) : List.of(Mirror.X, Mirror.Z);
  }

  SeatSection withLengths(DoubleUnaryOperator change) {
    return new SeatSection(
        new Section(change.applyAsDouble(shaft.diameter()), change.applyAsDouble(shaft.bore())),
        change.applyAsDouble(width),
        change.applyAsDouble(depth),
        change.applyAsDouble(radius),
        count);
  }
}
