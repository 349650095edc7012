package org.shaftbench.viewer.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Diagrams;
import org.shaftbench.analytic.internal.beam.Grid;
import org.shaftbench.analytic.internal.beam.Lateral;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.scene.PartColour;
import org.shaftbench.viewer.internal.scene.Scene;
import org.shaftbench.viewer.internal.scene.SceneBuilder;
import org.shaftbench.viewer.internal.scene.Solids;

/** A shaft's scene as it is put together: where its bent axis lies, and whose each body is. */
final class ShaftBodies {
  private final SceneBuilder scene = new SceneBuilder();
  private final NavigableMap<Integer, Element> owners = new TreeMap<>();
  private final List<Cover> covers = new ArrayList<>();
  private final Layout layout;
  private final Diagrams diagrams;
  private final double exaggeration;
  private final Element selected;

  private record Cover(double at, double length, double radius) {}

  ShaftBodies(Layout layout, Diagrams diagrams, double exaggeration, Element selected) {
    this.layout = layout;
    this.diagrams = diagrams;
    this.exaggeration = exaggeration;
    this.selected = selected;
  }

  SceneBuilder scene() {
    return scene;
  }

  Layout layout() {
    return layout;
  }

  /** Starts on an element's bodies, which have this colour unless it is selected. */
  Solids of(Element owner, PartColour colour) {
    owners.put(scene.vertexCount(), owner);
    return new Solids(scene, owner.equals(selected) ? PartColour.SELECTED : colour);
  }

  /** The element whose body was hit; empty for the shaft's own surface, which comes first. */
  Optional<Element> owner(Scene.Hit hit) {
    return Optional.ofNullable(owners.floorEntry(hit.a())).map(Map.Entry::getValue);
  }

  /** The shaft's radius at a position. */
  double radius(double x) {
    return layout.diameter(layout.segmentAt(x), x) / 2;
  }

  /** The largest radius of the shaft and its hubs. */
  double largestRadius() {
    return DoubleStream.concat(
            layout.segments().stream()
                .mapToDouble(piece -> Math.max(piece.diameter(), piece.endDiameter()) / 2),
            covers.stream().mapToDouble(Cover::radius))
        .max()
        .orElseThrow();
  }

  /** Notes a hub, on whose outside the loads then act. */
  void cover(double at, double length, double radius) {
    covers.add(new Cover(at, length, radius));
  }

  /** The radius of the shaft, or of a hub on it. */
  double outside(double x) {
    return covers.stream()
        .filter(hub -> Math.abs(x - hub.at()) <= hub.length() / 2 + layout.slack())
        .mapToDouble(Cover::radius)
        .reduce(radius(x), Math::max);
  }

  SceneBuilder.Ring ring(Point point, double value) {
    return new SceneBuilder.Ring(centre(point.x()), point.r(), value);
  }

  /** The point of the bent axis at a position. */
  Vector3d centre(double x) {
    Grid grid = diagrams.grid();
    int near = grid.node(x);
    int left = Math.max(0, Math.min(grid.size() - 2, grid.x(near) > x ? near - 1 : near));
    double share = (x - grid.x(left)) / (grid.x(left + 1) - grid.x(left));
    Lateral one = diagrams.parts(Bend.DEFLECTION, 2 * left);
    Lateral other = diagrams.parts(Bend.DEFLECTION, 2 * left + 2);
    return new Vector3d(
        x,
        exaggeration * (one.y() + share * (other.y() - one.y())),
        exaggeration * (one.z() + share * (other.z() - one.z())));
  }
}
