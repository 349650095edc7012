/** Notches drawn as outlines, and the regions that they bound. */
package org.shaftbench.mesh.internal.outline;
