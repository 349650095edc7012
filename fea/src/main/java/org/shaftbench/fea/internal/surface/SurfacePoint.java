package org.shaftbench.fea.internal.surface;

import org.shaftbench.mesh.internal.curve.Point;

/**
 * The stress at a point of the outer surface, the largest round the circumference, as factors.
 *
 * @param distance along the surface from the outline's start; negative before it
 * @param curve the index of the outline's curve; −1 and the number of curves are the plain ends
 */
public record SurfacePoint(
    double distance, Point point, int curve, double principal, double vonMises) {}
