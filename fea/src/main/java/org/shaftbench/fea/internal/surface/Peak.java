package org.shaftbench.fea.internal.surface;

import org.shaftbench.mesh.internal.curve.Point;

/**
 * Where on the outer surface a stress is largest.
 *
 * @param slope of the surface to the axis there, in degrees
 * @param radius the surface's radius of curvature there; for a peak on a straight piece, that of
 *     the nearest fillet; infinite if there is none
 */
public record Peak(Point point, double slope, double radius) {}
