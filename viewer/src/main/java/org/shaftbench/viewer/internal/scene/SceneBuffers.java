package org.shaftbench.viewer.internal.scene;

import com.jogamp.opengl.GL3;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A scene in the driver's memory. */
final class SceneBuffers {
  private final Scene scene;
  private final int[] arrays = new int[3];
  private final int[] buffers = new int[4];
  private final Vector3d low = new Vector3d(Double.POSITIVE_INFINITY);
  private final Vector3d high = new Vector3d(Double.NEGATIVE_INFINITY);

  SceneBuffers(GL3 gl, Scene scene) {
    this.scene = scene;
    gl.glGenVertexArrays(arrays.length, arrays, 0);
    gl.glGenBuffers(buffers.length, buffers, 0);
    load(gl, 0, scene.vertices(), Scene.STRIDE);
    attribute(gl, Shader.NORMAL, 3, Scene.STRIDE, 3);
    attribute(gl, Shader.VALUE, 1, Scene.STRIDE, 6);
    gl.glBindBuffer(GL3.GL_ELEMENT_ARRAY_BUFFER, buffers[3]);
    int[] triangles = scene.triangles();
    gl.glBufferData(
        GL3.GL_ELEMENT_ARRAY_BUFFER,
        (long) Integer.BYTES * triangles.length,
        IntBuffer.wrap(triangles),
        GL3.GL_STATIC_DRAW);
    load(gl, 1, scene.edges(), 3);
    load(gl, 2, scene.meshLines(), 3);
    for (int vertex = 0; vertex < scene.vertexCount(); vertex++) {
      Vector3d position = scene.position(vertex);
      low.min(position);
      high.max(position);
    }
  }

  /** No part of the scene is further than this from the point. */
  double reach(Vector3dc from) {
    return new Vector3d(low).lerp(high, 0.5).distance(from) + low.distance(high);
  }

  void drawTriangles(GL3 gl) {
    gl.glBindVertexArray(arrays[0]);
    gl.glDrawElements(GL3.GL_TRIANGLES, scene.triangles().length, GL3.GL_UNSIGNED_INT, 0);
  }

  void drawEdges(GL3 gl) {
    gl.glBindVertexArray(arrays[1]);
    gl.glDrawArrays(GL3.GL_LINES, 0, scene.edges().length / 3);
  }

  void drawMeshLines(GL3 gl) {
    gl.glBindVertexArray(arrays[2]);
    gl.glDrawArrays(GL3.GL_LINES, 0, scene.meshLines().length / 3);
  }

  void free(GL3 gl) {
    gl.glDeleteVertexArrays(arrays.length, arrays, 0);
    gl.glDeleteBuffers(buffers.length, buffers, 0);
  }

  private void load(GL3 gl, int slot, float[] data, int stride) {
    gl.glBindVertexArray(arrays[slot]);
    gl.glBindBuffer(GL3.GL_ARRAY_BUFFER, buffers[slot]);
    gl.glBufferData(
        GL3.GL_ARRAY_BUFFER,
        (long) Float.BYTES * data.length,
        FloatBuffer.wrap(data),
        GL3.GL_STATIC_DRAW);
    attribute(gl, Shader.POSITION, 3, stride, 0);
  }

  private static void attribute(GL3 gl, int index, int size, int stride, long offset) {
    gl.glEnableVertexAttribArray(index);
    gl.glVertexAttribPointer(
        index, size, GL3.GL_FLOAT, false, stride * Float.BYTES, offset * Float.BYTES);
  }
}
