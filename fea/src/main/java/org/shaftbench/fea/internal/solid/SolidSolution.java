package org.shaftbench.fea.internal.solid;

/** A solved keyseat or cross hole: its factors, and its field for pictures. */
public record SolidSolution(SolidProblem problem, SolidFactors factors, SolidField field) {}
