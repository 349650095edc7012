package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.IntPredicate;

/**
 * A system condensed onto its ports: patterns of force whose sizes are given later. Each port joins
 * the fronts as one more unknown that is never eliminated, which leaves their flexibility in the
 * last front. Once made, it is safe for many threads.
 */
public final class Condensation {
  /** A held unknown gets a spring this stiff. */
  private static final double SUPPORT = 1e100;

  /** The force that a port of size 1 puts on an unknown. */
  public record Share(int port, int unknown, double force) {}

  /** A front's unknowns by row, the ports first, and the rows of those that it eliminated. */
  private static final class Eliminated {
    final int[] unknowns;
    final int ports;
    final int kept;
    double[] pivots = {};

    Eliminated(int[] unknowns, int ports, int kept) {
      this.unknowns = unknowns;
      this.ports = ports;
      this.kept = kept;
    }
  }

  private record Remainder(Eliminated front, FrontMatrix matrix, boolean wanted) {}

  private final int count;
  private final List<Eliminated> stored = new ArrayList<>();

  /**
   * Condenses a system, whose own forces are left out. An interrupt gives a {@link
   * CancellationException}.
   *
   * @param wanted the elements on which {@link #solve} is to give the solution; fewer take less
   *     memory
   * @param flexibility gains, for each pair of ports, the work of one on the other's displacement
   */
  public Condensation(
      EliminationTree tree,
      ElementSystem system,
      List<Share> shares,
      IntPredicate wanted,
      double[][] flexibility) {
    count = system.forces().length;
    Sweep sweep = new Sweep(system, shares);
    try {
      for (EliminationTree.Front front : tree.fronts()) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException("The solve was interrupted");
        }
        sweep.add(front, front.leaf && wanted.test(front.patch));
      }
      sweep.finish(flexibility);
    } finally {
      sweep.workspace.shrink();
    }
  }

  /** The memory that the factors take. */
  public long bytes() {
    return stored.stream()
        .mapToLong(
            front ->
                (long) Double.BYTES * front.pivots.length
                    + (long) Integer.BYTES * front.unknowns.length)
        .sum();
  }

  /** The solution under ports of these sizes. It holds on the wanted elements only. */
  public double[] solve(double[] ports) {
    double[] values = new double[count + ports.length];
    for (int port = 0; port < ports.length; port++) {
      values[count + port] = -ports[port];
    }
    for (int i = stored.size() - 1; i >= 0; i--) {
      substitute(stored.get(i), values);
    }
    return values;
  }

  private static void substitute(Eliminated front, double[] values) {
    double[] x = new double[front.unknowns.length];
    for (int i = 1; i < front.kept; i++) {
      x[i] = values[front.unknowns[i]];
    }
    double[] rows = front.pivots;
    for (int p = front.kept, at = 0; p < x.length; at += p + 1, p++) {
      // Two sums halve the wait for each addition; x[p] is still 0, so it may be taken in.
      double even = 0;
      double odd = 0;
      for (int j = 1; j < p; j += 2) {
        odd -= rows[at + j] * x[j];
        even -= rows[at + j + 1] * x[j + 1];
      }
      x[p] = (even + odd) / rows[at + p];
      values[front.unknowns[p]] = x[p];
    }
  }

  /** One pass through the tree. A port counts as the unknown {@code count + port}. */
  private final class Sweep {
    final Workspace workspace = Workspace.ofThisThread();
    private final ElementSystem system;
    private final Map<Integer, List<Share>> byUnknown = new HashMap<>();
    private final BitSet loaded = new BitSet();
    private final Deque<Remainder> stack = new ArrayDeque<>();

    /** The row of each unknown in the front at hand. */
    private final int[] rowOf;

    Sweep(ElementSystem system, List<Share> shares) {
      this.system = system;
      int ports = 0;
      for (Share share : shares) {
        byUnknown.computeIfAbsent(share.unknown, unused -> new ArrayList<>()).add(share);
        loaded.set(share.unknown);
        ports = Math.max(ports, share.port + 1);
      }
      rowOf = new int[count + ports];
    }

    void add(EliminationTree.Front front, boolean wantedLeaf) {
      Eliminated own =
          new Eliminated(
              unknowns(front, front.nodes.length), 0, unknowns(front, front.kept).length);
      List<Remainder> parts =
          front.leaf ? List.of(leaf(front, own, wantedLeaf)) : List.of(stack.pop(), stack.pop());
      Eliminated whole = withPorts(own, parts);
      FrontMatrix matrix =
          front.leaf && whole.ports == 0 ? parts.get(0).matrix : join(whole, parts);
      boolean wanted = parts.get(0).wanted || parts.get(parts.size() - 1).wanted;
      eliminate(whole, matrix, wanted);
      stack.push(new Remainder(whole, matrix, wanted));
    }

    /** The unknowns of a front's first nodes, from row 1 on. */
    private int[] unknowns(EliminationTree.Front front, int nodes) {
      int size = 1;
      for (int i = 0; i < nodes; i++) {
        size += system.firstUnknown(front.nodes[i] + 1) - system.firstUnknown(front.nodes[i]);
      }
      int[] unknowns = new int[size];
      for (int i = 0, row = 1; i < nodes; i++) {
        int end = system.firstUnknown(front.nodes[i] + 1);
        for (int unknown = system.firstUnknown(front.nodes[i]); unknown < end; unknown++) {
          unknowns[row++] = unknown;
        }
      }
      return unknowns;
    }

    private Remainder leaf(EliminationTree.Front front, Eliminated own, boolean wanted) {
      FrontMatrix matrix = workspace.takeMatrix();
      double[][] rows = matrix.rows(own.unknowns.length);
      system.stiffness(front.patch, front.nodes, rows);
      for (int i = 1; i < own.unknowns.length; i++) {
        rows[i][0] = 0;
      }
      return new Remainder(new Eliminated(own.unknowns, 0, own.unknowns.length), matrix, wanted);
    }

    /** Puts the ports of the parts, and of the unknowns to be eliminated, ahead of the unknowns. */
    private Eliminated withPorts(Eliminated own, List<Remainder> parts) {
      BitSet ports = new BitSet();
      for (Remainder part : parts) {
        for (int i = 1; i <= part.front.ports; i++) {
          ports.set(part.front.unknowns[i] - count);
        }
      }
      for (int p = own.kept; p < own.unknowns.length; p++) {
        for (Share share : shares(own.unknowns[p])) {
          ports.set(share.port);
        }
      }
      int added = ports.cardinality();
      int[] unknowns = new int[own.unknowns.length + added];
      for (int row = 1, port = ports.nextSetBit(0); port >= 0; port = ports.nextSetBit(port + 1)) {
        unknowns[row++] = count + port;
      }
      System.arraycopy(own.unknowns, 1, unknowns, 1 + added, own.unknowns.length - 1);
      return new Eliminated(unknowns, added, own.kept + added);
    }

    private List<Share> shares(int unknown) {
      return loaded.get(unknown) ? byUnknown.getOrDefault(unknown, List.of()) : List.of();
    }

    private FrontMatrix join(Eliminated whole, List<Remainder> parts) {
      for (int row = 1; row < whole.unknowns.length; row++) {
        rowOf[whole.unknowns[row]] = row;
      }
      FrontMatrix matrix = workspace.takeMatrix();
      matrix.clear(whole.unknowns.length);
      for (Remainder part : parts) {
        int[] places = new int[part.front.kept];
        for (int i = 1; i < places.length; i++) {
          places[i] = rowOf[part.front.unknowns[i]];
        }
        matrix.add(part.matrix, places, places.length);
        workspace.giveBack(part.matrix);
      }
      return matrix;
    }

    private void eliminate(Eliminated front, FrontMatrix matrix, boolean wanted) {
      int size = front.unknowns.length;
      double[][] rows = matrix.rows(size);
      for (int p = front.kept; p < size; p++) {
        rows[p][p] += system.held(front.unknowns[p]) ? SUPPORT : 0;
        for (Share share : shares(front.unknowns[p])) {
          rows[p][rowOf[count + share.port]] += share.force;
        }
      }
      Workspace.Mark before = workspace.mark();
      Workspace.Stretch pivots = matrix.eliminate(front.kept, size, workspace);
      if (wanted && size > front.kept) {
        int length = (size - front.kept) * (size + front.kept + 1) / 2;
        front.pivots = Arrays.copyOfRange(pivots.page, pivots.start, pivots.start + length);
        stored.add(front);
      }
      workspace.releaseTo(before);
    }

    void finish(double[][] flexibility) {
      Remainder root = stack.pop();
      double[][] rows = root.matrix.rows(root.front.kept);
      for (int i = 1; i <= root.front.ports; i++) {
        int a = root.front.unknowns[i] - count;
        for (int j = 1; j <= i; j++) {
          int b = root.front.unknowns[j] - count;
          flexibility[a][b] -= rows[i][j];
          flexibility[b][a] = flexibility[a][b];
        }
      }
      workspace.giveBack(root.matrix);
    }
  }
}
