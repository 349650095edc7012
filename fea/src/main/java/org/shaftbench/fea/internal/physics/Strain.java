package org.shaftbench.fea.internal.physics;

/** A strain in cylindrical components; the three shears are engineering strains. */
record Strain(double rr, double tt, double xx, double rx, double rt, double tx) {}
