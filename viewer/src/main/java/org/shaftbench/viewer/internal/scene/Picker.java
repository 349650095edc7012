package org.shaftbench.viewer.internal.scene;

import java.util.Optional;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.shaftbench.viewer.internal.scene.Scene.Hit;

/** Finds what lies under a pixel. The view is parallel, so this is a search in the plane. */
final class Picker {
  private final Scene scene;
  private final double[] seen;

  /** The matrix takes the scene to pixels, with depth growing away from the eye. */
  Picker(Scene scene, Matrix4dc toPixels) {
    this.scene = scene;
    this.seen = new double[3 * scene.vertexCount()];
    for (int vertex = 0; vertex < scene.vertexCount(); vertex++) {
      Vector3d pixel = toPixels.transformPosition(scene.position(vertex));
      seen[3 * vertex] = pixel.x;
      seen[3 * vertex + 1] = pixel.y;
      seen[3 * vertex + 2] = pixel.z;
    }
  }

  /** The nearest triangle that covers the pixel. */
  Optional<Hit> at(double x, double y) {
    int[] triangles = scene.triangles();
    Hit nearest = null;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < triangles.length; i += 3) {
      int a = 3 * triangles[i];
      int b = 3 * triangles[i + 1];
      int c = 3 * triangles[i + 2];
      double area = cross(a, b, seen[c], seen[c + 1]);
      double shareB = -cross(a, c, x, y) / area;
      double shareC = cross(a, b, x, y) / area;
      if (shareB >= 0 && shareC >= 0 && shareB + shareC <= 1) {
        double shareA = 1 - shareB - shareC;
        double depth = shareA * seen[a + 2] + shareB * seen[b + 2] + shareC * seen[c + 2];
        if (depth < least) {
          least = depth;
          Vector3d point =
              scene
                  .position(a / 3)
                  .mul(shareA)
                  .fma(shareB, scene.position(b / 3))
                  .fma(shareC, scene.position(c / 3));
          nearest = new Hit(point, a / 3, b / 3, c / 3, shareB, shareC);
        }
      }
    }
    return Optional.ofNullable(nearest);
  }

  /** Twice the signed area between two vertices and a pixel. */
  private double cross(int from, int to, double x, double y) {
    return (seen[to] - seen[from]) * (y - seen[from + 1])
        - (seen[to + 1] - seen[from + 1]) * (x - seen[from]);
  }
}
