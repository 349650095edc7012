package org.shaftbench.viewer.internal.field;

import org.jspecify.annotations.Nullable;
import org.shaftbench.viewer.internal.scene.Camera;
import org.shaftbench.viewer.internal.scene.Pose;

/**
 * Keeps a camera on its subject as the design changes. It lets the subject grow and shrink a little
 * first, so that a dragged radius is seen to change, and leaves a view that the user has set alone
 * until the subject is of quite another size.
 */
final class Framing {
  private static final double LEAST = 0.6;
  private static final double MOST = 1.3;
  private static final double LOST = 4;

  private final Camera camera;
  private @Nullable Pose framed;

  Framing(Camera camera) {
    this.camera = camera;
  }

  /** Takes the pose that would frame the subject as it is now. */
  void follow(Pose ideal) {
    if (framed != null) {
      double growth = Math.max(ideal.width() / framed.width(), ideal.height() / framed.height());
      boolean held = camera.heldAt(framed);
      boolean shifted = ideal.target().distance(framed.target()) > framed.width() / 6;
      if (held ? growth > LEAST && growth < MOST && !shifted : growth > 1 / LOST && growth < LOST) {
        return;
      }
    }
    framed = ideal;
    camera.set(ideal);
  }

  void flyTo(Pose pose) {
    framed = pose;
    camera.flyTo(pose);
  }

  /** Makes the next subject be framed anew. */
  void forget() {
    framed = null;
  }
}
