package org.shaftbench.mesh.internal.solid;

import java.util.Arrays;

/** A vector that is a polynomial over the unit cube: an element's position, or its displacement. */
public final class CubeField {
  /** The vector at a place, and its derivatives along the cube's three axes. */
  public record Value(SpaceVector at, SpaceVector du, SpaceVector dv, SpaceVector dw) {
    /** The derivative along axis 0, 1 or 2. */
    public SpaceVector slope(int axis) {
      return axis == 0 ? du : axis == 1 ? dv : dw;
    }

    /** The Jacobian determinant. */
    public double determinant() {
      return du.dot(dv.cross(dw));
    }

    /** The gradient in space of one of the cube's coordinates, if this is a position. */
    public SpaceVector gradient(int axis) {
      return slope((axis + 1) % 3).cross(slope((axis + 2) % 3)).times(1 / determinant());
    }
  }

  private final int[] shapes;
  private final double[] coefficients;
  private final int size;

  /**
   * Takes over both arrays, which hold three numbers for each term.
   *
   * @param shapes which of the {@link LineShapes} it has along each axis
   * @param coefficients the vector that multiplies their product
   */
  public CubeField(int[] shapes, double[] coefficients) {
    this.shapes = shapes;
    this.coefficients = coefficients;
    int highest = 0;
    for (int shape : shapes) {
      highest = Math.max(highest, shape);
    }
    size = highest + 1;
  }

  /** The value at one place. */
  public Value at(double u, double v, double w) {
    return on(new LineShapes(u), new LineShapes(v), new LineShapes(w))[0];
  }

  /** The values on a grid, u running fastest. The sums are taken one axis at a time. */
  public Value[] on(LineShapes us, LineShapes vs, LineShapes ws) {
    Value[] values = new Value[us.size() * vs.size() * ws.size()];
    double[] plane = new double[6 * size * size];
    double[] line = new double[9 * size];
    int count = 0;
    for (int k = 0; k < ws.size(); k++) {
      sumAlongW(ws.values(k), ws.slopes(k), plane);
      for (int j = 0; j < vs.size(); j++) {
        sumAlongV(plane, vs.values(j), vs.slopes(j), line);
        for (int i = 0; i < us.size(); i++) {
          double[] shape = us.values(i);
          values[count++] =
              new Value(
                  sum(line, 0, shape),
                  sum(line, 0, us.slopes(i)),
                  sum(line, 3, shape),
                  sum(line, 6, shape));
        }
      }
    }
    return values;
  }

  private void sumAlongW(double[] shape, double[] slope, double[] plane) {
    Arrays.fill(plane, 0);
    for (int term = 0; term < shapes.length; term += 3) {
      int at = 6 * (shapes[term] * size + shapes[term + 1]);
      double value = shape[shapes[term + 2]];
      double rate = slope[shapes[term + 2]];
      for (int c = 0; c < 3; c++) {
        plane[at + c] += value * coefficients[term + c];
        plane[at + 3 + c] += rate * coefficients[term + c];
      }
    }
  }

  private void sumAlongV(double[] plane, double[] shape, double[] slope, double[] line) {
    for (int i = 0; i < size; i++) {
      for (int c = 0; c < 3; c++) {
        double value = 0;
        double dv = 0;
        double dw = 0;
        for (int j = 0, at = 6 * i * size + c; j < size; j++, at += 6) {
          value += shape[j] * plane[at];
          dv += slope[j] * plane[at];
          dw += shape[j] * plane[at + 3];
        }
        line[9 * i + c] = value;
        line[9 * i + 3 + c] = dv;
        line[9 * i + 6 + c] = dw;
      }
    }
  }

  private SpaceVector sum(double[] line, int offset, double[] shape) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int i = 0, at = offset; i < size; i++, at += 9) {
      x += shape[i] * line[at];
      y += shape[i] * line[at + 1];
      z += shape[i] * line[at + 2];
    }
    return new SpaceVector(x, y, z);
  }
}
