package org.shaftbench.viewer.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.shaftbench.fea.internal.notch.LoadedField.Sample;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Boundary.Role;
import org.shaftbench.mesh.internal.outline.Ring;
import org.shaftbench.mesh.internal.outline.Span;
import org.shaftbench.mesh.internal.triangle.Mesh.Place;
import org.shaftbench.viewer.internal.field.Meridian.Strip;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneBuilder;

/** Builds one scene of a sampled field, and knows the place in the mesh of each of its vertices. */
final class Revolver {
  /** Where the cutaway ends; it starts at θ = 0, so that one face shows the peak of bending. */
  private static final int CUT = 90;

  /** Degrees between the lines that are drawn along the surface with the mesh. */
  private static final int MESH_PITCH = 15;

  private static final double SECTOR = 7.5;

  /** The first sectors beside the plane of the peak, where a close view would show flats. */
  private static final double[] FINE = {0.3, 0.8, 1.5, 2.5, 3.8, 5.5, 10, 12.5, 18.75};

  /** The least turn of the outline, in radians, that is drawn as an edge. */
  private static final double CORNER = 0.02;

  private final Meridian meridian;
  private final Placement placement;
  private final SceneBuilder builder = new SceneBuilder();
  private final List<Spot> spots = new ArrayList<>();

  /** A point of the body: its circle, and the angle on it in radians. */
  record Spot(Sample sample, double theta) {}

  Revolver(Meridian meridian, Placement placement) {

    this.meridian = meridian;
    this.placement = placement;
  }

  /** Adds the whole body, or all but a quarter of it. */
  Revolver solid(boolean cutaway) {
    double[] degrees = angles(cutaway ? CUT : 0);
    List<Strip> strips = meridian.boundary();
    for (int i = 0; i < strips.size(); i++) {
      Span span = strips.get(i).side().span();
      Span before = strips.get((i + strips.size() - 1) % strips.size()).side().span();
      if (span.role() != Role.AXIS) {
        boolean corner = Math.abs(before.derivative(1).angleTo(span.derivative(0))) > CORNER;
        sweep(strips.get(i), degrees, corner);
      }
    }
    if (cutaway) {
      face(Angle.of(0), new Vector3d(0, 0, 1));
      face(Angle.of(CUT), new Vector3d(0, 1, 0));
    }
    return this;
  }

  /** Adds the meridian in the plane of bending. */
  Revolver section() {
    face(Angle.of(0), new Vector3d(0, 0, 1));
    return this;
  }

  /** Adds a hub in bare steel, undeformed, and cut as the body is. */
  Revolver hub(Ring ring, boolean cutaway) {
    List<Point> corners = ring.corners();
    double[] degrees = angles(cutaway ? CUT : 0);
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      Point along = to.minus(from);
      int first = builder.vertexCount();
      for (Point end : List.of(from, to)) {
        for (double degree : degrees) {
          Angle theta = Angle.of(degree);
          Vector3d normal =
              new Vector3d(-along.r(), along.x() * theta.cos(), along.x() * theta.sin());
          builder.vertex(placement.position(end, theta), normal.normalize(), Scene.PLAIN);
        }
      }
      builder.grid(first, 2, degrees.length);
      IntStream.range(1, degrees.length).forEach(k -> builder.edge(first + k - 1, first + k));
    }
    if (cutaway) {
      hubFace(ring, Angle.of(0), new Vector3d(0, 0, 1));
      hubFace(ring, Angle.of(CUT), new Vector3d(0, 1, 0));
    }
    return this;
  }

  /** Adds a hub's meridian. */
  Revolver hubFace(Ring ring, Angle theta, Vector3dc normal) {
    List<Point> corners = ring.corners();
    int first = builder.vertexCount();
    corners.forEach(
        corner -> builder.vertex(placement.position(corner, theta), normal, Scene.PLAIN));
    for (int i = 0; i < corners.size(); i++) {
      builder.edge(first + i, first + (i + 1) % corners.size());
      if (i > 1) {
        builder.triangle(first, first + i - 1, first + i);
      }
    }
    return this;
  }

  /** Whether a picked point lies on a hub; those come after the body. */
  boolean onHub(Scene.Hit hit) {
    return hit.a() >= spots.size();
  }

  Revolver marker(Sample sample, String label) {
    builder.marker(placement.position(sample, Angle.of(0)), label);
    return this;
  }

  Scene build() {
    return builder.build();
  }

  /** The solution at a picked point, from the elements themselves and not from the triangles. */
  Spot spot(Scene.Hit hit) {
    Place place =
        new Place(
            spots.get(hit.a()).sample().place().element(),
            mix(hit, spot -> spot.sample().place().u()),
            mix(hit, spot -> spot.sample().place().v()));
    return new Spot(meridian.field().at(place), mix(hit, Spot::theta));
  }

  private double mix(Scene.Hit hit, ToDoubleFunction<Spot> part) {
    return hit.mix(
        part.applyAsDouble(spots.get(hit.a())),
        part.applyAsDouble(spots.get(hit.b())),
        part.applyAsDouble(spots.get(hit.c())));
  }

  private void sweep(Strip strip, double[] degrees, boolean corner) {
    int first = builder.vertexCount();
    int rings = strip.samples().size();
    List<Angle> round = Arrays.stream(degrees).mapToObj(Angle::of).toList();
    for (int ring = 0; ring < rings; ring++) {
      Point tangent = strip.side().span().derivative(ring / (rings - 1.0));
      for (Angle theta : round) {
        Vector3d normal =
            new Vector3d(-tangent.r(), tangent.x() * theta.cos(), tangent.x() * theta.sin());
        vertex(strip.samples().get(ring), theta, normal.normalize());
      }
    }
    builder.grid(first, rings, degrees.length);
    for (int i = 0; i < degrees.length; i++) {
      if (i > 0 && corner) {
        builder.edge(first + i - 1, first + i);
      } else if (i > 0) {
        builder.meshLine(first + i - 1, first + i);
      }
      for (int ring = 1; ring < rings && degrees[i] % MESH_PITCH == 0; ring++) {
        int at = first + ring * degrees.length + i;
        builder.meshLine(at - degrees.length, at);
      }
    }
  }

  private void face(Angle theta, Vector3dc normal) {
    int first = builder.vertexCount();
    meridian.inside().forEach(sample -> vertex(sample, theta, normal));
    meridian.fill(
        builder,
        first,
        theta,
        sample -> {
          vertex(sample, theta, normal);
          return builder.vertexCount() - 1;
        });
    for (Strip strip : meridian.boundary()) {
      for (int i = 1; i < strip.samples().size(); i++) {
        builder.edge(
            placement.position(strip.samples().get(i - 1), theta),
            placement.position(strip.samples().get(i), theta));
      }
    }
  }

  private void vertex(Sample sample, Angle theta, Vector3dc normal) {
    double value = meridian.value(sample, theta.cos(), theta.sin());
    builder.vertex(placement.position(sample, theta), normal, value);
    spots.add(new Spot(sample, theta.theta()));
  }

  /** The angles, in degrees, from the given one round to 360. */
  private static double[] angles(int from) {
    List<Double> angles = new ArrayList<>();
    for (int sector = 0; from + sector * SECTOR <= 360; sector++) {
      angles.add(from + sector * SECTOR);
    }
    for (double fine : FINE) {
      angles.add(360 - fine);
      if (from == 0) {
        angles.add(fine);
      }
    }
    return angles.stream().mapToDouble(Double::doubleValue).sorted().toArray();
  }
}
