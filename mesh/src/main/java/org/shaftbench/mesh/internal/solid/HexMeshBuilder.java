package org.shaftbench.mesh.internal.solid;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.shaftbench.model.internal.Section;

/** Collects blocks of elements, which join wherever their vertices coincide. */
final class HexMeshBuilder {
  /** The vertices of a block. */
  interface Block {
    Vertex at(int i, int j, int k);
  }

  /** Where a vertex has come to after some layers, from 1 on. */
  interface Extrusion {
    Vertex at(Vertex start, int layer);
  }

  private record Cell(List<Vertex> corners, boolean hot) {}

  private final Section section;
  private final Chart outside = Chart.cylindrical(Chart.Rank.CYLINDER);
  private final Chart inside = Chart.cylindrical(Chart.Rank.CYLINDER);
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<Cell> cells = new ArrayList<>();

  HexMeshBuilder(Section section) {
    this.section = section;
  }

  /** The vertex at a point. One on the shaft's surface or in its bore gets that chart unasked. */
  Vertex vertex(SpaceVector point, Chart... charts) {
    Vertex vertex = find(point);
    for (Chart chart : charts) {
      if (!vertex.charts.contains(chart)) {
        vertex.charts.add(chart);
      }
    }
    return vertex;
  }

  private Vertex find(SpaceVector point) {
    for (Vertex vertex : vertices) {
      if (same(vertex.position.x(), point.x()) && same(vertex.position.minus(point).norm(), 0)) {
        return vertex;
      }
    }
    Vertex vertex = new Vertex(vertices.size(), point);
    vertices.add(vertex);
    if (same(point.radius(), section.diameter() / 2)) {
      vertex.charts.add(outside);
    } else if (section.bore() > 0 && same(point.radius(), section.bore() / 2)) {
      vertex.charts.add(inside);
    }
    return vertex;
  }

  boolean same(double a, double b) {
    return Math.abs(a - b) < HexMesh.SAME_PLACE * section.diameter();
  }

  /** Adds a block of so many elements along each index. */
  void block(int is, int js, int ks, boolean hot, Block block) {
    for (int cell = 0; cell < is * js * ks; cell++) {
      List<Vertex> corners = new ArrayList<>();
      for (int corner = 0; corner < 8; corner++) {
        corners.add(
            block.at(
                cell % is + corner % 2,
                cell / is % js + corner / 2 % 2,
                cell / is / js + corner / 4));
      }
      cells.add(new Cell(corners, hot));
    }
  }

  /** Grows layers of elements on every face whose corners all pass the test. */
  void extrude(Predicate<Vertex> test, int layers, Extrusion extrusion) {
    for (Cell cell : List.copyOf(cells)) {
      for (int face = 0; face < 6; face++) {
        List<Vertex> base = new ArrayList<>();
        for (int corner : Hexahedron.cornersOf(face)) {
          base.add(cell.corners.get(corner));
        }
        if (base.stream().allMatch(test)) {
          extrude(base, layers, extrusion);
        }
      }
    }
  }

  private void extrude(List<Vertex> base, int layers, Extrusion extrusion) {
    List<Vertex> corners = new ArrayList<>(base);
    for (int layer = 1; layer <= layers; layer++) {
      for (Vertex start : base) {
        corners.add(extrusion.at(start, layer));
      }
      cells.add(new Cell(List.copyOf(corners.subList(4 * layer - 4, 4 * layer + 4)), false));
    }
  }

  /**
   * Continues the section at an x as a plain shaft, until the notch is not felt, and ends the mesh.
   *
   * @param first the length of the first layer
   */
  HexMesh finish(double front, double first, List<Mirror> mirrors) {
    double radius = section.diameter() / 2;
    // A thin tube carries an oval distortion far along.
    double length =
        2.5 * radius * Math.sqrt(section.diameter() / (section.diameter() - section.bore()));
    double[] stations = Grading.fractions(first, length, 6);
    extrude(
        vertex -> same(vertex.position.x(), front),
        stations.length - 1,
        (start, layer) ->
            vertex(
                start.position.plus(new SpaceVector(length, 0, 0), stations[layer]),
                start.charts.toArray(Chart[]::new)));
    Blending blending =
        new Blending(
            section.bore() > 0
                ? Chart.cylindrical(Chart.Rank.GUIDE)
                : Chart.cartesian(Chart.Rank.GUIDE));
    return new HexMesh(
        vertices.stream().map(vertex -> vertex.position).toList(),
        cells.stream().map(cell -> element(cell, blending)).toList(),
        mirrors,
        section,
        front + length);
  }

  private static Hexahedron element(Cell cell, Blending blending) {
    List<Vertex> corners = new ArrayList<>(cell.corners);
    SpaceVector[] axes = new SpaceVector[3];
    for (int axis = 0; axis < 3; axis++) {
      axes[axis] = new SpaceVector(0, 0, 0);
      for (int corner = 0; corner < 8; corner++) {
        axes[axis] = axes[axis].plus(corners.get(corner).position, (corner >> axis) % 2 - 0.5);
      }
    }
    if (axes[0].dot(axes[1].cross(axes[2])) < 0) {
      Collections.rotate(corners, 4);
    }
    return new Hexahedron(
        corners.stream().map(vertex -> vertex.number).toList(),
        blending.position(corners),
        cell.hot);
  }
}
