package org.shaftbench.mesh.internal.solid;

import java.util.function.DoubleUnaryOperator;
import org.shaftbench.model.internal.Section;

/**
 * A keyseat with half-round ends.
 *
 * @param length from tip to tip
 */
public record EndMilledSeat(SeatSection seat, double length) implements SolidNotch {
  /** Refuses what cannot be meshed. */
  public EndMilledSeat {
    SolidRange.within("length", length, seat.width(), 30 * seat.width(), "1 to 30 widths");
  }

  @Override
  public Section section() {
    return seat.shaft();
  }

  @Override
  public HexMesh mesh() {
    return new EndMilledMesher(this).mesh();
  }

  @Override
  public boolean runsOut() {
    return false;
  }

  @Override
  public EndMilledSeat withLengths(DoubleUnaryOperator change) {
    return new EndMilledSeat(seat.withLengths(change), change.applyAsDouble(length));
  }
}
