package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.model.CalculationException;

/** The constrained Delaunay triangulation of a simple polygon, by cutting off ears and flipping. */
final class EarClipping {
  /** Three points whose angle has a sine under this count as lying on a line. */
  private static final double FLAT = 1e-10;

  private final Triangulation triangulation;
  private final List<Span> spans;
  private final List<Point> points = new ArrayList<>();
  private final int[] next;
  private final int[] previous;

  /** For the polygon's edge that starts at a vertex, the half-edge already cut off behind it. */
  private final int[] behind;

  private final Integer[] byX;
  private final int[] rankInX;

  private EarClipping(List<Span> spans) {
    int count = spans.size();
    this.spans = spans;
    spans.forEach(span -> points.add(span.at(0)));
    triangulation = new Triangulation(points);
    next = new int[count];
    previous = new int[count];
    behind = new int[count];
    byX = new Integer[count];
    rankInX = new int[count];
    Arrays.setAll(next, i -> (i + 1) % count);
    Arrays.setAll(previous, i -> (i + count - 1) % count);
    Arrays.fill(behind, Triangulation.NONE);
    Arrays.setAll(byX, i -> i);
    Arrays.sort(byX, Comparator.comparingDouble(i -> points.get(i).x()));
    for (int rank = 0; rank < count; rank++) {
      rankInX[byX[rank]] = rank;
    }
  }

  /** Takes the sides of a closed clockwise boundary; vertex i is the start of span i. */
  static Triangulation triangulate(List<Span> spans) {
    return new EarClipping(spans).run();
  }

  private Triangulation run() {
    int vertex = 0;
    int misses = 0;
    for (int left = points.size(); left > 3; ) {
      if (isEar(vertex)) {
        clip(vertex);
        // Skipping a vertex keeps the ears small, and with them the search for points inside.
        vertex = next[next[previous[vertex]]];
        left--;
        misses = 0;
      } else if (++misses > left) {
        throw new CalculationException(
            "The outline could not be meshed near x = "
                + (float) points.get(vertex).x()
                + " mm. Remove edges and gaps that are vanishingly small beside the diameter.");
      } else {
        vertex = next[vertex];
      }
    }
    int closing = next[vertex];
    attach(clip(vertex), closing);
    triangulation.makeDelaunay();
    return triangulation;
  }

  private boolean isEar(int b) {
    int a = previous[b];
    int c = next[b];
    if (side(a, c, b) <= 0) {
      return false;
    }
    double slack = FLAT * points.get(a).distance(points.get(c));
    int from = Math.min(rankInX[b], Math.min(rankInX[a], rankInX[c]));
    int to = Math.max(rankInX[b], Math.max(rankInX[a], rankInX[c]));
    double left = points.get(byX[from]).x() - slack;
    double right = points.get(byX[to]).x() + slack;
    while (from > 0 && points.get(byX[from - 1]).x() >= left) {
      from--;
    }
    for (int rank = from; rank < byX.length && points.get(byX[rank]).x() <= right; rank++) {
      int p = byX[rank];
      boolean other = p != a && p != b && p != c && next[p] != Triangulation.NONE;
      if (other && side(a, c, p) >= 0 && side(c, b, p) >= 0 && side(b, a, p) >= 0) {
        return false;
      }
    }
    return true;
  }

  /** 1 if p lies to the left of the line from a to b, −1 to the right, 0 on it. */
  private int side(int a, int b, int p) {
    Point toA = points.get(a).minus(points.get(p));
    Point toB = points.get(b).minus(points.get(p));
    double cross = toA.cross(toB);
    // The second term is the rounding of the coordinates themselves, which tiny sides feel.
    double rounding = 8 * Math.ulp(points.get(p).norm()) * (toA.norm() + toB.norm());
    return Math.abs(cross) <= FLAT * toA.norm() * toB.norm() + rounding ? 0 : cross > 0 ? 1 : -1;
  }

  /** Cuts off the ear at a vertex, and gives the half-edge of the cut. */
  private int clip(int b) {
    int a = previous[b];
    int c = next[b];
    int cut = triangulation.addTriangle(a, c, b);
    attach(cut + 1, b);
    attach(cut + 2, a);
    behind[a] = cut;
    next[a] = c;
    previous[c] = a;
    next[b] = Triangulation.NONE;
    return cut;
  }

  private void attach(int halfEdge, int polygonEdge) {
    int twin = behind[polygonEdge];
    triangulation.link(halfEdge, twin, twin == Triangulation.NONE ? spans.get(polygonEdge) : null);
  }
}
