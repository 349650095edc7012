package org.shaftbench.model.internal.shaft;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * A spur or helical gear on the shaft. Angles are in degrees.
 *
 * @param place its path under {@code shaft}, for messages
 * @param pressureAngle in the plane normal to the teeth
 * @param helixAngle positive if right-handed
 * @param meshAngle where the mate touches, from +y towards +z
 * @param torque what the gear puts into the shaft
 * @param mass in kg, if it is known
 */
public record Gear(
    String place,
    double at,
    double pitchDiameter,
    @Nullable Double pressureAngle,
    double helixAngle,
    @Nullable Double meshAngle,
    LoadRange torque,
    Teeth teeth,
    @Nullable Double mass) {
  /** The pressure angle unless another is given. */
  public static final double STANDARD_PRESSURE_ANGLE = 20;

  /**
   * What sets the slope and deflection that the mesh bears.
   *
   * @param module the pitch diameter for each tooth, in mm
   * @param maxSlope the user's own limit, in radians
   * @param maxDeflection the user's own limit
   */
  public record Teeth(
      @Nullable Double module,
      boolean crowned,
      @Nullable Double maxSlope,
      @Nullable Double maxDeflection) {
    /** Uncrowned teeth of unknown size. */
    public static final Teeth UNKNOWN = new Teeth(null, false, null, null);

    /** Refuses values that are not positive. */
    public Teeth {
      if (module != null) {
        Require.positive("module", Quantity.length(module));
      }
      if (maxSlope != null) {
        Require.within("maxSlope", Dimension.NUMBER.of(maxSlope), 1e-6, 0.2);
      }
      if (maxDeflection != null) {
        Require.positive("maxDeflection", Quantity.length(maxDeflection));
      }
    }
  }

  /** Refuses what is no gear. */
  public Gear {
    if (mass != null) {
      Require.positive("mass", Dimension.MASS.of(mass));
    }
    Require.positive("pitchDiameter", Quantity.length(pitchDiameter));
    if (pressureAngle != null) {
      Require.within("pressureAngle", Quantity.angle(pressureAngle), 0, 45);
    }
    Require.within("helixAngle", Quantity.angle(helixAngle), -60, 60);
    if (meshAngle != null) {
      Require.within("meshAngle", Quantity.angle(meshAngle), -360, 360);
    }
  }
}
