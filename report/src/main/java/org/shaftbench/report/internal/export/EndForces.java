package org.shaftbench.report.internal.export;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.shaftbench.model.Load;
import org.shaftbench.report.internal.export.Revolution.Node;

/** The nodal forces that do the same work as the stresses of beam theory on an end face. */
final class EndForces {
  private static final double[] GAUSS_POINTS = {-Math.sqrt(0.6), 0, Math.sqrt(0.6)};
  private static final double[] GAUSS_WEIGHTS = {5.0 / 9, 8.0 / 9, 5.0 / 9};

  /** Where the nodes of an 8-node face lie in its own coordinates. */
  private static final int[] XI = {-1, 1, 1, -1, 0, 1, 0, -1};

  private static final int[] ETA = {-1, -1, 1, 1, -1, 0, 1, 0};

  private EndForces() {}

  /** The X, Y and Z force on each node, in N, whose resultant is the given one in N or N·mm. */
  static SortedMap<Integer, double[]> of(
      List<Node> nodes, List<int[]> faces, Load load, double resultant) {
    SortedMap<Integer, double[]> forces = new TreeMap<>();
    double sum = 0;
    for (int[] face : faces) {
      for (int point = 0; point < 9; point++) {
        double[][] shapes = shapes(GAUSS_POINTS[point / 3], GAUSS_POINTS[point % 3]);
        double[] y = new double[3];
        double[] z = new double[3];
        for (int k = 0; k < 8; k++) {
          for (int by = 0; by < 3; by++) {
            y[by] += shapes[k][by] * nodes.get(face[k]).y();
            z[by] += shapes[k][by] * nodes.get(face[k]).z();
          }
        }
        double area =
            GAUSS_WEIGHTS[point / 3]
                * GAUSS_WEIGHTS[point % 3]
                * Math.abs(y[1] * z[2] - y[2] * z[1]);
        double[] traction = traction(load, y[0], z[0]);
        for (int axis = 0; axis < 3; axis++) {
          // Each traction is also the lever that turns it into its own resultant.
          sum += area * traction[axis] * traction[axis];
          for (int k = 0; k < 8; k++) {
            forces.computeIfAbsent(face[k], node -> new double[3])[axis] +=
                area * shapes[k][0] * traction[axis];
          }
        }
      }
    }
    for (double[] force : forces.values()) {
      for (int axis = 0; axis < 3; axis++) {
        force[axis] *= resultant / sum;
      }
    }
    return forces;
  }

  private static double[] traction(Load load, double y, double z) {
    return switch (load) {
      case AXIAL -> new double[] {1, 0, 0};
      case BENDING -> new double[] {y, 0, 0};
      case TORSION -> new double[] {0, -z, y};
    };
  }

  /** Each node's serendipity shape function, and its derivatives by ξ and by η. */
  private static double[][] shapes(double xi, double eta) {
    double[][] shapes = new double[8][];
    for (int k = 0; k < 8; k++) {
      double a = 1 + XI[k] * xi;
      double b = 1 + ETA[k] * eta;
      if (XI[k] == 0) {
        shapes[k] = new double[] {(1 - xi * xi) * b / 2, -xi * b, (1 - xi * xi) * ETA[k] / 2};
      } else if (ETA[k] == 0) {
        shapes[k] = new double[] {a * (1 - eta * eta) / 2, XI[k] * (1 - eta * eta) / 2, -eta * a};
      } else {
        double c = a + b - 3;
        shapes[k] = new double[] {a * b * c / 4, XI[k] * b * (a + c) / 4, ETA[k] * a * (b + c) / 4};
      }
    }
    return shapes;
  }
}
