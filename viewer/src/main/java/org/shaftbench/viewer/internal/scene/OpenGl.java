package org.shaftbench.viewer.internal.scene;

import com.jogamp.opengl.GL3;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.awt.image.BufferedImage;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one OpenGL context, which draws off the screen. Views paint its pictures like any image, so
 * Swing can draw over them, and a window without OpenGL lacks only those pictures.
 */
public final class OpenGl {
  /** The system property that, set to false, leaves OpenGL alone: for a driver that crashes. */
  public static final String PROPERTY = "shaftbench.opengl";

  private static @Nullable OpenGl shared;
  private static boolean tried;

  private final GLAutoDrawable drawable;
  private final GLContext context;
  private final String name;
  private final SceneRenderer renderer;

  private OpenGl() {
    GLProfile profile = GLProfile.get(GLProfile.GL3);
    drawable =
        GLDrawableFactory.getFactory(profile)
            .createDummyAutoDrawable(null, true, new GLCapabilities(profile), null);
    drawable.display();
    context = drawable.getContext();
    GL3 gl = enter(context);
    try {
      name = gl.glGetString(GL3.GL_RENDERER);
      renderer = new SceneRenderer(gl);
    } finally {
      context.release();
    }
  }

  /** The context, made on the first call; empty where OpenGL 3 cannot be had. */
  public static synchronized Optional<OpenGl> get() {
    if ("false".equals(System.getProperty(PROPERTY))) {
      return Optional.empty();
    }
    if (!tried) {
      tried = true;
      try {
        shared = new OpenGl();
      } catch (RuntimeException | LinkageError | InternalError unavailable) {
        // A missing driver or native library fails in any of these ways; the views say so.
        shared = null;
      }
    }
    return Optional.ofNullable(shared);
  }

  /** Gives the context back once the last view is gone; JOGL complains at exit of one left open. */
  public static synchronized void release() {
    if (shared != null) {
      shared.drawable.destroy();
      shared = null;
      tried = false;
    }
  }

  /** The driver's name for its renderer. */
  public String name() {
    return name;
  }

  void draw(Shot shot, BufferedImage image) {
    GL3 gl = enter(context);
    try {
      renderer.draw(gl, shot, image);
    } finally {
      context.release();
    }
  }

  private static GL3 enter(GLContext context) {
    if (context.makeCurrent() == GLContext.CONTEXT_NOT_CURRENT) {
      throw new GLException("The OpenGL context is lost");
    }
    return context.getGL().getGL3();
  }
}
