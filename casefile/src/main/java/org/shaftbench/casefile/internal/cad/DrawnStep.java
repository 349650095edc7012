package org.shaftbench.casefile.internal.cad;

import java.util.LinkedHashMap;
import java.util.Map;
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
 * @param sharp the inside corners that are drawn without a radius, by the key that lacks it
 */
record DrawnStep(
    double at,
    @Nullable Transition shape,
    double faceAngle,
    boolean level,
    Map<String, Point> sharp) {
  static DrawnStep of(double at, Transition shape) {
    return new DrawnStep(at, shape, Shoulder.SQUARE, false, Map.of());
  }

  DrawnStep mirrored() {
    Map<String, Point> image = new LinkedHashMap<>();
    sharp.forEach((key, point) -> image.put(key, new Point(-point.x(), point.r())));
    return new DrawnStep(-at, shape, faceAngle, level, image);
  }
}
