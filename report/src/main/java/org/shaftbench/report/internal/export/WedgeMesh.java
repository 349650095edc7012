package org.shaftbench.report.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.BoundarySide;
import org.shaftbench.mesh.internal.triangle.Lattice;
import org.shaftbench.mesh.internal.triangle.Mesh;
import org.shaftbench.report.internal.export.Revolution.Node;

/** A meridian mesh swept into 15-node wedges. Those that touch the axis are collapsed onto it. */
final class WedgeMesh {
  private final Mesh mesh;
  private final int sectors;
  private final Lattice lattice;
  private final Revolution revolution;
  private final List<int[]> wedges = new ArrayList<>();

  /** The number of sectors must be a multiple of 4. */
  WedgeMesh(Mesh mesh, int sectors) {
    this.mesh = mesh;
    this.sectors = sectors;
    this.lattice = Lattice.joined(mesh, 2, element -> true);
    this.revolution = new Revolution(lattice.points(), 2 * sectors);
    for (int sector = 0; sector < sectors; sector++) {
      for (int element = 0; element < mesh.elementCount(); element++) {
        wedges.add(wedge(element, 2 * sector));
      }
    }
  }

  List<Node> nodes() {
    return revolution.nodes();
  }

  /** Each wedge's nodes, in the order of a C3D15. */
  List<int[]> wedges() {
    return wedges;
  }

  /** The 8-node faces on a part of the boundary: four corners in turn, then the four middles. */
  List<int[]> faces(Predicate<Span> part) {
    List<int[]> faces = new ArrayList<>();
    for (BoundarySide side : mesh.boundary()) {
      if (!part.test(side.span())) {
        continue;
      }
      int first = lattice.onSide(side.element(), side.side(), 0);
      int middle = lattice.onSide(side.element(), side.side(), 1);
      int last = lattice.onSide(side.element(), side.side(), 2);
      int[] points = {first, last, last, first, middle, last, middle, first};
      int[] planes = {0, 0, 2, 2, 0, 1, 2, 1};
      for (int sector = 0; sector < sectors; sector++) {
        int base = 2 * sector;
        faces.add(
            IntStream.range(0, 8).map(k -> revolution.node(points[k], base + planes[k])).toArray());
      }
    }
    return faces;
  }

  /** The nodes on a part of the boundary, in rising order. */
  int[] nodesOn(Predicate<Span> part) {
    return faces(part).stream().flatMapToInt(IntStream::of).distinct().sorted().toArray();
  }

  /** The node on the rim of a boundary, so many quarter turns from +Y. */
  int rim(String boundary, int quarters) {
    Node outermost =
        IntStream.of(nodesOn(span -> span.boundary().equals(boundary)))
            .mapToObj(nodes()::get)
            .max(Comparator.comparingDouble(Node::r))
            .orElseThrow();
    return revolution.node(outermost.point(), quarters * sectors / 2);
  }

  private int[] wedge(int element, int plane) {
    int[] nodes = new int[15];
    for (int side = 0; side < 3; side++) {
      int corner = lattice.onSide(element, side, 0);
      int middle = lattice.onSide(element, side, 1);
      nodes[side] = revolution.node(corner, plane);
      nodes[3 + side] = revolution.node(corner, plane + 2);
      nodes[6 + side] = revolution.node(middle, plane);
      nodes[9 + side] = revolution.node(middle, plane + 2);
      nodes[12 + side] = revolution.node(corner, plane + 1);
    }
    return nodes;
  }
}
