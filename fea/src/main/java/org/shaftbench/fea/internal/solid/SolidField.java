package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.LineShapes;
import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/** The solution in the whole shaft, its mirrored parts included. Safe for many threads. */
public final class SolidField {
  /**
   * A point, with the solution for nominal stresses of 1.
   *
   * @param displacement in mm, for a Young's modulus of 1
   */
  public record Node(
      SpaceVector position,
      PerUnitLoad<SolidStress> stress,
      PerUnitLoad<SpaceVector> displacement) {
    /** The stress under a mix of nominal stresses. */
    public SolidStress stress(PerUnitLoad<Double> nominal) {
      SolidStress sum = SolidStress.ZERO;
      for (UnitLoad load : UnitLoad.values()) {
        sum = sum.plus(stress.get(load), nominal.get(load));
      }
      return sum;
    }

    private Node mirrored(Mirror mirror) {
      return new Node(
          mirror.reflect(position),
          PerUnitLoad.of(
              load ->
                  SolidStress.ZERO.plus(stress.get(load).mirrored(mirror), load.parity(mirror))),
          PerUnitLoad.of(
              load -> mirror.reflect(displacement.get(load)).times(load.parity(mirror))));
    }
  }

  /** Flat cells, each being the numbers of its nodes. */
  public record Cells(List<Node> nodes, List<int[]> cells) {}

  private final Displacements solution;

  SolidField(Displacements solution) {
    this.solution = solution;
  }

  /** The part that was meshed. */
  public HexMesh mesh() {
    return solution.mesh();
  }

  /**
   * The closed surface as triangles, anticlockwise from outside. The faces of elements share no
   * nodes, so edges stay sharp.
   *
   * @param parts into how many each side of an element is divided
   */
  public Cells surface(int parts) {
    LineShapes lattice = LineShapes.evenly(parts);
    Cells cells = new Cells(new ArrayList<>(), new ArrayList<>());
    for (HexMesh.Face face : mesh().freeFaces()) {
      List<Node> inside = nodes(face, lattice);
      List<Displacements.Sample> samples = solution.on(face, lattice, lattice);
      addTriangles(cells, face, parts);
      for (int i = 0; i < samples.size(); i++) {
        SurfaceFrame frame = samples.get(i).frame();
        cells.nodes.add(
            new Node(
                inside.get(i).position,
                samples.get(i).stress().map(stress -> SolidStress.of(stress, frame)),
                inside.get(i).displacement));
      }
    }
    for (HexMesh.Face face : mesh().endFaces()) {
      addTriangles(cells, face, parts);
      cells.nodes.addAll(nodes(face, lattice));
    }
    return mirrored(cells, new int[] {0, 2, 1});
  }

  /**
   * The steel as hexahedra of eight nodes in VTK's order, its cell type 12. Stresses are averaged
   * where elements meet, and on the surface are less exact than the factors.
   *
   * @param parts into how many each side of an element is divided
   */
  public Cells volume(int parts) {
    LineShapes lattice = LineShapes.evenly(parts);
    Cells cells = new Cells(new ArrayList<>(), new ArrayList<>());
    int row = parts + 1;
    int layer = row * row;
    for (int element = 0; element < mesh().elements().size(); element++) {
      for (int cell = 0; cell < parts * parts * parts; cell++) {
        int low =
            cells.nodes.size()
                + cell % parts
                + cell / parts % parts * row
                + cell / parts / parts * layer;
        int high = low + layer;
        cells.cells.add(
            new int[] {
              low, low + 1, low + row + 1, low + row, high, high + 1, high + row + 1, high + row
            });
      }
      cells.nodes.addAll(nodes(element, field -> field.on(lattice, lattice, lattice)));
    }
    return welded(mirrored(cells, new int[] {4, 5, 6, 7, 0, 1, 2, 3}));
  }

  private List<Node> nodes(HexMesh.Face face, LineShapes lattice) {
    return nodes(face.element(), field -> Faces.on(field, face.side(), lattice, lattice));
  }

  private List<Node> nodes(int element, Function<CubeField, CubeField.Value[]> grid) {
    CubeField.Value[] positions = grid.apply(solution.position(element));
    PerUnitLoad<CubeField.Value[]> moves =
        solution.fields().map(field -> grid.apply(field.get(element)));
    return IntStream.range(0, positions.length)
        .mapToObj(
            i ->
                new Node(
                    positions[i].at(),
                    moves.map(move -> SolidStress.of(positions[i], move[i], solution.steel())),
                    moves.map(move -> move[i].at())))
        .toList();
  }

  /** Adds the triangles of a face whose nodes come next. */
  private static void addTriangles(Cells cells, HexMesh.Face face, int parts) {
    // The first axis times the second points along u, against v, and along w.
    boolean outward = (face.side() % 2 == 1) == (face.side() / 2 != 1);
    int right = outward ? 1 : parts + 1;
    int up = outward ? parts + 1 : 1;
    for (int cell = 0; cell < parts * parts; cell++) {
      int low = cells.nodes.size() + cell % parts + cell / parts * (parts + 1);
      cells.cells.add(new int[] {low, low + right, low + right + up});
      cells.cells.add(new int[] {low, low + right + up, low + up});
    }
  }

  /**
   * Adds the mirror images, whose corners come in another order so that they are not inside out.
   */
  private Cells mirrored(Cells cells, int[] order) {
    for (Mirror mirror : mesh().mirrors()) {
      int offset = cells.nodes.size();
      cells.nodes.addAll(cells.nodes.stream().map(node -> node.mirrored(mirror)).toList());
      cells.cells.addAll(
          cells.cells.stream()
              .map(cell -> Arrays.stream(order).map(corner -> offset + cell[corner]).toArray())
              .toList());
    }
    return cells;
  }

  private Cells welded(Cells loose) {
    PlaceNumbers places = new PlaceNumbers(mesh());
    int[] numbers = loose.nodes.stream().mapToInt(node -> places.of(node.position)).toArray();
    int[] counts = new int[numbers.length];
    List<Node> nodes = new ArrayList<>();
    for (int i = 0; i < numbers.length; i++) {
      Node node = loose.nodes.get(i);
      double share = 1.0 / ++counts[numbers[i]];
      if (numbers[i] == nodes.size()) {
        nodes.add(node);
      } else {
        PerUnitLoad<SolidStress> mean = nodes.get(numbers[i]).stress;
        nodes.set(
            numbers[i],
            new Node(
                node.position,
                PerUnitLoad.of(
                    load ->
                        mean.get(load).plus(node.stress.get(load).plus(mean.get(load), -1), share)),
                node.displacement));
      }
    }
    return new Cells(
        nodes,
        loose.cells.stream()
            .map(cell -> Arrays.stream(cell).map(node -> numbers[node]).toArray())
            .toList());
  }
}
