/** Keyseats and cross holes by 3D finite elements of rising order. */
package org.shaftbench.fea.internal.solid;
