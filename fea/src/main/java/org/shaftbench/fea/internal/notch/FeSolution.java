package org.shaftbench.fea.internal.notch;

/** A solved notch: its factors, and its field for pictures. */
public record FeSolution(FeProblem problem, FeFactors factors, StressField field) {}
