package org.shaftbench.fea.internal;

/** One unknown field at a point: its value, its two derivatives, and its value over r. */
record Unknown(double value, double byR, double byX, double overR) {}
