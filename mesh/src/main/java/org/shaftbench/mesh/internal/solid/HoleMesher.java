package org.shaftbench.mesh.internal.solid;

import static org.shaftbench.mesh.internal.solid.Grading.between;

import java.util.List;

/**
 * An eighth of a drilled shaft: rings that widen from the hole to a square, in layers that are thin
 * at the hole's rims. In a solid shaft all layers but the last then wrap round its side.
 */
final class HoleMesher {
  /** The sectors in each half of the quarter circle. */
  private static final int SECTORS = 2;

  private static final double GROWTH = 3.1;

  private final HexMeshBuilder builder;
  private final double hole;
  private final double outer;
  private final double inner;
  private final double front;
  private final double[] rings;
  private final double[] depths;
  private final int layers;
  private final Chart wall;
  private final Chart round = Chart.cylindrical(Chart.Rank.GUIDE);

  HoleMesher(DrilledHole notch) {
    builder = new HexMeshBuilder(notch.section());
    hole = notch.holeDiameter() / 2;
    outer = notch.section().diameter() / 2;
    inner = notch.section().bore() / 2;
    front = hole + (inner > 0 ? 1.2 : 0.7) * outer;
    rings = Grading.fractions(Math.min(0.55 * hole, 0.25 * outer), front - hole, GROWTH);
    double first = Math.min(0.8 * hole, 0.15 * outer);
    depths =
        inner > 0
            ? fromBothEnds(Grading.fractions(first, (outer - inner) / 2, GROWTH))
            : Grading.fractions(first, outer, GROWTH);
    layers = depths.length - 1;
    wall =
        new Chart(
            Chart.Rank.RIM,
            p -> new SpaceVector(Math.atan2(p.x(), p.z()), Math.hypot(p.x(), p.z()), depthOf(p)),
            c -> atDepth(c.y() * Math.sin(c.x()), c.y() * Math.cos(c.x()), c.z()));
  }

  HexMesh mesh() {
    builder.block(
        1, 2 * SECTORS, layers, true, (ring, sector, layer) -> vertex(rings[ring], sector, layer));
    builder.block(
        rings.length - 2,
        2 * SECTORS,
        layers,
        false,
        (ring, sector, layer) -> vertex(rings[ring + 1], sector, layer));
    if (inner == 0) {
      builder.block(
          SECTORS,
          layers - 1,
          1,
          false,
          (sector, layer, k) ->
              k == 0
                  ? vertex(1, sector, layer)
                  : builder.vertex(
                      new SpaceVector(
                          front * sector / SECTORS,
                          0,
                          between(outer, side(layers).z(), layer / (layers - 1.0))),
                      guides(layer)));
    }
    return builder.finish(front, 0.8 * outer, List.of(Mirror.values()));
  }

  private Vertex vertex(double ring, int sector, int layer) {
    double angle = Math.PI / 4 * sector / SECTORS;
    SpaceVector start = wall.position(new SpaceVector(angle, hole, depths[layer]));
    if (ring == 0) {
      builder.vertex(start, wall);
      return builder.vertex(start, guides(layer));
    }
    double x = between(start.x(), front * Math.min(1, (double) sector / SECTORS), ring);
    double across = Math.min(1, 2 - (double) sector / SECTORS);
    if (inner > 0) {
      double radius = between(outer, inner, between(depths[layer], (double) layer / layers, ring));
      double rim = Math.asin(start.z() / radius);
      // Near a small bore there is less room round the shaft than along it.
      double room = radius * Math.acos(hole / radius) / (front - hole);
      double share = ring / (ring + (1 - ring) * Math.min(1, 2 * room));
      return builder.vertex(
          SpaceVector.polar(x, radius, between(rim, across * Math.PI / 2, share)));
    }
    SpaceVector side = side(layer);
    return builder.vertex(
        atDepth(
            x,
            between(start.z(), across * side.z(), ring),
            between(depths[layer], depthOf(side), ring)),
        guides(layer));
  }

  /** Where a layer of a solid shaft meets the side of the square. */
  private SpaceVector side(int layer) {
    SpaceVector kink = atDepth(0, between(hole, outer, 0.5), 0.5);
    return layer == layers
        ? atDepth(0, kink.z(), 1)
        : atDepth(0, between(hole, outer, 0.75), 0).towards(kink, layer / (layers - 1.0));
  }

  /** The thin layers of a solid shaft run parallel to its surface. */
  private Chart[] guides(int layer) {
    return layer < layers - 1 ? new Chart[] {round} : new Chart[0];
  }

  /** From 0 on the surface to 1 in the bore, or on the middle plane of a solid shaft. */
  private double depthOf(SpaceVector p) {
    return inner > 0
        ? (outer - p.radius()) / (outer - inner)
        : 1 - p.y() / Math.sqrt(outer * outer - p.z() * p.z());
  }

  private SpaceVector atDepth(double x, double z, double depth) {
    double radius = inner > 0 ? between(outer, inner, depth) : outer;
    return new SpaceVector(x, Math.sqrt(radius * radius - z * z) * (inner > 0 ? 1 : 1 - depth), z);
  }

  private static double[] fromBothEnds(double[] half) {
    double[] whole = new double[2 * half.length - 1];
    for (int i = 0; i < half.length; i++) {
      whole[i] = half[i] / 2;
      whole[whole.length - 1 - i] = 1 - half[i] / 2;
    }
    return whole;
  }
}
