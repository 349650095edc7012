package org.shaftbench.model.internal.option;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Keyed;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;

/**
 * The case's {@code optimize} key.
 *
 * @param length the room along the axis
 * @param height the room above the small cylinder
 * @param radiusError how far machining may miss each radius, in mm
 */
public record OptimizeOptions(
    @Nullable Shape shape,
    @Nullable Double length,
    @Nullable Double height,
    @Nullable Double minRadius,
    @Nullable Objective objective,
    @Nullable Double radiusError,
    @Nullable Repair repair) {
  /** Nothing given. */
  public static final OptimizeOptions NONE =
      new OptimizeOptions(null, null, null, null, null, null, null);

  /** The families of fillets to search. */
  public enum Shape implements Keyed {
    TWO_ARC,
    THREE_ARC,
    ELLIPSE,
    FREE
  }

  /** What to make best: the fatigue safety, or one load's principal factor. */
  public enum Objective implements Keyed {
    FATIGUE,
    BENDING,
    TORSION,
    AXIAL
  }

  /**
   * The room for a cut that clears a crack. Its x is 0 at the top of the old face.
   *
   * @param depth the least that is removed all along the old fillet, normal to it
   * @param length how far before x = 0 the cut may start
   * @param faceDepth how far beyond x = 0 it may reach
   */
  public record Repair(double depth, double length, @Nullable Double faceDepth) {
    /** Refuses negative lengths. */
    public Repair {
      Require.notNegative("depth", Quantity.length(depth));
      Require.positive("length", Quantity.length(length));
      if (faceDepth != null) {
        Require.notNegative("faceDepth", Quantity.length(faceDepth));
      }
    }
  }

  /** Refuses lengths that are not positive. */
  public OptimizeOptions {
    OptionChecks.positive("length", length, Dimension.LENGTH);
    OptionChecks.positive("height", height, Dimension.LENGTH);
    OptionChecks.positive("minRadius", minRadius, Dimension.LENGTH);
    OptionChecks.positive("radiusError", radiusError, Dimension.LENGTH);
  }
}
