package org.shaftbench.fea.internal.solid;

import java.util.HashMap;
import java.util.Map;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/** Numbers points from 0 as they come, giving those that coincide the same number. */
final class PlaceNumbers {
  private record Cell(long x, long y, long z) {}

  private final Map<Cell, Integer> numbers = new HashMap<>();
  private final double grain;

  PlaceNumbers(HexMesh mesh) {
    grain = 1e-7 * mesh.section().diameter();
  }

  int of(SpaceVector point) {
    return numbers.computeIfAbsent(
        new Cell(
            Math.round(point.x() / grain),
            Math.round(point.y() / grain),
            Math.round(point.z() / grain)),
        cell -> numbers.size());
  }
}
