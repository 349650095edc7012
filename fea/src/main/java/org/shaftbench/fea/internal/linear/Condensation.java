package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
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
  /** The force that a port of size 1 puts on an unknown. */
  public record Share(int port, int unknown, double force) {}

  /** A front's unknowns by row, the ports first, and how many rows it keeps. */
  private static final class Layout {
    final int[] unknowns;
    final int ports;
    final int kept;

    Layout(int[] unknowns, int ports, int kept) {
      this.unknowns = unknowns;
      this.ports = ports;
      this.kept = kept;
    }
  }

  private record Remainder(Layout front, FrontMatrix matrix, boolean wanted) {}

  private final int count;
  private final List<FrontFactors> stored = new ArrayList<>();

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
    for (EliminationTree.Front front : tree.fronts()) {
      Cores.stopIfInterrupted();
      sweep.add(front, front.leaf && wanted.test(front.patch));
    }
    sweep.finish(flexibility);
  }

  /** The memory that the factors take. */
  public long bytes() {
    return stored.stream().mapToLong(FrontFactors::bytes).sum();
  }

  /** The solution under ports of these sizes. It holds on the wanted elements only. */
  public double[] solve(double[] ports) {
    double[] values = new double[count + ports.length];
    for (int port = 0; port < ports.length; port++) {
      values[count + port] = -ports[port];
    }
    for (int i = stored.size() - 1; i >= 0; i--) {
      stored.get(i).substitute(values);
    }
    return values;
  }

  /** One pass through the tree. A port counts as the unknown {@code count + port}. */
  private final class Sweep {
    private final Workspace workspace = Workspace.ofThisThread();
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
      Layout own =
          new Layout(
              system.unknowns(front.nodes), 0, 1 + system.unknownCount(front.nodes, front.kept));
      List<Remainder> parts =
          front.leaf ? List.of(leaf(front, own, wantedLeaf)) : List.of(stack.pop(), stack.pop());
      Layout whole = withPorts(own, parts);
      FrontMatrix matrix =
          front.leaf && whole.ports == 0 ? parts.get(0).matrix : join(whole, parts);
      boolean wanted = parts.get(0).wanted || parts.get(parts.size() - 1).wanted;
      eliminate(whole, matrix, wanted);
      stack.push(new Remainder(whole, matrix, wanted));
    }

    private Remainder leaf(EliminationTree.Front front, Layout own, boolean wanted) {
      FrontMatrix matrix = workspace.takeMatrix();
      double[][] rows = matrix.rows(own.unknowns.length);
      system.stiffness(front.patch, front.nodes, rows);
      return new Remainder(new Layout(own.unknowns, 0, own.unknowns.length), matrix, wanted);
    }

    /** Puts the ports of the parts, and of the unknowns to be eliminated, ahead of the unknowns. */
    private Layout withPorts(Layout own, List<Remainder> parts) {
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
      return new Layout(unknowns, added, own.kept + added);
    }

    private List<Share> shares(int unknown) {
      return loaded.get(unknown) ? byUnknown.getOrDefault(unknown, List.of()) : List.of();
    }

    private FrontMatrix join(Layout whole, List<Remainder> parts) {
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
        matrix.add(part.matrix, places);
        workspace.giveBack(part.matrix);
      }
      return matrix;
    }

    private void eliminate(Layout front, FrontMatrix matrix, boolean wanted) {
      int size = front.unknowns.length;
      double[][] rows = matrix.rows(size);
      for (int p = front.kept; p < size; p++) {
        rows[p][p] += system.held(front.unknowns[p]) ? SystemFronts.SUPPORT : 0;
        for (Share share : shares(front.unknowns[p])) {
          rows[p][rowOf[count + share.port]] += share.force;
        }
      }
      matrix.eliminate(front.kept, size, Cores.ONE);
      if (wanted && size > front.kept) {
        double[] page = new double[FrontFactors.length(front.kept, size)];
        stored.add(new FrontFactors(front.unknowns, front.kept, size, rows, page, 0));
      }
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
