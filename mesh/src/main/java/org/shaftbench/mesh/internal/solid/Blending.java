package org.shaftbench.mesh.internal.solid;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gordon and Hall's blending: an element's edges are straight in their charts, its faces are Coons
 * patches in theirs, and its inside follows the faces. Each face depends on its corners alone, so
 * neighbours fit.
 */
final class Blending {
  /** The degree of the polynomials that stand for the faces: an arc of 45° is off by 1e-8 radii. */
  private static final int DEGREE = 6;

  private static final int SIZE = DEGREE + 1;
  private static final double[] PLACES =
      IntStream.range(0, SIZE).mapToDouble(i -> (1 - Math.cos(Math.PI * i / DEGREE)) / 2).toArray();

  /** From values at the places to the coefficients of the line's shapes. */
  private static final double[][] FIT = fit();

  /** The terms that do not vanish on every face. */
  private static final int[] SHAPES =
      IntStream.range(0, SIZE * SIZE * SIZE)
          .mapToObj(n -> new int[] {n % SIZE, n / SIZE % SIZE, n / SIZE / SIZE})
          .filter(term -> term[0] < 2 || term[1] < 2 || term[2] < 2)
          .flatMapToInt(Arrays::stream)
          .toArray();

  private final Chart fallback;

  /** Takes the chart for corners that share none. */
  Blending(Chart fallback) {
    this.fallback = fallback;
  }

  /** The position in an element whose corner at (u, v, w) is number u + 2 v + 4 w. */
  CubeField position(List<Vertex> corners) {
    SpaceVector[][][] faces = new SpaceVector[6][][];
    for (int face = 0; face < 6; face++) {
      int[] own = Hexahedron.cornersOf(face);
      faces[face] =
          fitted(
              fitted(
                  face(
                      corners.get(own[0]),
                      corners.get(own[1]),
                      corners.get(own[2]),
                      corners.get(own[3]))));
    }
    double[] coefficients = new double[SHAPES.length];
    for (int term = 0; term < SHAPES.length; term += 3) {
      int axis = SHAPES[term] < 2 ? 0 : SHAPES[term + 1] < 2 ? 1 : 2;
      SpaceVector vector =
          faces[2 * axis + SHAPES[term + axis]][SHAPES[term + Hexahedron.firstAxis(2 * axis)]][
              SHAPES[term + Hexahedron.secondAxis(2 * axis)]];
      coefficients[term] = vector.x();
      coefficients[term + 1] = vector.y();
      coefficients[term + 2] = vector.z();
    }
    return new CubeField(SHAPES, coefficients);
  }

  private SpaceVector[][] face(Vertex a, Vertex b, Vertex c, Vertex d) {
    Chart chart = shared(List.of(a, b, c, d));
    SpaceVector[] bottom = edge(a, b, chart);
    SpaceVector[] top = edge(c, d, chart);
    SpaceVector[] left = edge(a, c, chart);
    SpaceVector[] right = edge(b, d, chart);
    SpaceVector[][] points = new SpaceVector[SIZE][SIZE];
    for (int j = 0; j < SIZE; j++) {
      SpaceVector leftBulge = left[j].minus(left[0].towards(left[DEGREE], PLACES[j]));
      SpaceVector rightBulge = right[j].minus(right[0].towards(right[DEGREE], PLACES[j]));
      for (int i = 0; i < SIZE; i++) {
        points[i][j] =
            chart.position(
                bottom[i]
                    .towards(top[i], PLACES[j])
                    .plus(leftBulge.towards(rightBulge, PLACES[i]), 1));
      }
    }
    return points;
  }

  /** An edge's points, in the coordinates of a face. */
  private SpaceVector[] edge(Vertex a, Vertex b, Chart face) {
    Chart chart = shared(List.of(a, b));
    SpaceVector start = chart.coordinates(a.position);
    SpaceVector end = chart.coordinates(b.position);
    SpaceVector[] points = new SpaceVector[SIZE];
    for (int i = 0; i < SIZE; i++) {
      SpaceVector place = start.towards(end, PLACES[i]);
      points[i] = chart.equals(face) ? place : face.coordinates(chart.position(place));
    }
    return points;
  }

  private Chart shared(List<Vertex> corners) {
    Chart best = null;
    for (Chart chart : corners.get(0).charts) {
      boolean better = best == null || chart.rank.compareTo(best.rank) < 0;
      for (Vertex corner : corners) {
        better &= corner.charts.contains(chart);
      }
      best = better ? chart : best;
    }
    return best == null ? fallback : best;
  }

  /** Fits along the first index, and swaps the two. */
  private static SpaceVector[][] fitted(SpaceVector[][] points) {
    SpaceVector[][] fitted = new SpaceVector[SIZE][SIZE];
    for (int j = 0; j < SIZE; j++) {
      for (int shape = 0; shape < SIZE; shape++) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (int i = 0; i < SIZE; i++) {
          x += FIT[shape][i] * points[i][j].x();
          y += FIT[shape][i] * points[i][j].y();
          z += FIT[shape][i] * points[i][j].z();
        }
        fitted[j][shape] = new SpaceVector(x, y, z);
      }
    }
    return fitted;
  }

  /** Inverts the shapes' values by Gauss and Jordan; with the ends first, no pivot is 0. */
  private static double[][] fit() {
    LineShapes shapes = new LineShapes(PLACES);
    double[][] rows = new double[SIZE][2 * SIZE];
    for (int row = 0; row < SIZE; row++) {
      int place = row == 0 ? 0 : row == 1 ? DEGREE : row - 1;
      System.arraycopy(shapes.values(place), 0, rows[row], 0, SIZE);
      rows[row][SIZE + place] = 1;
    }
    for (int pivot = 0; pivot < SIZE; pivot++) {
      double[] own = rows[pivot].clone();
      for (int row = 0; row < SIZE; row++) {
        double factor = (rows[row][pivot] - (row == pivot ? 1 : 0)) / own[pivot];
        for (int i = 0; i < own.length; i++) {
          rows[row][i] -= factor * own[i];
        }
      }
    }
    return Arrays.stream(rows)
        .map(row -> Arrays.copyOfRange(row, SIZE, 2 * SIZE))
        .toArray(double[][]::new);
  }
}
