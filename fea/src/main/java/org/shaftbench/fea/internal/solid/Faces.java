package org.shaftbench.fea.internal.solid;

import java.util.List;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.LineShapes;

/** Reads an element's fields on one of its faces. */
final class Faces {
  private static final List<LineShapes> ENDS = List.of(new LineShapes(0), new LineShapes(1));

  private Faces() {}

  /** The values on a grid, the face's first axis running fastest. */
  static CubeField.Value[] on(CubeField field, int side, LineShapes first, LineShapes second) {
    LineShapes end = ENDS.get(side % 2);
    return side < 2
        ? field.on(end, first, second)
        : side < 4 ? field.on(first, end, second) : field.on(first, second, end);
  }
}
