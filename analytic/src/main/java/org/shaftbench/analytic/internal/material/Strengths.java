package org.shaftbench.analytic.internal.material;

/** The strengths of the part itself, in MPa, after any reduction for its size. */
public record Strengths(double ultimate, double yieldStrength) {}
