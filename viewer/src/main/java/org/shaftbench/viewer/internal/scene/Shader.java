package org.shaftbench.viewer.internal.scene;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Compiles the scene's shader program from its resources. */
final class Shader {
  static final int POSITION = 0;
  static final int NORMAL = 1;
  static final int VALUE = 2;

  private Shader() {}

  static int link(GL3 gl) {
    int program = gl.glCreateProgram();
    gl.glAttachShader(program, compile(gl, GL3.GL_VERTEX_SHADER, "scene.vert"));
    gl.glAttachShader(program, compile(gl, GL3.GL_FRAGMENT_SHADER, "scene.frag"));
    gl.glBindAttribLocation(program, POSITION, "position");
    gl.glBindAttribLocation(program, NORMAL, "normal");
    gl.glBindAttribLocation(program, VALUE, "value");
    gl.glLinkProgram(program);
    int[] linked = new int[1];
    gl.glGetProgramiv(program, GL3.GL_LINK_STATUS, linked, 0);
    if (linked[0] == GL3.GL_FALSE) {
      throw new GLException("The driver refuses the shaders");
    }
    return program;
  }

  private static int compile(GL3 gl, int kind, String resource) {
    try (InputStream in = Objects.requireNonNull(Shader.class.getResourceAsStream(resource))) {
      String[] source = {new String(in.readAllBytes(), StandardCharsets.UTF_8)};
      int shader = gl.glCreateShader(kind);
      gl.glShaderSource(shader, 1, source, null);
      gl.glCompileShader(shader);
      return shader;
    } catch (IOException broken) {
      throw new UncheckedIOException(broken);
    }
  }
}
