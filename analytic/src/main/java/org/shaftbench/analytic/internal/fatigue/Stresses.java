package org.shaftbench.analytic.internal.fatigue;

/**
 * Von Mises stresses in MPa. Under Shigley's method the alternating and mean ones include Kf; under
 * DIN 743 they are nominal, and after FKM local. For a spectrum they are those of the most severe
 * block.
 *
 * @param peak of the largest loads, times the peak factor, with Kt
 */
public record Stresses(double alternating, double mean, double peak) {}
