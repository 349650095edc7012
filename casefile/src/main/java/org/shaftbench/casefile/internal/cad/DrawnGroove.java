package org.shaftbench.casefile.internal.cad;

/**
 * A groove in a segment, in mm.
 *
 * @param at its centre
 * @param radius 0 if its corners are drawn sharp
 */
public record DrawnGroove(double at, double smallDiameter, double radius, double width) {}
