package org.shaftbench.viewer.internal.scene;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * What a 3D view shows: triangles that carry a value to be coloured, lines, and labelled points.
 * The shaft's axis is x and y points up. Immutable, so it can be built off the event thread.
 */
public final class Scene {
  /** The value of a vertex that is drawn as bare steel. */
  public static final double PLAIN = -1e30;

  /** The floats of a vertex: position, outward normal, value. */
  static final int STRIDE = 7;

  private final float[] vertices;
  private final int[] triangles;
  private final float[] edges;
  private final float[] meshLines;
  private final List<Marker> markers;
  private final List<Marker> captions;

  /** A point that is ringed and labelled. */
  public record Marker(Vector3dc point, String label) {}

  /** Where a ray meets a triangle: its three vertices, and the shares of the second and third. */
  public record Hit(Vector3dc point, int a, int b, int c, double shareB, double shareC) {
    /** The value here of something known at the three vertices. */
    public double mix(double atA, double atB, double atC) {
      return (1 - shareB - shareC) * atA + shareB * atB + shareC * atC;
    }
  }

  Scene(
      float[] vertices,
      int[] triangles,
      float[] edges,
      float[] meshLines,
      List<Marker> markers,
      List<Marker> captions) {
    this.vertices = vertices;
    this.triangles = triangles;
    this.edges = edges;
    this.meshLines = meshLines;
    this.markers = List.copyOf(markers);
    this.captions = List.copyOf(captions);
  }

  /** The labelled points. */
  public List<Marker> markers() {
    return markers;
  }

  /** The words that stand at a point without a ring, such as the value of a load. */
  public List<Marker> captions() {
    return captions;
  }

  /** The number of triangles. */
  public int triangleCount() {
    return triangles.length / 3;
  }

  /** The number of vertices. */
  public int vertexCount() {
    return vertices.length / STRIDE;
  }

  /** Where a vertex lies. */
  public Vector3d position(int vertex) {
    int at = vertex * STRIDE;
    return new Vector3d(vertices[at], vertices[at + 1], vertices[at + 2]);
  }

  /** The value that colours a vertex. */
  public double value(int vertex) {
    return vertices[vertex * STRIDE + STRIDE - 1];
  }

  float[] vertices() {
    return vertices;
  }

  int[] triangles() {
    return triangles;
  }

  float[] edges() {
    return edges;
  }

  float[] meshLines() {
    return meshLines;
  }
}
