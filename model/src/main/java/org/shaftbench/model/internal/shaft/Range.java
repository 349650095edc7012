package org.shaftbench.model.internal.shaft;

/** The least and the greatest value of a load. */
public record Range(double min, double max) {}
