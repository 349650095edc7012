package org.shaftbench.analytic.internal.beam;

import java.util.Objects;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.Side;

/** Forces along x, y and z and right-handed couples about them, at a place on the axis. */
public record Wrench(
    double at, double length, double fx, double fy, double fz, double mx, double my, double mz) {
  /** One of the six components alone, numbered in the order above. */
  static Wrench single(double at, double length, int component, double amount) {
    double[] all = new double[6];
    all[component] = amount;
    return new Wrench(at, length, all[0], all[1], all[2], all[3], all[4], all[5]);
  }

  /**
   * What the mate does to a gear that puts this torque into the shaft. The tooth force is normal to
   * the flank: it pushes the gears apart, and on a right-handed helix, which advances along +x as
   * it turns about +x, its axial part opposes its tangential part. On a bevel gear the push is
   * normal to the pitch cone, and so partly away from its apex.
   */
  public static Wrench of(Gear gear, double torque) {
    double radius = gear.pitchDiameter() / 2;
    double pressure =
        Objects.requireNonNullElse(gear.pressureAngle(), Gear.STANDARD_PRESSURE_ANGLE);
    double mesh = Math.toRadians(Objects.requireNonNullElse(gear.meshAngle(), 0.0));
    double helix = Math.toRadians(gear.helixAngle());
    double tangential = torque / radius;
    double push = Math.abs(tangential) * Math.tan(Math.toRadians(pressure)) / Math.cos(helix);
    Gear.Bevel bevel = gear.bevel();
    double cone =
        bevel == null
            ? 0
            : Math.toRadians(bevel.apex() == Side.LEFT ? bevel.pitchAngle() : -bevel.pitchAngle());
    double outward = -push * Math.cos(cone);
    double axial = push * Math.sin(cone) - tangential * Math.tan(helix);
    double cos = Math.cos(mesh);
    double sin = Math.sin(mesh);
    return new Wrench(
        gear.at(),
        0,
        axial,
        outward * cos - tangential * sin,
        outward * sin + tangential * cos,
        torque,
        axial * radius * sin,
        -axial * radius * cos);
  }

  /** The same load times a factor. */
  Wrench times(double factor) {
    return new Wrench(
        at, length, factor * fx, factor * fy, factor * fz, factor * mx, factor * my, factor * mz);
  }
}
