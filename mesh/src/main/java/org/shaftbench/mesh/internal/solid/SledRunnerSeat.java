package org.shaftbench.mesh.internal.solid;

import java.util.function.DoubleUnaryOperator;
import org.shaftbench.model.internal.Section;

/**
 * A keyseat cut by a disc, so that its floor runs out in an arc at both ends.
 *
 * @param length of the flat floor, without the run-outs
 * @param cutterRadius that of the arcs
 */
public record SledRunnerSeat(SeatSection seat, double length, double cutterRadius)
    implements SolidNotch {
  /** Refuses what cannot be meshed. */
  public SledRunnerSeat {
    SolidRange.within("length", length, 0, 30 * seat.width(), "up to 30 widths");
    SolidRange.within(
        "cutterRadius", cutterRadius, 2 * seat.depth(), 12 * seat.depth(), "2 to 12 depths");
  }

  @Override
  public Section section() {
    return seat.shaft();
  }

  @Override
  public HexMesh mesh() {
    return new SledRunnerMesher(this).mesh();
  }

  @Override
  public boolean runsOut() {
    return true;
  }

  @Override
  public SledRunnerSeat withLengths(DoubleUnaryOperator change) {
    return new SledRunnerSeat(
        seat.withLengths(change), change.applyAsDouble(length), change.applyAsDouble(cutterRadius));
  }
}
