package org.shaftbench.viewer.internal.scene;

import com.jogamp.opengl.GL3;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.nio.IntBuffer;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3d;
import org.joml.Vector3dc;
import org.shaftbench.viewer.internal.kit.Theme;

/** The OpenGL calls that turn a shot into pixels. */
final class SceneRenderer {
  /** How many scenes stay in the driver's memory: more than are ever in sight together. */
  private static final int KEPT = 6;

  private static final int SAMPLES = 4;
  private static final float EDGE_INK = 0.75f;
  private static final float MESH_INK = 0.4f;

  private final Map<Scene, SceneBuffers> loaded = new LinkedHashMap<>(KEPT, 1, true);
  private final int program;
  private final FrameBuffer plain;
  private final FrameBuffer sampled;
  private List<Color> loadedColors = List.of();

  SceneRenderer(GL3 gl) {
    program = Shader.link(gl);
    plain = new FrameBuffer(gl, 0);
    sampled = new FrameBuffer(gl, SAMPLES);
    makeTexture(gl);
    gl.glEnable(GL3.GL_DEPTH_TEST);
    gl.glEnable(GL3.GL_CULL_FACE);
    gl.glFrontFace(GL3.GL_CW);
    gl.glEnable(GL3.GL_SCISSOR_TEST);
    gl.glEnable(GL3.GL_POLYGON_OFFSET_FILL);
    gl.glPolygonOffset(2, 4);
    gl.glBlendFunc(GL3.GL_SRC_ALPHA, GL3.GL_ONE_MINUS_SRC_ALPHA);
    float[] ground = Theme.VIEW.getRGBColorComponents(null);
    gl.glClearColor(ground[0], ground[1], ground[2], 1);
  }

  void draw(GL3 gl, Shot shot, BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    SceneBuffers buffers = buffers(gl, shot.scene());
    (shot.smooth() ? sampled : plain).bind(gl, width, height);
    gl.glViewport(0, 0, width, height);
    gl.glScissor(0, 0, width, height);
    gl.glClear(GL3.GL_COLOR_BUFFER_BIT | GL3.GL_DEPTH_BUFFER_BIT);
    gl.glUseProgram(program);
    loadColors(gl, shot.range());
    aim(gl, shot, buffers.reach(shot.pose().target()));
    gl.glUniform1f(uniform(gl, "ink"), 0);
    buffers.drawTriangles(gl);
    gl.glEnable(GL3.GL_BLEND);
    gl.glUniform1f(uniform(gl, "ink"), EDGE_INK);
    buffers.drawEdges(gl);
    if (shot.meshLines()) {
      gl.glUniform1f(uniform(gl, "ink"), MESH_INK);
      buffers.drawMeshLines(gl);
    }
    gl.glDisable(GL3.GL_BLEND);
    if (shot.smooth()) {
      sampled.resolve(gl, plain, width, height);
    }
    IntBuffer pixels =
        IntBuffer.wrap(((DataBufferInt) image.getRaster().getDataBuffer()).getData());
    gl.glReadPixels(0, 0, width, height, GL3.GL_BGRA, GL3.GL_UNSIGNED_INT_8_8_8_8_REV, pixels);
  }

  private void aim(GL3 gl, Shot shot, double reach) {
    Pose pose = shot.pose();
    Vector3dc target = pose.target();
    double scale = 2 * pose.scale(shot.width(), shot.height());
    float[] turn = pose.rotation().get3x3(new Matrix3d()).get(new float[9]);
    gl.glUniformMatrix3fv(uniform(gl, "turn"), 1, false, turn, 0);
    set(gl, "target", target.x(), target.y(), target.z());
    // Upside down, so that the rows are read back in the order of an image.
    set(gl, "zoom", scale / shot.width(), -scale / shot.height(), -1 / reach);
    gl.glUniform2f(uniform(gl, "range"), (float) shot.range().min(), (float) shot.range().max());
  }

  private void set(GL3 gl, String name, double x, double y, double z) {
    gl.glUniform3f(uniform(gl, name), (float) x, (float) y, (float) z);
  }

  private int uniform(GL3 gl, String name) {
    return gl.glGetUniformLocation(program, name);
  }

  private SceneBuffers buffers(GL3 gl, Scene scene) {
    SceneBuffers buffers = loaded.computeIfAbsent(scene, key -> new SceneBuffers(gl, key));
    if (loaded.size() > KEPT) {
      var oldest = loaded.values().iterator();
      oldest.next().free(gl);
      oldest.remove();
    }
    return buffers;
  }

  private static void makeTexture(GL3 gl) {
    int[] texture = new int[1];
    gl.glGenTextures(1, texture, 0);
    gl.glBindTexture(GL3.GL_TEXTURE_1D, texture[0]);
    gl.glTexParameteri(GL3.GL_TEXTURE_1D, GL3.GL_TEXTURE_MIN_FILTER, GL3.GL_NEAREST);
    gl.glTexParameteri(GL3.GL_TEXTURE_1D, GL3.GL_TEXTURE_MAG_FILTER, GL3.GL_NEAREST);
    gl.glTexParameteri(GL3.GL_TEXTURE_1D, GL3.GL_TEXTURE_WRAP_S, GL3.GL_CLAMP_TO_EDGE);
  }

  private void loadColors(GL3 gl, ColorRange range) {
    if (range.colors().equals(loadedColors)) {
      return;
    }
    loadedColors = range.colors();
    int[] colors =
        IntStream.concat(
                loadedColors.stream().mapToInt(Color::getRGB),
                Stream.of(PartColour.values()).mapToInt(PartColour::rgb))
            .toArray();
    gl.glTexImage1D(
        GL3.GL_TEXTURE_1D,
        0,
        GL3.GL_RGBA8,
        colors.length,
        0,
        GL3.GL_BGRA,
        GL3.GL_UNSIGNED_INT_8_8_8_8_REV,
        IntBuffer.wrap(colors));
  }
}
