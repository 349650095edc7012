package org.shaftbench.fea.internal;

/** A solved notch: its factors, and its field for pictures. */
public record FeSolution(FeProblem problem, FeFactors factors, StressField field) {}
