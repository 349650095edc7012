package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.linear.ElementSystem;
import org.shaftbench.fea.internal.linear.FrontalSolver;
import org.shaftbench.fea.internal.linear.Schedule;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.HexMesh;
import org.shaftbench.mesh.internal.solid.Hexahedron;
import org.shaftbench.mesh.internal.solid.Mirror;
import org.shaftbench.mesh.internal.solid.SpaceVector;

/**
 * The equations of one load at one order. A symmetric mirror holds the displacement normal to it,
 * and an antisymmetric one the other two; what is held gets no unknown.
 */
final class SolidSystem implements ElementSystem {
  private final HexSpace space;
  private final List<double[][]> matrices;
  private final UnitLoad load;
  private final HexMesh mesh;

  /** For each node, a bit for each direction in which it may move. */
  private final int[] free;

  private final int[] first;

  /** Takes the matrices of a space, whose order may be above the one to be solved. */
  SolidSystem(HexSpace space, List<double[][]> matrices, int order, UnitLoad load) {
    this.space = space;
    this.matrices = matrices;
    this.load = load;
    HexNodes nodes = space.nodes;
    mesh = nodes.mesh;
    free = new int[nodes.count()];
    first = new int[free.length + 1];
    for (int node = 0; node < free.length; node++) {
      free[node] = 0b111 & ~pinned(node);
      for (Mirror mirror : mesh.mirrors()) {
        if (nodes.liesAt(node, mirror.axis(), 0)) {
          free[node] &= load.parity(mirror) > 0 ? ~(1 << mirror.axis()) : 1 << mirror.axis();
        }
      }
      first[node + 1] =
          first[node] + HexSpace.count(nodes, node, order) * Integer.bitCount(free[node]);
    }
  }

  /** The rigid motions that the mirrors leave are held at the top and bottom of the end face. */
  private int pinned(int node) {
    HexNodes nodes = space.nodes;
    if (nodes.dimension(node) > 0 || !nodes.liesAt(node, 0, mesh.end())) {
      return 0;
    }
    boolean top = nodes.liesAt(node, 1, mesh.section().diameter() / 2);
    boolean bottom = nodes.liesAt(node, 1, -mesh.section().diameter() / 2);
    boolean whole = !mesh.mirrors().contains(Mirror.Y);
    return switch (load) {
      case AXIAL -> top && whole ? 0b010 : 0;
      case BENDING_Y -> top ? 0b010 : 0;
      case BENDING_Z -> top || bottom ? 0b100 : 0;
      case TORSION -> top && whole ? 0b100 : 0;
    };
  }

  int unknowns() {
    return first[free.length];
  }

  /** Whether another load is held in the same way. */
  boolean sharesSupports(SolidSystem other) {
    return Arrays.equals(free, other.free);
  }

  /**
   * Each element's displacement for a Young's modulus of 1, under this load and those that share
   * its supports.
   */
  Map<UnitLoad, List<CubeField>> solve(List<SolidSystem> others, long budget, Cores cores) {
    Schedule schedule =
        new Schedule(
            space.nodes.tree.fronts(),
            front ->
                FrontalSolver.factorBytes(
                    unknownCount(front.nodes, front.kept),
                    unknownCount(front.nodes, front.nodes.length)),
            budget);
    List<double[]> further = others.stream().map(SolidSystem::forces).toList();
    Map<UnitLoad, List<CubeField>> solved = new EnumMap<>(UnitLoad.class);
    solved.put(load, displacements(FrontalSolver.solve(this, further, schedule, cores)));
    for (int i = 0; i < others.size(); i++) {
      solved.put(others.get(i).load, displacements(further.get(i)));
    }
    return solved;
  }

  private List<CubeField> displacements(double[] values) {
    List<CubeField> displacements = new ArrayList<>();
    for (int element = 0; element < matrices.size(); element++) {
      HexSpace.Functions functions = space.of(element);
      double[] coefficients = new double[functions.shapes.length];
      for (int i = 0; i < coefficients.length; i++) {
        int unknown = unknown(functions, i);
        coefficients[i] = unknown < 0 ? 0 : functions.signs[i / 3] * values[unknown];
      }
      displacements.add(new CubeField(functions.shapes, coefficients));
    }
    return displacements;
  }

  /** The unknown of a row of an element's matrix, or −1 if it has none. */
  private int unknown(HexSpace.Functions functions, int row) {
    int node = functions.nodes[row / 3];
    int direction = 1 << (row % 3);
    int unknown =
        first[node]
            + functions.modes[row / 3] * Integer.bitCount(free[node])
            + Integer.bitCount(free[node] & (direction - 1));
    return (free[node] & direction) != 0 && unknown < first[node + 1] ? unknown : -1;
  }

  @Override
  public int firstUnknown(int node) {
    return first[node];
  }

  @Override
  public void stiffness(int element, int[] nodes, double[][] rows) {
    HexSpace.Functions functions = space.of(element);
    double[][] matrix = matrices.get(element);
    int[] taken = new int[matrix.length + 1];
    for (int row = 0, count = 0; row < matrix.length; row++) {
      if (unknown(functions, row) >= 0) {
        taken[++count] = row;
        double[] from = matrix[row];
        double[] to = rows[count];
        for (int j = 1; j <= count; j++) {
          to[j] = from[taken[j]];
        }
      }
    }
  }

  @Override
  public double[] forces() {
    double[] forces = new double[unknowns()];
    GaussRule rule = GaussRule.of(space.order + 2);
    int size = rule.weights.length;
    for (HexMesh.Face face : mesh.endFaces()) {
      HexSpace.Functions functions = space.of(face.element());
      int a = Hexahedron.firstAxis(face.side());
      int b = Hexahedron.secondAxis(face.side());
      CubeField.Value[] points =
          Faces.on(
              mesh.elements().get(face.element()).position(),
              face.side(),
              rule.shapes,
              rule.shapes);
      for (int point = 0; point < points.length; point++) {
        double area =
            rule.weights[point % size]
                * rule.weights[point / size]
                * points[point].slope(a).cross(points[point].slope(b)).norm();
        SpaceVector force =
            load.traction(points[point].at(), mesh.section().diameter() / 2).times(area);
        for (int row = 0; row < functions.shapes.length; row++) {
          int at = row - row % 3;
          if (functions.shapes[at + face.side() / 2] == face.side() % 2
              && unknown(functions, row) >= 0) {
            forces[unknown(functions, row)] +=
                force.get(row % 3)
                    * functions.signs[row / 3]
                    * rule.shapes.values(point % size)[functions.shapes[at + a]]
                    * rule.shapes.values(point / size)[functions.shapes[at + b]];
          }
        }
      }
    }
    return forces;
  }

  @Override
  public boolean held(int unknown) {
    return false;
  }
}
