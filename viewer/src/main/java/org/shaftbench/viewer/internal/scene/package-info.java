/** Triangles drawn in 3D, with or without OpenGL. */
package org.shaftbench.viewer.internal.scene;
