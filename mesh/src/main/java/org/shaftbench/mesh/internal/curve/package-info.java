/** Points and curves in the meridian plane. */
package org.shaftbench.mesh.internal.curve;
