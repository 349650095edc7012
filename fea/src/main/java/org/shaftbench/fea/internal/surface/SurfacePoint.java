package org.shaftbench.fea.internal.surface;

import org.shaftbench.mesh.internal.curve.Point;

/**
 * The stress at a point of the outer surface, the largest round the circumference, as factors.
 *
 * @param distance along the surface from the outline's start; negative before it
 * @param boundary the name of the boundary that it lies on
 * @param curve counts the curves from that same start
 */
public record SurfacePoint(
    double distance, Point point, String boundary, int curve, double principal, double vonMises) {}
