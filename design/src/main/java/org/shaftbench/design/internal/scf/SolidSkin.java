package org.shaftbench.design.internal.scf;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.fea.internal.notch.UnitLoads;
import org.shaftbench.fea.internal.solid.PerUnitLoad;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.fea.internal.solid.SolidField;
import org.shaftbench.fea.internal.solid.SolidPoint;
import org.shaftbench.mesh.internal.solid.SpaceVector;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.drawing.NotchLengths;

/**
 * The surface of a keyseat or a cross hole that was solved in 3D, to be drawn. Lengths are in mm.
 *
 * @param cells in patches of {@link #PATCH} nodes, each being one face of an element
 * @param span the notch's width
 */
public record SolidSkin(
    SolidFactors factors, SolidField.Cells cells, double diameter, double span) {
  /** Into how many each side of an element is divided. */
  public static final int PARTS = 6;

  /** The nodes of one face of an element. */
  public static final int PATCH = (PARTS + 1) * (PARTS + 1);

  /** Relative: a node this near the round surface lies on it. */
  private static final double ON_SURFACE = 1e-5;

  /** That of a result; absent unless it was solved in 3D. */
  public static @Nullable SolidSkin of(ScfResult scf, Engine engine) {
    SolidFactors factors = scf.solid();
    if (factors == null) {
      return null;
    }
    Map<String, Double> lengths = NotchLengths.of(scf.notch());
    return new SolidSkin(
        factors,
        SolidShapes.field(scf.input(), engine).surface(PARTS),
        scf.notch().nominalDiameter(),
        lengths.getOrDefault("width", lengths.getOrDefault("holeDiameter", 0.0)));
  }

  /** Where a node lies. */
  public SpaceVector position(int node) {
    return cells.nodes().get(node).position().times(diameter);
  }

  /** Each node's stress over the nominal one of the same measure; a moment is the worst. */
  public double[] values(Load load, boolean principal) {
    PerUnitLoad<Double> mix = factors.mix(load);
    return cells.nodes().stream()
        .map(node -> node.stress(mix))
        .mapToDouble(
            stress ->
                principal
                    ? Math.abs(stress.principal())
                    : stress.vonMises() / UnitLoads.vonMises(load))
        .toArray();
  }

  /** The highest of those values. */
  public double factor(Load load, boolean principal) {
    return principal ? factors.get(load).kt() : factors.get(load).ktVonMises();
  }

  /** Where it lies. */
  public SolidPoint peak(Load load, boolean principal) {
    return principal ? factors.get(load).peak() : factors.get(load).vonMisesPeak();
  }

  /** The outward normal of a triangle, as long as twice its area. */
  public SpaceVector normal(int[] triangle) {
    SpaceVector corner = position(triangle[0]);
    return position(triangle[1]).minus(corner).cross(position(triangle[2]).minus(corner));
  }

  /** Whether a node lies on the shaft's round surface. */
  public boolean onRound(int node) {
    return position(node).radius() >= diameter / 2 * (1 - ON_SURFACE);
  }

  /** The elements' edges, in pieces between two nodes. */
  public List<int[]> edges() {
    int row = PARTS + 1;
    List<int[]> edges = new ArrayList<>();
    for (int first = 0; first < cells.nodes().size(); first += PATCH) {
      for (int i = 0; i < PARTS; i++) {
        for (int side : new int[] {0, PARTS}) {
          edges.add(new int[] {first + side * row + i, first + side * row + i + 1});
          edges.add(new int[] {first + i * row + side, first + (i + 1) * row + side});
        }
      }
    }
    return edges;
  }

  /** Those at which the notch, or an end, meets the round surface. */
  public List<int[]> rim() {
    return edges().stream()
        .filter(
            edge ->
                onRound(edge[0])
                    && onRound(edge[1])
                    && !onRound(edge[0] / PATCH * PATCH + PATCH / 2))
        .toList();
  }

  /** A direction from above, out of the notch, from which a peak in it is seen. */
  public static SpaceVector eye(SolidPoint peak) {
    SpaceVector level = new SpaceVector(peak.normal().x(), 0, peak.normal().z());
    SpaceVector across = level.norm() < 0.05 ? new SpaceVector(-1, 0, 0) : level.unit();
    return new SpaceVector(-0.2, 0.95, -0.25).plus(across, 0.6).unit();
  }
}
