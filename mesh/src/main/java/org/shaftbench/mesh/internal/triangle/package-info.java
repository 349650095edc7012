/** The mesher, and its meshes of curved triangles. */
package org.shaftbench.mesh.internal.triangle;
