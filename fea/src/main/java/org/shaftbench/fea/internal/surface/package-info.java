/** Stresses along the surface, their peaks and their gradients. */
package org.shaftbench.fea.internal.surface;
