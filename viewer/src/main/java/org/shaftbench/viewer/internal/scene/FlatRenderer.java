package org.shaftbench.viewer.internal.scene;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.shaftbench.viewer.internal.kit.Theme;

/** Draws a scene that lies in one plane, unlit and without OpenGL. */
final class FlatRenderer implements Renderer {
  private static final Color MESH = new Color(255, 255, 255, 120);

  /** How far outside a triangle, as a share of it, a pixel is still painted, so no seam shows. */
  private static final double OVERLAP = 1e-4;

  @Override
  public void draw(Shot shot, BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Arrays.fill(pixels, Theme.PAPER.getRGB());
    Matrix4dc toPixels = shot.pose().toPixels(shot.width(), shot.height());
    Scene scene = shot.scene();
    Vector3d[] seen = new Vector3d[scene.vertexCount()];
    for (int vertex = 0; vertex < seen.length; vertex++) {
      seen[vertex] = toPixels.transformPosition(scene.position(vertex));
      seen[vertex].z = scene.value(vertex);
    }
    int[] corners = scene.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      fill(shot, pixels, seen[corners[i]], seen[corners[i + 1]], seen[corners[i + 2]]);
    }
    Graphics2D g = image.createGraphics();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    if (shot.meshLines()) {
      g.setColor(MESH);
      stroke(g, shot, toPixels, scene.meshLines());
    }
    g.setColor(Theme.INK);
    g.setStroke(new BasicStroke(1.5f));
    stroke(g, shot, toPixels, scene.edges());
    g.dispose();
  }

  /** Paints a triangle whose corners carry their values as z. */
  private void fill(Shot shot, int[] pixels, Vector3d a, Vector3d b, Vector3d c) {
    int left = (int) Math.max(0, Math.min(a.x, Math.min(b.x, c.x)));
    int right = (int) Math.min(shot.width() - 1, Math.max(a.x, Math.max(b.x, c.x)));
    int low = (int) Math.max(0, Math.min(a.y, Math.min(b.y, c.y)));
    int high = (int) Math.min(shot.height() - 1, Math.max(a.y, Math.max(b.y, c.y)));
    double area = (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
    for (int row = low; row <= high; row++) {
      double y = row + 0.5 - a.y;
      for (int column = left; column <= right; column++) {
        double x = column + 0.5 - a.x;
        double shareB = (x * (c.y - a.y) - y * (c.x - a.x)) / area;
        double shareC = (y * (b.x - a.x) - x * (b.y - a.y)) / area;
        if (shareB >= -OVERLAP && shareC >= -OVERLAP && shareB + shareC <= 1 + OVERLAP) {
          double value = a.z + shareB * (b.z - a.z) + shareC * (c.z - a.z);
          pixels[row * shot.width() + column] =
              shot.range().colors().get(shot.range().band(value)).getRGB();
        }
      }
    }
  }

  private static void stroke(Graphics2D g, Shot shot, Matrix4dc toPixels, float[] ends) {
    Rectangle2D frame = new Rectangle2D.Double(0, 0, shot.width(), shot.height());
    Path2D lines = new Path2D.Double();
    for (int i = 0; i < ends.length; i += 6) {
      Vector3d from = toPixels.transformPosition(new Vector3d(ends[i], ends[i + 1], ends[i + 2]));
      Vector3d to = toPixels.transformPosition(new Vector3d(ends[i + 3], ends[i + 4], ends[i + 5]));
      if (frame.intersectsLine(from.x, from.y, to.x, to.y)) {
        lines.moveTo(from.x, from.y);
        lines.lineTo(to.x, to.y);
      }
    }
    g.draw(lines);
  }
}
