package org.shaftbench.analytic.internal.beam;

/** The quantities of bending, each of which has a part in both planes. */
public enum Bend {
  /** The sum of the forces to the left, in N. */
  SHEAR,
  /** In N·mm; positive where the shaft is hollow towards +y or +z. */
  MOMENT,
  /** The tilt of the section, in radians, which is what a bearing or a gear feels. */
  SLOPE,
  /** In mm. */
  DEFLECTION
}
