package org.shaftbench.casefile.internal.cad;

import java.util.List;

/**
 * One side of a turned part, in mm, with x along its axis.
 *
 * @param outer the outer surface from left to right, without the end faces
 * @param bore the lines and arcs of the inner surface, in any order
 * @param tolerance how far the file's points may be from where they were meant
 * @param keepChamfers whether every edge is meant for the model, as in a file that export wrote
 */
record TurnedSection(
    List<Edge> outer,
    List<Edge> bore,
    List<LeftOut> leftOut,
    double tolerance,
    boolean keepChamfers) {}
