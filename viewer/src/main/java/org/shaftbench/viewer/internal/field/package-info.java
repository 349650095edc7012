/** A notch's stress field in 3D. */
package org.shaftbench.viewer.internal.field;
