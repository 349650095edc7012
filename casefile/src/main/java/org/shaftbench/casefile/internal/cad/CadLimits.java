package org.shaftbench.casefile.internal.cad;

/** How much a drawing or a solid may hold: well above a shaft's, and within a 256 MB heap. */
final class CadLimits {
  static final int BYTES = 16 << 20;

  /** The tags of a DXF file that are read, or the instances and values of a STEP file. */
  static final int VALUES = 1_000_000;

  /** The entities of a drawing and the pieces of its curves, with every block put in place. */
  static final int ENTITIES = 200_000;

  /** The lines and arcs among which an outline is sought. */
  static final int EDGES = 10_000;

  private CadLimits() {}
}
