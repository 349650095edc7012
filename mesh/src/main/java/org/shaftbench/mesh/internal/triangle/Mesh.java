package org.shaftbench.mesh.internal.triangle;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;

/**
 * Triangles that fill the meridian. An element's corners run anticlockwise and lie at (u, v) = (0,
 * 0), (1, 0) and (0, 1); its side k runs from corner k to the next. Sides on the surface follow the
 * exact curves.
 */
public final class Mesh {
  private static final int NEWTON_STEPS = 12;
  private static final int LONGEST_WALK = 100;

  /** How far outside an element, in its own coordinates, a point still counts as inside. */
  private static final double INSIDE = 1e-7;

  /** No side leaves its chord by this share of its length. */
  private static final double BULGE = 0.2;

  private final List<Point> vertices;
  private final int[] corners;
  private final int[] twins;
  private final List<BoundarySide> boundary;
  private final @Nullable BoundarySide[] bent;

  /** A place in an element. */
  public record Place(int element, double u, double v) {}

  /** The map from an element's (u, v) at one place: the point, and its derivatives. */
  public record Mapping(Point point, Point byU, Point byV) {
    /** The ratio of areas, positive in a valid element. */
    public double jacobian() {
      return byU.cross(byV);
    }
  }

  Mesh(List<Point> vertices, int[] corners, int[] twins, List<BoundarySide> boundary) {
    this.twins = twins;
    this.vertices = List.copyOf(vertices);
    this.corners = corners;
    this.boundary = List.copyOf(boundary);
    this.bent = new BoundarySide[corners.length];
    for (BoundarySide side : boundary) {
      if (!(side.span().curve() instanceof Line)) {
        bent[3 * side.element() + side.side()] = side;
      }
    }
  }

  /** The corners of all elements. */
  public List<Point> vertices() {
    return vertices;
  }

  /** The number of elements. */
  public int elementCount() {
    return corners.length / 3;
  }

  /** The vertex at an element's corner, counted modulo 3. */
  public int corner(int element, int corner) {
    return corners[3 * element + corner % 3];
  }

  /** The neighbour's side across this one, as 3 × element + side; negative on the boundary. */
  public int twin(int element, int side) {
    return twins[3 * element + side];
  }

  /** The sides on the boundary, in the order of the region's loop. */
  public List<BoundarySide> boundary() {
    return boundary;
  }

  /** Whether a side of the element is curved. */
  public boolean curved(int element) {
    return bent[3 * element] != null
        || bent[3 * element + 1] != null
        || bent[3 * element + 2] != null;
  }

  /** The point at (u, v) of an element, where u, v ≥ 0 and u + v ≤ 1. */
  public Point position(int element, double u, double v) {
    return mapping(element, u, v).point();
  }

  /** The straight triangle's map, plus each curved side's bulge blended to 0 at the others. */
  public Mapping mapping(int element, double u, double v) {
    Point origin = vertices.get(corner(element, 0));
    Point byU = vertices.get(corner(element, 1)).minus(origin);
    Point byV = vertices.get(corner(element, 2)).minus(origin);
    Mapping mapping = new Mapping(origin.plus(byU, u).plus(byV, v), byU, byV);
    for (int side = 0; side < 3; side++) {
      BoundarySide curved = bent[3 * element + side];
      if (curved != null) {
        mapping = curved.blend(mapping, u, v);
      }
    }
    return mapping;
  }

  /** The element that holds a point, and the place in it. */
  public Optional<Place> locate(Point point) {
    return locate(point, 0);
  }

  /** The same, trying a likely element first. */
  public Optional<Place> locate(Point point, int likely) {
    for (int i = 0; i < elementCount(); i++) {
      int element = (likely + i) % elementCount();
      Place place = near(element, point) ? invert(element, point) : null;
      if (place != null) {
        return Optional.of(place);
      }
    }
    return Optional.empty();
  }

  /** The same for a point close to an element, by a walk that never crosses a gap. */
  public Optional<Place> walk(Point point, int from) {
    int element = from;
    for (int step = 0; step < LONGEST_WALK; step++) {
      int next = element;
      for (int side = 0; side < 3; side++) {
        Point start = vertices.get(corner(element, side));
        Point chord = vertices.get(corner(element, side + 1)).minus(start);
        if (twin(element, side) >= 0
            && chord.cross(point.minus(start)) < -INSIDE / 100 * chord.dot(chord)) {
          next = twin(element, side) / 3;
        }
      }
      if (next == element) {
        return Optional.ofNullable(invert(element, point));
      }
      element = next;
    }
    return Optional.empty();
  }

  /** Whether the point lies in the straight triangle, grown by more than a curved side bulges. */
  private boolean near(int element, Point point) {
    for (int side = 0; side < 3; side++) {
      Point from = vertices.get(corner(element, side));
      Point chord = vertices.get(corner(element, side + 1)).minus(from);
      if (chord.cross(point.minus(from)) < -BULGE * chord.dot(chord)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Place invert(int element, Point point) {
    double u = 1.0 / 3;
    double v = 1.0 / 3;
    for (int step = curved(element) ? NEWTON_STEPS : 1; step > 0; step--) {
      Mapping mapping = mapping(element, u, v);
      Point miss = point.minus(mapping.point());
      u += miss.cross(mapping.byV()) / mapping.jacobian();
      v += mapping.byU().cross(miss) / mapping.jacobian();
      if (!(Math.min(1 - u - v, Math.min(u, v)) > -0.5)) {
        return null;
      }
    }
    return Math.min(1 - u - v, Math.min(u, v)) >= -INSIDE ? new Place(element, u, v) : null;
  }
}
