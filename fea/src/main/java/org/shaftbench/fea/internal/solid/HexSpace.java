package org.shaftbench.fea.internal.solid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.solid.LineShapes;

/**
 * The shape functions of a mesh at an order: products of the line's, whose degrees add up to at
 * most the order, one more on a face, and two more in a cell. Each node's are sorted by order, so
 * those of a lower order are the first of them.
 */
final class HexSpace {
  /** An element's functions, node by node. */
  static final class Functions {
    /** For each function, the line's shape along each of the three axes. */
    final int[] shapes;

    final int[] signs;
    final int[] nodes;

    /** Which of its node's functions each is. */
    final int[] modes;

    Functions(int count) {
      shapes = new int[3 * count];
      signs = new int[count];
      nodes = new int[count];
      modes = new int[count];
    }
  }

  /** For each dimension of a node, its functions' degrees along its axes. */
  private static final List<List<int[]>> MODES =
      IntStream.rangeClosed(0, 3).mapToObj(HexSpace::modes).toList();

  /** For each dimension and order, how many of them count. */
  private static final int[][] COUNTS =
      MODES.stream()
          .map(
              modes ->
                  IntStream.rangeClosed(0, LineShapes.MAX_DEGREE)
                      .map(
                          order ->
                              (int) modes.stream().filter(mode -> orderOf(mode) <= order).count())
                      .toArray())
          .toArray(int[][]::new);

  final HexNodes nodes;
  final int order;
  private final List<Functions> functions = new ArrayList<>();

  HexSpace(HexNodes nodes, int order) {
    this.nodes = nodes;
    this.order = order;
    for (int element = 0; element < nodes.mesh.elements().size(); element++) {
      functions.add(functions(nodes.of(element)));
    }
  }

  Functions of(int element) {
    return functions.get(element);
  }

  /** How many functions a node has where the order at the peaks is as given. */
  static int count(HexNodes nodes, int node, int order) {
    return COUNTS[nodes.dimension(node)][nodes.hot(node) ? order : order - 1];
  }

  private Functions functions(List<HexNodes.View> views) {
    Functions own =
        new Functions(views.stream().mapToInt(view -> count(nodes, view.node(), order)).sum());
    int at = 0;
    for (HexNodes.View view : views) {
      for (int mode = 0, end = count(nodes, view.node(), order); mode < end; mode++, at++) {
        int[] degrees = MODES.get(view.axes().size()).get(mode);
        own.nodes[at] = view.node();
        own.modes[at] = mode;
        own.signs[at] = 1;
        for (int axis = 0; axis < 3; axis++) {
          int place = view.ends().get(axis);
          int shape = place < 2 ? place : degrees[view.axes().indexOf(axis)];
          own.shapes[3 * at + axis] = shape;
          own.signs[at] *= place == 3 && shape % 2 == 1 ? -1 : 1;
        }
      }
    }
    return own;
  }

  private static List<int[]> modes(int dimension) {
    int choices = LineShapes.MAX_DEGREE - 1;
    List<int[]> modes = new ArrayList<>();
    for (int n = 0; n < Math.pow(choices, dimension); n++) {
      modes.add(
          Arrays.copyOf(
              new int[] {2 + n % choices, 2 + n / choices % choices, 2 + n / choices / choices},
              dimension));
    }
    modes.sort(Comparator.comparingInt(HexSpace::orderOf));
    return modes;
  }

  private static int orderOf(int[] degrees) {
    int sum = 0;
    int most = 0;
    for (int degree : degrees) {
      sum += degree;
      most = Math.max(most, degree);
    }
    return Math.max(most, sum - Math.max(0, degrees.length - 1));
  }
}
