package org.shaftbench.casefile.internal.cad;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.shaft.Transition;

/**
 * What lies between two segments.
 *
 * @param at where the segments meet
 * @param shape null if nothing is drawn there but a corner or a face
 * @param faceAngle in degrees
 * @param level whether both segments have one diameter there
 * @param sharp the inside corners that are drawn without a radius
 */
record DrawnStep(
    double at, @Nullable Transition shape, double faceAngle, boolean level, List<Point> sharp) {
  static DrawnStep of(double at, Transition shape) {
    return new DrawnStep(at, shape, Shoulder.SQUARE, false, List.of());
  }

  DrawnStep mirrored() {
    return new DrawnStep(
        -at,
        shape,
        faceAngle,
        level,
        sharp.stream().map(point -> new Point(-point.x(), point.r())).toList());
  }
}
