package org.shaftbench.validation.internal.study;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TwoArcs;

/**
 * A square shoulder whose two arcs meet the face at the height H. With both radii equal to H it is
 * the single radius that they replace.
 *
 * @param heightRatio H/d
 * @param first the radius on the cylinder, over H
 * @param second the radius on the face, over H
 */
public record TwoRadiusShape(
    double diameterRatio, double heightRatio, double first, double second) {
  /** The first radii of the design charts. */
  public static final List<Double> FIRST = List.of(1.5, 2.0, 2.5, 3.0, 4.0, 6.0, 10.0, 20.0);

  /** Their second radii. */
  public static final List<Double> SECOND = List.of(0.3, 0.5, 0.7, 0.85);

  private static final List<Double> DIAMETER_RATIOS = List.of(1.05, 1.2, 2.0);
  private static final List<Double> HEIGHT_RATIOS = List.of(0.005, 0.02, 0.05);

  /** The shapes of the design charts: every fillet that is no taller than its step. */
  public static List<TwoRadiusShape> designCharts() {
    List<TwoRadiusShape> shapes = new ArrayList<>();
    for (double ratio : DIAMETER_RATIOS) {
      for (double height : HEIGHT_RATIOS) {
        if (height <= (ratio - 1) / 2) {
          shapes.add(new TwoRadiusShape(ratio, height, 1, 1));
          for (double second : SECOND) {
            FIRST.forEach(first -> shapes.add(new TwoRadiusShape(ratio, height, first, second)));
          }
        }
      }
    }
    return shapes;
  }

  /** The single radius of the same height on the same step. */
  public TwoRadiusShape singleRadius() {
    return new TwoRadiusShape(diameterRatio, heightRatio, 1, 1);
  }

  /** The axial length that the fillet takes, over H. */
  public double length() {
    return fillet(1).length(Shoulder.SQUARE);
  }

  Shoulder notch(double boreRatio) {
    double d = Family.DIAMETER;
    return new Shoulder(
        d, d * diameterRatio, fillet(d * heightRatio), Shoulder.SQUARE, d * boreRatio);
  }

  private Fillet fillet(double height) {
    return first == second
        ? new SingleArc(first * height)
        : new TwoArcs(first * height, second * height, TwoArcs.Measure.HEIGHT, height);
  }
}
