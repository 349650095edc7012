package org.shaftbench.mesh.internal.solid;

import java.util.ArrayList;
import java.util.List;

/**
 * A corner of elements, with the charts of the surfaces that it lies on. Told apart by identity.
 */
final class Vertex {
  final int number;
  final SpaceVector position;
  final List<Chart> charts = new ArrayList<>();

  Vertex(int number, SpaceVector position) {
    this.number = number;
    this.position = position;
  }
}
