package org.shaftbench.mesh.internal.solid;

import java.util.function.DoubleUnaryOperator;
import org.shaftbench.model.internal.Section;

/**
 * A notch that is no body of revolution, within the range that can be meshed. Lengths are in mm.
 */
public sealed interface SolidNotch permits DrilledHole, EndMilledSeat, SledRunnerSeat {
  /** The gross section, on which the nominal stresses are taken. */
  Section section();

  /** The same shape with each length changed. */
  SolidNotch withLengths(DoubleUnaryOperator change);

  /** Meshes it. The mesh depends on proportions alone. */
  HexMesh mesh();

  /** Whether a fillet runs out into a sharp edge, where stresses converge slowly. */
  boolean runsOut();
}
