package org.shaftbench.model;

/** The three loads on a shaft's section. */
public enum Load {
  /** A force along the axis. */
  AXIAL,
  /** A bending moment. */
  BENDING,
  /** A torque. */
  TORSION
}
