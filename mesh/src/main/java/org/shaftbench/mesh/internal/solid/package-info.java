/** Curved hexahedra for keyseats and cross holes, made from their dimensions. */
package org.shaftbench.mesh.internal.solid;
