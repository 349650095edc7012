package org.shaftbench.mesh.internal.triangle;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Span;

/**
 * A constrained Delaunay triangulation that takes new points, kept so by Lawson's flips. Half-edge
 * 3t + k is side k of triangle t; one on the boundary has a span in place of a twin.
 */
final class Triangulation {
  static final int NONE = -1;

  /** An edge is flipped only if its opposite angles pass 180° by this, so that ties are stable. */
  private static final double FLIP_MARGIN = 1e-7;

  private final List<Point> points;
  private final List<@Nullable Span> spans = new ArrayList<>();
  private final Deque<Integer> suspects = new ArrayDeque<>();
  private final Deque<Integer> changed = new ArrayDeque<>();
  private int[] origins = new int[384];
  private int[] twins = new int[384];

  Triangulation(List<Point> points) {
    this.points = new ArrayList<>(points);
  }

  static int next(int halfEdge) {
    return halfEdge % 3 == 2 ? halfEdge - 2 : halfEdge + 1;
  }

  static int previous(int halfEdge) {
    return halfEdge % 3 == 0 ? halfEdge + 2 : halfEdge - 1;
  }

  int triangleCount() {
    return spans.size() / 3;
  }

  int vertexCount() {
    return points.size();
  }

  /** The triangles stay as they are, and so need no longer be Delaunay's. */
  void move(int vertex, Point to) {
    points.set(vertex, to);
  }

  int vertex(int halfEdge) {
    return origins[halfEdge];
  }

  Point origin(int halfEdge) {
    return points.get(origins[halfEdge]);
  }

  int twin(int halfEdge) {
    return twins[halfEdge];
  }

  @Nullable Span span(int halfEdge) {
    return spans.get(halfEdge);
  }

  /** The first half-edges of the triangles made or changed since they were last taken from here. */
  Deque<Integer> changed() {
    return changed;
  }

  /** Adds an anticlockwise triangle, and gives its first half-edge. */
  int addTriangle(int a, int b, int c) {
    int first = spans.size();
    if (first == origins.length) {
      origins = Arrays.copyOf(origins, 2 * first);
      twins = Arrays.copyOf(twins, 2 * first);
    }
    origins[first] = a;
    origins[first + 1] = b;
    origins[first + 2] = c;
    for (int k = 0; k < 3; k++) {
      twins[first + k] = NONE;
      spans.add(null);
    }
    return first;
  }

  void link(int halfEdge, int twin, @Nullable Span span) {
    twins[halfEdge] = twin;
    spans.set(halfEdge, span);
    if (twin != NONE) {
      twins[twin] = halfEdge;
      spans.set(twin, null);
    }
  }

  void makeDelaunay() {
    for (int halfEdge = 0; halfEdge < spans.size(); halfEdge++) {
      suspects.add(halfEdge);
    }
    flipSuspects();
    changed.clear();
    for (int first = 0; first < spans.size(); first += 3) {
      changed.add(first);
    }
  }

  /** Adds a point that lies in the triangle of this half-edge, or on an inner side of it. */
  void insert(int ab, Point point) {
    int p = points.size();
    points.add(point);
    int bc = next(ab);
    int ca = previous(ab);
    int second = addTriangle(origins[bc], origins[ca], p);
    int third = addTriangle(origins[ca], origins[ab], p);
    link(second, twins[bc], spans.get(bc));
    link(third, twins[ca], spans.get(ca));
    origins[ca] = p;
    link(bc, second + 2, null);
    link(second + 1, third + 2, null);
    link(third + 1, ca, null);
    suspect(ab);
    suspect(second);
    suspect(third);
    flipSuspects();
  }

  /** Halves a boundary side on its curve; false if that would turn a triangle over. */
  boolean split(int ab, Span span) {
    Point middle = span.at(0.5);
    int bc = next(ab);
    int ca = previous(ab);
    Point apex = origin(ca).minus(middle);
    if (origin(bc).minus(middle).cross(apex) <= 0 || apex.cross(origin(ab).minus(middle)) <= 0) {
      return false;
    }
    int m = points.size();
    points.add(middle);
    int added = addTriangle(m, origins[bc], origins[ca]);
    link(added, NONE, span.cut(0, 0.5));
    link(added + 1, twins[bc], spans.get(bc));
    origins[bc] = m;
    link(ab, NONE, span.cut(0.5, 1));
    link(bc, added + 2, null);
    suspect(ca);
    suspect(added + 1);
    suspects.push(bc);
    flipSuspects();
    return true;
  }

  private void suspect(int halfEdge) {
    suspects.push(halfEdge);
    changed.add(halfEdge - halfEdge % 3);
  }

  /** Ends, since each flip lowers the triangulation's lifted volume by more than rounding. */
  private void flipSuspects() {
    while (!suspects.isEmpty()) {
      int ab = suspects.pop();
      if (twins[ab] != NONE && breaksDelaunay(ab)) {
        flip(ab);
      }
    }
  }

  private boolean breaksDelaunay(int ab) {
    Point c = origin(previous(ab));
    Point d = origin(previous(twins[ab]));
    Point ca = origin(ab).minus(c);
    Point cb = origin(next(ab)).minus(c);
    Point da = origin(ab).minus(d);
    Point db = origin(next(ab)).minus(d);
    // This is the sine of the sum of the angles at c and d, times four lengths.
    double sine = ca.cross(cb) * db.dot(da) + ca.dot(cb) * db.cross(da);
    return sine < 0
        && sine * sine
            > FLIP_MARGIN * FLIP_MARGIN * ca.dot(ca) * cb.dot(cb) * da.dot(da) * db.dot(db);
  }

  /** Turns triangles abc and bad into dbc and cad. */
  private void flip(int ab) {
    int ba = twins[ab];
    int ca = previous(ab);
    int db = previous(ba);
    int beyondCa = twins[ca];
    Span spanCa = spans.get(ca);
    origins[ab] = origins[db];
    origins[ba] = origins[ca];
    link(ab, twins[db], spans.get(db));
    link(ba, beyondCa, spanCa);
    link(ca, db, null);
    suspect(ab);
    suspect(ba);
    suspects.push(next(ab));
    suspects.push(next(ba));
  }

  Mesh toMesh() {
    int[] leaving = new int[points.size()];
    for (int halfEdge = 0; halfEdge < spans.size(); halfEdge++) {
      if (twins[halfEdge] == NONE) {
        leaving[origins[next(halfEdge)]] = halfEdge;
      }
    }
    List<BoundarySide> boundary = new ArrayList<>();
    int vertex = 0;
    do {
      int halfEdge = leaving[vertex];
      Span span = Objects.requireNonNull(spans.get(halfEdge));
      boundary.add(new BoundarySide(halfEdge / 3, halfEdge % 3, span));
      vertex = origins[halfEdge];
    } while (vertex != 0);
    return new Mesh(
        points, Arrays.copyOf(origins, spans.size()), Arrays.copyOf(twins, spans.size()), boundary);
  }
}
