package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Side;

/**
 * The nodes of a shaft's beam: one wherever a load or the section jumps, and enough between them to
 * draw the diagrams and find their peaks. Each node has two points, its left and its right side.
 */
public final class Grid {
  private static final int CELLS_ALONG_SHAFT = 200;

  /** In each span, cone and spread load: a parabola's peak is then missed by under 0.03 %. */
  private static final int CELLS_IN_STRETCH = 64;

  /** With these the diagrams and the modes fit a 256 MB heap; a node is kept for each load case. */
  private static final int MOST_NODES = 30_000;

  private static final int MOST_NODES_OF_ALL_CASES = 200_000;

  private final double[] nodes;

  private Grid(double[] nodes) {
    this.nodes = nodes;
  }

  /** The grid for all of a shaft's load cases, with nodes at some more positions. */
  public static Grid of(Shaft shaft, Collection<Double> more) {
    Layout layout = shaft.layout();
    List<Double> fixed = new ArrayList<>(List.of(0.0));
    List<double[]> stretches = new ArrayList<>();
    for (int i = 0; i < shaft.segments().size(); i++) {
      fixed.add(layout.end(i));
      if (shaft.segments().get(i).taper() != 0) {
        stretches.add(new double[] {layout.start(i), layout.end(i)});
      }
    }
    List<Double> supports = shaft.bearings().stream().map(Bearing::at).sorted().toList();
    fixed.addAll(supports);
    for (int i = 1; i < supports.size(); i++) {
      stretches.add(new double[] {supports.get(i - 1), supports.get(i)});
    }
    for (Bearing bearing : shaft.bearings()) {
      if (bearing.length() > 0) {
        double[] ends = {bearing.at() - bearing.length() / 2, bearing.at() + bearing.length() / 2};
        fixed.addAll(List.of(ends[0], ends[1]));
        stretches.add(ends);
      }
    }
    for (LoadCase duty : shaft.loadCases()) {
      duty.gears().forEach(gear -> fixed.add(gear.at()));
      for (Force force : duty.forces()) {
        double[] ends = {force.at() - force.length() / 2, force.at() + force.length() / 2};
        fixed.addAll(List.of(ends[0], force.at(), ends[1]));
        stretches.add(ends);
      }
    }
    shaft.masses().forEach(mass -> fixed.add(mass.at()));
    fixed.addAll(shaft.stations());
    fixed.addAll(more);
    double[] nodes = filled(distinct(fixed, layout), stretches, layout.length());
    int limit = Math.min(MOST_NODES, MOST_NODES_OF_ALL_CASES / shaft.loadCases().size());
    if (nodes.length > limit) {
      throw new BadInput(
          "",
          "needs {} beam nodes, but the limit with {} load cases is {}. Give fewer cones, spread"
              + " loads or load cases.",
          nodes.length,
          shaft.loadCases().size(),
          limit);
    }
    return new Grid(nodes);
  }

  /** The number of nodes. */
  public int size() {
    return nodes.length;
  }

  /** A node's position. */
  public double x(int node) {
    return nodes[node];
  }

  /** The node nearest to a position. */
  public int node(double x) {
    int found = Arrays.binarySearch(nodes, x);
    if (found >= 0) {
      return found;
    }
    int after = Math.max(1, Math.min(nodes.length - 1, -found - 1));
    return x - nodes[after - 1] <= nodes[after] - x ? after - 1 : after;
  }

  /** The number of points: two for each node. */
  public int points() {
    return 2 * nodes.length;
  }

  /** The point on one side of the node nearest to a position. */
  public int point(double x, Side side) {
    return 2 * node(x) + (side == Side.LEFT ? 0 : 1);
  }

  /** A point's position. */
  public double position(int point) {
    return nodes[point / 2];
  }

  /** On which side of its node a point lies. */
  public static Side side(int point) {
    return point % 2 == 0 ? Side.LEFT : Side.RIGHT;
  }

  private static List<Double> distinct(List<Double> positions, Layout layout) {
    List<Double> kept = new ArrayList<>(List.of(0.0));
    for (double x : positions.stream().sorted().toList()) {
      if (x - kept.get(kept.size() - 1) > 2 * layout.slack()) {
        kept.add(Math.min(x, layout.length()));
      }
    }
    return kept;
  }

  private static double[] filled(List<Double> fixed, List<double[]> stretches, double length) {
    Grid coarse = new Grid(fixed.stream().mapToDouble(x -> x).toArray());
    double[] longest = new double[coarse.size() - 1];
    Arrays.fill(longest, length / CELLS_ALONG_SHAFT);
    for (double[] stretch : stretches) {
      int last = coarse.node(stretch[1]);
      for (int gap = coarse.node(stretch[0]); gap < last; gap++) {
        longest[gap] = Math.min(longest[gap], (stretch[1] - stretch[0]) / CELLS_IN_STRETCH);
      }
    }
    DoubleStream.Builder nodes = DoubleStream.builder().add(0);
    for (int gap = 0; gap < longest.length; gap++) {
      double width = coarse.x(gap + 1) - coarse.x(gap);
      int cells = (int) Math.ceil(width / longest[gap] * (1 - 1e-9));
      for (int cell = 1; cell < cells; cell++) {
        nodes.add(coarse.x(gap) + width * cell / cells);
      }
      nodes.add(coarse.x(gap + 1));
    }
    return nodes.build().toArray();
  }
}
