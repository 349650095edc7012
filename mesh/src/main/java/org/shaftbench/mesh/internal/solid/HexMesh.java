package org.shaftbench.mesh.internal.solid;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shaftbench.model.internal.Section;

/**
 * The part of a notched shaft on the positive side of its mirrors.
 *
 * @param end the x of the face that takes the loads
 */
public record HexMesh(
    List<SpaceVector> vertices,
    List<Hexahedron> elements,
    List<Mirror> mirrors,
    Section section,
    double end) {
  /** Points closer than this share of the diameter are one. */
  static final double SAME_PLACE = 1e-9;

  /** One of the six faces of an element. */
  public record Face(int element, int side) {}

  /** Whether a vertex has this coordinate along an axis. */
  public boolean liesAt(int vertex, int axis, double coordinate) {
    return Math.abs(vertices.get(vertex).get(axis) - coordinate) < SAME_PLACE * section.diameter();
  }

  /** The faces that take the loads. */
  public List<Face> endFaces() {
    return boundary().stream().filter(face -> liesAt(face, 0, end)).toList();
  }

  /** The faces of the steel's surface: all that lie neither on a mirror nor at the end. */
  public List<Face> freeFaces() {
    return boundary().stream()
        .filter(
            face ->
                !liesAt(face, 0, end)
                    && mirrors.stream().noneMatch(mirror -> liesAt(face, mirror.axis(), 0)))
        .toList();
  }

  private boolean liesAt(Face face, int axis, double coordinate) {
    return corners(face).stream().allMatch(vertex -> liesAt(vertex, axis, coordinate));
  }

  private Collection<Face> boundary() {
    Map<Set<Integer>, Face> unpaired = new LinkedHashMap<>();
    for (int element = 0; element < elements.size(); element++) {
      for (int side = 0; side < 6; side++) {
        Face face = new Face(element, side);
        Set<Integer> corners = corners(face);
        if (unpaired.remove(corners) == null) {
          unpaired.put(corners, face);
        }
      }
    }
    return unpaired.values();
  }

  private Set<Integer> corners(Face face) {
    Set<Integer> corners = new HashSet<>();
    for (int corner : Hexahedron.cornersOf(face.side)) {
      corners.add(elements.get(face.element).corners().get(corner));
    }
    return corners;
  }
}
