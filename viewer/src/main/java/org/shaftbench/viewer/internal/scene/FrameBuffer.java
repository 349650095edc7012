package org.shaftbench.viewer.internal.scene;

import com.jogamp.opengl.GL3;

/** Colour and depth to draw into. It only grows, so that views of several sizes can share it. */
final class FrameBuffer {
  private final int samples;
  private final int[] frame = new int[1];
  private final int[] buffers = new int[2];
  private int width;
  private int height;

  FrameBuffer(GL3 gl, int samples) {
    this.samples = samples;
    gl.glGenFramebuffers(1, frame, 0);
    gl.glGenRenderbuffers(2, buffers, 0);
  }

  /** Makes it the target of drawing and reading, at this size or more. */
  void bind(GL3 gl, int leastWidth, int leastHeight) {
    gl.glBindFramebuffer(GL3.GL_FRAMEBUFFER, frame[0]);
    if (leastWidth > width || leastHeight > height) {
      width = Math.max(width, leastWidth);
      height = Math.max(height, leastHeight);
      attach(gl, buffers[0], GL3.GL_RGBA8, GL3.GL_COLOR_ATTACHMENT0);
      attach(gl, buffers[1], GL3.GL_DEPTH_COMPONENT24, GL3.GL_DEPTH_ATTACHMENT);
    }
  }

  /** Averages the samples into another buffer, and leaves that one bound. */
  void resolve(GL3 gl, FrameBuffer into, int w, int h) {
    into.bind(gl, w, h);
    gl.glBindFramebuffer(GL3.GL_READ_FRAMEBUFFER, frame[0]);
    gl.glBlitFramebuffer(0, 0, w, h, 0, 0, w, h, GL3.GL_COLOR_BUFFER_BIT, GL3.GL_NEAREST);
    into.bind(gl, w, h);
  }

  private void attach(GL3 gl, int buffer, int format, int attachment) {
    gl.glBindRenderbuffer(GL3.GL_RENDERBUFFER, buffer);
    gl.glRenderbufferStorageMultisample(GL3.GL_RENDERBUFFER, samples, format, width, height);
    gl.glFramebufferRenderbuffer(GL3.GL_FRAMEBUFFER, attachment, GL3.GL_RENDERBUFFER, buffer);
  }
}
