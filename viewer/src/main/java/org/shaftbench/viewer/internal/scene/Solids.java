package org.shaftbench.viewer.internal.scene;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Simple bodies of one colour. Angles are in radians about the x axis, from +y towards +z. */
public record Solids(SceneBuilder scene, PartColour colour) {
  private static final double FACET = Math.PI / 18;
  private static final int CONE_SIDES = 12;

  /** The unit vector away from the axis at an angle. */
  public static Vector3d radial(double angle) {
    return new Vector3d(0, Math.cos(angle), Math.sin(angle));
  }

  /** A ring about a centre, from one angle to another, with its edges drawn. */
  public void ring(
      Vector3dc centre, double width, double inner, double outer, double from, double to) {
    Vector3dc left = new Vector3d(centre).sub(width / 2, 0, 0);
    sleeve(List.of(left, new Vector3d(centre).add(width / 2, 0, 0)), inner, outer, from, to);
  }

  /** The same along an axis that may bend, from left to right. */
  public void sleeve(List<Vector3dc> axis, double inner, double outer, double from, double to) {
    int facets = (int) Math.ceil((to - from) / FACET);
    for (int i = 0; i < facets; i++) {
      Vector3d one = radial(from + (to - from) * i / facets);
      Vector3d next = radial(from + (to - from) * (i + 1) / facets);
      Vector3d out = new Vector3d(one).add(next).normalize();
      strip(axis, out, new Vector3d(one).mul(outer), new Vector3d(next).mul(outer));
      strip(axis, out.negate(), new Vector3d(one).mul(inner), new Vector3d(next).mul(inner));
      for (int side : new int[] {-1, 1}) {
        Vector3dc end = axis.get(side < 0 ? 0 : axis.size() - 1);
        Vector3d[] face = {
          at(end, inner, one), at(end, inner, next), at(end, outer, next), at(end, outer, one)
        };
        face(new Vector3d(side, 0, 0), face);
        scene.edge(face[0], face[1]);
        scene.edge(face[2], face[3]);
      }
    }
    if (to - from < 2 * Math.PI) {
      cutFace(axis, inner, outer, from, radial(from - Math.PI / 2));
      cutFace(axis, inner, outer, to, radial(to + Math.PI / 2));
    }
  }

  /** A rod or a cone between two points, with closed ends. */
  public void cone(Vector3dc from, double fromRadius, Vector3dc to, double toRadius) {
    Vector3d axis = new Vector3d(to).sub(from).normalize();
    Vector3d across =
        new Vector3d(axis)
            .cross(Math.abs(axis.x) < 0.9 ? new Vector3d(1, 0, 0) : radial(0))
            .normalize();
    for (int i = 0; i < CONE_SIDES; i++) {
      Vector3d one = turned(across, axis, 2 * Math.PI * i / CONE_SIDES);
      Vector3d next = turned(across, axis, 2 * Math.PI * (i + 1) / CONE_SIDES);
      face(
          new Vector3d(one).add(next).normalize(),
          at(from, fromRadius, one),
          at(from, fromRadius, next),
          at(to, toRadius, next),
          at(to, toRadius, one));
      face(
          new Vector3d(axis).negate(), from, at(from, fromRadius, one), at(from, fromRadius, next));
      face(axis, to, at(to, toRadius, one), at(to, toRadius, next));
    }
  }

  /** An arrow, whose head is sized by the radius of its stem. */
  public void arrow(Vector3dc tail, Vector3dc tip, double radius) {
    Vector3d neck = new Vector3d(tip).lerp(tail, Math.min(0.6, 7 * radius / tip.distance(tail)));
    cone(tail, radius, neck, radius);
    cone(neck, 2.8 * radius, tip, 0);
  }

  /** A flat convex face with its outward normal. */
  public void face(Vector3dc normal, Vector3dc... corners) {
    int first = scene.vertexCount();
    for (Vector3dc corner : corners) {
      scene.vertex(corner, normal, colour.value());
    }
    for (int i = 2; i < corners.length; i++) {
      scene.triangle(first, first + i - 1, first + i);
    }
  }

  private void cutFace(
      List<Vector3dc> axis, double inner, double outer, double angle, Vector3dc normal) {
    Vector3d out = radial(angle);
    strip(axis, normal, radial(angle).mul(inner), radial(angle).mul(outer));
    for (int i = 0; i < axis.size(); i++) {
      if (i == 0 || i == axis.size() - 1) {
        scene.edge(at(axis.get(i), inner, out), at(axis.get(i), outer, out));
      }
      if (i > 0) {
        scene.edge(at(axis.get(i - 1), inner, out), at(axis.get(i), inner, out));
        scene.edge(at(axis.get(i - 1), outer, out), at(axis.get(i), outer, out));
      }
    }
  }

  /** The face between two lines that run beside the axis at these offsets. */
  private void strip(List<Vector3dc> axis, Vector3dc normal, Vector3dc one, Vector3dc other) {
    for (int i = 1; i < axis.size(); i++) {
      Vector3dc left = axis.get(i - 1);
      Vector3dc right = axis.get(i);
      face(normal, at(left, 1, one), at(left, 1, other), at(right, 1, other), at(right, 1, one));
    }
  }

  private static Vector3d turned(Vector3dc vector, Vector3dc axis, double angle) {
    return new Vector3d(vector).rotateAxis(angle, axis.x(), axis.y(), axis.z());
  }

  private static Vector3d at(Vector3dc centre, double radius, Vector3dc direction) {
    return new Vector3d(centre).fma(radius, direction);
  }
}
