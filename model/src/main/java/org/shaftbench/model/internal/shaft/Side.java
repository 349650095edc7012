package org.shaftbench.model.internal.shaft;

/** A side of a position, at which a load or the section may jump. */
public enum Side {
  LEFT,
  RIGHT
}
