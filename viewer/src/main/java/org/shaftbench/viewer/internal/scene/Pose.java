package org.shaftbench.viewer.internal.scene;

import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Where a camera looks. The projection is parallel, as on a drawing, so one scale holds everywhere.
 *
 * @param target the point in the middle of the view
 * @param yaw the turn about the vertical, in radians; at 0 the x axis runs to the right
 * @param pitch how far the eye is above the horizontal, in radians
 * @param width the length that must fit across the view
 * @param height the length that must fit up the view
 */
public record Pose(Vector3dc target, double yaw, double pitch, double width, double height) {
  /** The room left round a fitted scene. */
  private static final double MARGIN = 1.12;

  /** The pose that shows the whole scene from a direction. */
  public static Pose fitting(Scene scene, double yaw, double pitch) {
    Matrix4d turn = new Pose(new Vector3d(), yaw, pitch, 1, 1).rotation();
    Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
    Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);
    for (int vertex = 0; vertex < scene.vertexCount(); vertex++) {
      Vector3d seen = turn.transformPosition(scene.position(vertex));
      low.min(seen);
      high.max(seen);
    }
    Vector3d middle = turn.invert().transformPosition(new Vector3d(low).lerp(high, 0.5));
    return new Pose(middle, yaw, pitch, MARGIN * (high.x - low.x), MARGIN * (high.y - low.y));
  }

  /** The pixels that a unit of length takes in a view of this size. */
  public double scale(int viewWidth, int viewHeight) {
    return Math.min(viewWidth / width, viewHeight / height);
  }

  /** From the scene's directions to the eye's: x to the right, y up, z towards the eye. */
  Matrix4d rotation() {
    return new Matrix4d().rotateX(pitch).rotateY(yaw);
  }

  /** From the scene to pixels from the top left, and to depth away from the eye. */
  public Matrix4d toPixels(int viewWidth, int viewHeight) {
    double scale = scale(viewWidth, viewHeight);
    return new Matrix4d()
        .translate(viewWidth / 2.0, viewHeight / 2.0, 0)
        .scale(scale, -scale, -1)
        .mul(rotation())
        .translate(-target.x(), -target.y(), -target.z());
  }

  /** The same view turned round its target. */
  public Pose orbited(double byYaw, double byPitch) {
    double limited = Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + byPitch));
    return new Pose(target, Math.IEEEremainder(yaw + byYaw, 2 * Math.PI), limited, width, height);
  }

  /** The same view with its target moved to the right and up, by lengths in the scene. */
  Pose panned(double right, double up) {
    Vector3d shift = rotation().invert().transformDirection(new Vector3d(right, up, 0));
    return lookingAt(shift.add(target));
  }

  /** The same direction and scale on another target. */
  public Pose lookingAt(Vector3dc point) {
    return new Pose(point, yaw, pitch, width, height);
  }

  /** The view that takes in the factor times as much, with the given point kept at its pixel. */
  Pose zoomed(double factor, Vector3dc fixed) {
    Vector3d moved = new Vector3d(fixed).lerp(target, factor);
    return new Pose(moved, yaw, pitch, width * factor, height * factor);
  }

  /**
   * A pose on the way to another. The scale changes at an even rate, and the target moves in step
   * with the scale, so that the goal of a hundredfold zoom never leaves the view.
   */
  Pose towards(Pose goal, double share) {
    double across = width * Math.pow(goal.width / width, share);
    double way = Math.abs(goal.width / width - 1) < 0.01 ? share : wayTo(goal, across);
    return new Pose(
        new Vector3d(target).lerp(goal.target, way),
        yaw + share * Math.IEEEremainder(goal.yaw - yaw, 2 * Math.PI),
        pitch + share * (goal.pitch - pitch),
        across,
        height * Math.pow(goal.height / height, share));
  }

  private double wayTo(Pose goal, double across) {
    return (across - width) / (goal.width - width);
  }
}
