package org.shaftbench.viewer.internal.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Collects a {@link Scene}. Only the outside of a triangle is drawn, so bodies must be closed. */
public final class SceneBuilder {
  private static final int LATHE_SECTORS = 48;

  private final Floats vertices = new Floats();
  private final Floats edges = new Floats();
  private final Floats meshLines = new Floats();
  private final List<Scene.Marker> markers = new ArrayList<>();
  private final List<Scene.Marker> captions = new ArrayList<>();
  private int[] triangles = new int[1024];
  private int corners;

  /** A circle round a centre that may lie off the x axis, and the value that colours it. */
  public record Ring(Vector3dc centre, double radius, double value) {}

  /** Adds a vertex with its outward unit normal, and returns its index. */
  public int vertex(Vector3dc position, Vector3dc normal, double value) {
    vertices.add(position);
    vertices.add(normal);
    vertices.add(value);
    return vertexCount() - 1;
  }

  /** The number of vertices so far, which is the index of the next. */
  public int vertexCount() {
    return vertices.size / Scene.STRIDE;
  }

  /** Adds a triangle, in either winding: the normal of its first vertex says which side is out. */
  public void triangle(int a, int b, int c) {
    if (corners + 3 > triangles.length) {
      triangles = Arrays.copyOf(triangles, 2 * triangles.length);
    }
    Vector3d origin = read(a, 0);
    boolean outward = read(b, 0).sub(origin).cross(read(c, 0).sub(origin)).dot(read(a, 3)) >= 0;
    triangles[corners++] = a;
    triangles[corners++] = outward ? b : c;
    triangles[corners++] = outward ? c : b;
  }

  /** Joins vertices that were added row by row, from the given one on. */
  public void grid(int first, int rows, int columns) {
    for (int row = 0; row + 1 < rows; row++) {
      for (int column = 0; column + 1 < columns; column++) {
        int corner = first + row * columns + column;
        triangle(corner, corner + 1, corner + columns);
        triangle(corner + columns + 1, corner + 1, corner + columns);
      }
    }
  }

  /** Adds a line between two vertices that is always drawn. */
  public void edge(int from, int to) {
    edge(read(from, 0), read(to, 0));
  }

  /** Adds a line that is always drawn. */
  public void edge(Vector3dc from, Vector3dc to) {
    edges.add(from);
    edges.add(to);
  }

  /** Adds a line between two vertices that is drawn when the user asks for the mesh. */
  public void meshLine(int from, int to) {
    meshLines.add(read(from, 0));
    meshLines.add(read(to, 0));
  }

  /** Rings and labels a point. */
  public void marker(Vector3dc point, String label) {
    markers.add(new Scene.Marker(new Vector3d(point), label));
  }

  /** Writes a few words at a point. */
  public void caption(Vector3dc point, String words) {
    captions.add(new Scene.Marker(new Vector3d(point), words));
  }

  /**
   * Adds the cylinder, cone or flat face between two rings. As in an outline, the steel lies to the
   * right on the way from the first to the second, with x to the right and the radius upwards.
   */
  public void band(Ring from, Ring to) {
    double along = to.centre().x() - from.centre().x();
    double out = to.radius() - from.radius();
    double length = Math.hypot(along, out);
    if (length == 0) {
      return;
    }
    int first = vertexCount();
    for (Ring ring : List.of(from, to)) {
      for (int sector = 0; sector <= LATHE_SECTORS; sector++) {
        Vector3d radial = radial(sector);
        Vector3d normal = new Vector3d(-out, 0, 0).fma(along, radial).div(length);
        vertex(radial.mul(ring.radius()).add(ring.centre()), normal, ring.value());
      }
    }
    grid(first, 2, LATHE_SECTORS + 1);
  }

  /** Draws a ring as a line, to show a sharp corner. */
  public void edge(Ring ring) {
    for (int sector = 0; sector < LATHE_SECTORS; sector++) {
      edge(
          radial(sector).mul(ring.radius()).add(ring.centre()),
          radial(sector + 1).mul(ring.radius()).add(ring.centre()));
    }
  }

  /** The scene of all that was added. */
  public Scene build() {
    return new Scene(
        vertices.toArray(),
        Arrays.copyOf(triangles, corners),
        edges.toArray(),
        meshLines.toArray(),
        markers,
        captions);
  }

  private static Vector3d radial(int sector) {
    double angle = 2 * Math.PI * sector / LATHE_SECTORS;
    return new Vector3d(0, Math.cos(angle), Math.sin(angle));
  }

  private Vector3d read(int vertex, int offset) {
    int at = vertex * Scene.STRIDE + offset;
    return new Vector3d(vertices.values[at], vertices.values[at + 1], vertices.values[at + 2]);
  }

  /** A growing array. */
  private static final class Floats {
    private float[] values = new float[4096];
    private int size;

    void add(double value) {
      if (size == values.length) {
        values = Arrays.copyOf(values, 2 * size);
      }
      values[size++] = (float) value;
    }

    void add(Vector3dc vector) {
      add(vector.x());
      add(vector.y());
      add(vector.z());
    }

    float[] toArray() {
      return Arrays.copyOf(values, size);
    }
  }
}
