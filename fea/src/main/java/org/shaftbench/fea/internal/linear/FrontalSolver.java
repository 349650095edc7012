package org.shaftbench.fea.internal.linear;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.shaftbench.fea.internal.linear.EliminationTree.Front;
import org.shaftbench.fea.internal.linear.Schedule.Run;
import org.shaftbench.fea.internal.linear.SystemFronts.Remainder;

/**
 * Solves systems on one tree. Each subtree of the schedule is a task, and a join falls to the
 * thread that ends the second of its parts. An interrupt gives a {@link CancellationException}.
 */
public final class FrontalSolver {
  private final List<SystemFronts> systems;
  private final List<Run> runs;
  private final Cores cores;
  private final FactorStore[] stores;

  /** For each join, what the part that ended first has left. */
  private final AtomicReferenceArray<Remainder[]> waiting;

  private FrontalSolver(List<SystemFronts> systems, Schedule schedule, Cores cores) {
    this.systems = systems;
    this.cores = cores;
    runs = schedule.runs();
    stores = new FactorStore[runs.size()];
    waiting = new AtomicReferenceArray<>(runs.size());
  }

  /**
   * The solution of each system. A thread asks all for one element's matrix before it asks any for
   * the next, so they can share work.
   */
  public static List<double[]> solve(
      List<? extends ElementSystem> systems, Schedule schedule, Cores cores) {
    List<SystemFronts> fronts =
        systems.stream().map(system -> new SystemFronts(system, List.of())).toList();
    new FrontalSolver(fronts, schedule, cores).sweep();
    return fronts.stream().map(system -> system.solution()).toList();
  }

  /** The system's solution. Further forces are solved with its factors, each in its own array. */
  public static double[] solve(
      ElementSystem system, List<double[]> further, Schedule schedule, Cores cores) {
    SystemFronts fronts = new SystemFronts(system, further);
    new FrontalSolver(List.of(fronts), schedule, cores).sweep();
    return fronts.solution();
  }

  /** The force that holds a held unknown, from its value in the solution. */
  public static double reaction(double value) {
    return SystemFronts.SUPPORT * value;
  }

  /** The size of the factors of a front that keeps so many of all its unknowns. */
  public static long factorBytes(long kept, long all) {
    return Double.BYTES * ((all - kept) * (all + kept + 3) / 2);
  }

  private void sweep() {
    List<Integer> subtrees = new ArrayList<>();
    List<FactorStore> joins = new ArrayList<>();
    List<FactorStore> stored = new ArrayList<>();
    List<Integer> dropped = new ArrayList<>();
    for (int i = 0; i < stores.length; i++) {
      Run run = runs.get(i);
      stores[i] = new FactorStore(run.bytes());
      if (run.subtree()) {
        subtrees.add(i);
      }
      if (run.stored()) {
        (run.subtree() ? stored : joins).add(stores[i]);
      } else {
        dropped.add(i);
      }
    }
    cores.forEach(subtrees.size(), i -> climb(subtrees.get(subtrees.size() - 1 - i)));
    systems.forEach(SystemFronts::markSwept);
    cores.forEach(
        joins.isEmpty() ? 0 : systems.size(),
        i -> joins.forEach(join -> join.substitute(systems.get(systems.size() - 1 - i))));
    joins.forEach(FactorStore::release);
    cores.forEach(stored.size(), i -> stored.get(i).substitute());
    AtomicInteger next = new AtomicInteger();
    cores.forEach(
        Math.min(Schedule.LANES, dropped.size()),
        lane -> {
          for (int i = next.getAndIncrement(); i < dropped.size(); i = next.getAndIncrement()) {
            giveBack(eliminate(dropped.get(i), new ArrayDeque<>(), true));
            stores[dropped.get(i)].substitute();
          }
        });
  }

  /** Eliminates a subtree, then each join above it whose other part is done. */
  private void climb(int subtree) {
    Remainder[] own = eliminate(subtree, new ArrayDeque<>(), runs.get(subtree).stored());
    for (int join = runs.get(subtree).parent(); join >= 0; join = runs.get(join).parent()) {
      Remainder[] other = waiting.getAndSet(join, own);
      if (other == null) {
        return;
      }
      waiting.set(join, null);
      // A sum of two is the same in either order.
      own = eliminate(join, new ArrayDeque<>(List.of(own, other)), true);
    }
    giveBack(own);
  }

  /** Takes the fronts of a run, and gives what the last leaves of each system. */
  private Remainder[] eliminate(int run, Deque<Remainder[]> stack, boolean store) {
    Workspace workspace = Workspace.ofThisThread();
    for (Front front : runs.get(run).fronts()) {
      Cores.stopIfInterrupted();
      Remainder[] made = new Remainder[systems.size()];
      Remainder[] right = front.leaf ? made : stack.pop();
      Remainder[] left = front.leaf ? made : stack.pop();
      for (int i = 0; i < made.length; i++) {
        SystemFronts system = systems.get(i);
        made[i] =
            front.leaf
                ? system.leaf(front, workspace, cores)
                : system.join(front, left[i], right[i], workspace, cores);
        if (store) {
          stores[run].add(system, made[i], workspace);
        }
      }
      stack.push(made);
    }
    return stack.pop();
  }

  private static void giveBack(Remainder[] remainders) {
    for (Remainder remainder : remainders) {
      Workspace.ofThisThread().giveBack(remainder.matrix);
    }
  }
}
