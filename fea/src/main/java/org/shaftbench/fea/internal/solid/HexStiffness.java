package org.shaftbench.fea.internal.solid;

import java.util.Arrays;
import org.shaftbench.fea.internal.physics.Elasticity;
import org.shaftbench.mesh.internal.solid.CubeField;
import org.shaftbench.mesh.internal.solid.Hexahedron;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.CalculationException;

/** The stiffness matrix of a curved hexahedron, by Gauss's rule. */
final class HexStiffness {
  /** The points that one pass over the matrix takes in. */
  private static final int BATCH = 4;

  private HexStiffness() {}

  /** The lower triangle, in blocks of three rows and columns for each function. */
  static double[][] of(Hexahedron element, HexSpace.Functions functions, Elasticity steel) {
    int size = functions.shapes.length;
    double[][] matrix = new double[size][];
    for (int row = 0; row < size; row++) {
      matrix[row] = new double[row - row % 3 + 3];
    }
    GaussRule us = rule(functions, 0);
    GaussRule vs = rule(functions, 1);
    GaussRule ws = rule(functions, 2);
    CubeField.Value[] points = element.position().on(us.shapes, vs.shapes, ws.shapes);
    double[][] batch = new double[BATCH][size];
    for (int first = 0; first < points.length; first += BATCH) {
      for (int point = first; point < first + BATCH; point++) {
        if (point < points.length) {
          int i = point % us.weights.length;
          int j = point / us.weights.length % vs.weights.length;
          int k = point / us.weights.length / vs.weights.length;
          double[][] shapes = {
            us.shapes.values(i),
            vs.shapes.values(j),
            ws.shapes.values(k),
            us.shapes.slopes(i),
            vs.shapes.slopes(j),
            ws.shapes.slopes(k)
          };
          gradients(
              functions,
              shapes,
              points[point],
              us.weights[i] * vs.weights[j] * ws.weights[k],
              batch[point - first]);
        } else {
          Arrays.fill(batch[point - first], 0);
        }
      }
      addProducts(matrix, batch[0], batch[1], batch[2], batch[3]);
    }
    applyHooke(matrix, steel);
    return matrix;
  }

  private static GaussRule rule(HexSpace.Functions functions, int axis) {
    int degree = 0;
    for (int i = axis; i < functions.shapes.length; i += 3) {
      degree = Math.max(degree, functions.shapes[i]);
    }
    return GaussRule.of(degree + 1);
  }

  /**
   * Each function's gradient at a point, times the root of the volume that the point stands for.
   */
  private static void gradients(
      HexSpace.Functions functions,
      double[][] shapes,
      CubeField.Value point,
      double weight,
      double[] out) {
    double determinant = point.determinant();
    if (!(determinant > 0)) {
      throw new CalculationException(
          "An element of the 3D mesh is folded. Change the notch's dimensions a little, or use the tabulated factors.");
    }
    double scale = Math.sqrt(weight * determinant);
    SpaceVector a = point.gradient(0).times(scale);
    SpaceVector b = point.gradient(1).times(scale);
    SpaceVector c = point.gradient(2).times(scale);
    for (int f = 0, at = 0; at < out.length; f++, at += 3) {
      int i = functions.shapes[at];
      int j = functions.shapes[at + 1];
      int k = functions.shapes[at + 2];
      double du = functions.signs[f] * shapes[3][i] * shapes[1][j] * shapes[2][k];
      double dv = functions.signs[f] * shapes[0][i] * shapes[4][j] * shapes[2][k];
      double dw = functions.signs[f] * shapes[0][i] * shapes[1][j] * shapes[5][k];
      out[at] = du * a.x() + dv * b.x() + dw * c.x();
      out[at + 1] = du * a.y() + dv * b.y() + dw * c.y();
      out[at + 2] = du * a.z() + dv * b.z() + dw * c.z();
    }
  }

  private static void addProducts(
      double[][] matrix, double[] a, double[] b, double[] c, double[] d) {
    for (int i = 0; i < matrix.length; i++) {
      double[] row = matrix[i];
      double fa = a[i];
      double fb = b[i];
      double fc = c[i];
      double fd = d[i];
      for (int j = 0; j < row.length; j++) {
        row[j] += (fa * a[j] + fb * b[j]) + (fc * c[j] + fd * d[j]);
      }
    }
  }

  /** Turns each block M of products of gradients into λ M + μ Mᵀ + μ tr(M) I. */
  private static void applyHooke(double[][] matrix, Elasticity steel) {
    for (int i = 0; i < matrix.length; i += 3) {
      for (int j = 0; j <= i; j += 3) {
        double trace = matrix[i][j] + matrix[i + 1][j + 1] + matrix[i + 2][j + 2];
        for (int a = 0; a < 3; a++) {
          int b = (a + 1) % 3;
          double ab = matrix[i + a][j + b];
          double ba = matrix[i + b][j + a];
          matrix[i + a][j + b] = steel.lambda() * ab + steel.mu() * ba;
          matrix[i + b][j + a] = steel.lambda() * ba + steel.mu() * ab;
          matrix[i + a][j + a] =
              (steel.lambda() + steel.mu()) * matrix[i + a][j + a] + steel.mu() * trace;
        }
      }
    }
  }
}
