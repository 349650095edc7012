package org.shaftbench.model.internal.shaft;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * A spur, helical or straight bevel gear on the shaft. Angles are in degrees.
 *
 * @param place its path under {@code shaft}, for messages
 * @param pressureAngle in the plane normal to the teeth
 * @param helixAngle positive if right-handed
 * @param meshAngle where the mate touches, from +y towards +z
 * @param torque what the gear puts into the shaft
 * @param mass in kg, if it is known
 * @param bevel its pitch cone, if it has one; the pitch diameter is then the mean one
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
    @Nullable Double mass,
    @Nullable Bevel bevel) {
  /** The pressure angle unless another is given. */
  public static final double STANDARD_PRESSURE_ANGLE = 20;

  /** The largest helix angle. */
  public static final double STEEPEST_HELIX = 60;

  /**
   * What sets the slope and deflection that the mesh bears.
   *
   * @param module the pitch diameter for each tooth, in mm
   * @param givePitchDiameter whether the gear's pitch diameter follows from their size and number
   * @param maxSlope the user's own limit, in radians
   * @param maxDeflection the user's own limit
   */
  public record Teeth(
      @Nullable Double module,
      boolean givePitchDiameter,
      boolean crowned,
      @Nullable Double maxSlope,
      @Nullable Double maxDeflection) {
    /** Uncrowned teeth of unknown size. */
    public static final Teeth UNKNOWN = new Teeth(null, false, false, null, null);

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

  /**
   * The pitch cone of a bevel gear.
   *
   * @param pitchAngle between the cone and the axis
   * @param apex the side on which the cone's point lies
   */
  public record Bevel(double pitchAngle, Side apex) {
    /** Refuses an angle beyond a crown gear's. */
    public Bevel {
      Require.within("pitchAngle", Quantity.angle(pitchAngle), 0, 90);
    }
  }

  /** Its kind, in words. */
  public String kind() {
    return (bevel != null ? "bevel" : helixAngle == 0 ? "spur" : "helical") + " gear";
  }

  /** The pitch diameter of so many teeth of a normal module, on a helix angle. */
  public static double pitchDiameter(double module, double teeth, double helixAngle) {
    return module * teeth / Math.cos(Math.toRadians(helixAngle));
  }

  /** Refuses what is no gear. */
  public Gear {
    if (bevel != null && helixAngle != 0) {
      throw new BadInput(
          "helixAngle",
          "cannot stand beside \"pitchAngle\": only straight bevel gears are known. Give a spiral bevel gear's loads under \"forces\".");
    }
    if (mass != null) {
      Require.positive("mass", Dimension.MASS.of(mass));
    }
    Require.positive("pitchDiameter", Quantity.length(pitchDiameter));
    if (pressureAngle != null) {
      Require.within("pressureAngle", Quantity.angle(pressureAngle), 0, 45);
    }
    Require.within("helixAngle", Quantity.angle(helixAngle), -STEEPEST_HELIX, STEEPEST_HELIX);
    if (meshAngle != null) {
      Require.within("meshAngle", Quantity.angle(meshAngle), -360, 360);
    }
  }
}
