package org.shaftbench.design.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.contact.ContactProblem;
import org.shaftbench.fea.internal.contact.Hub;
import org.shaftbench.fea.internal.contact.HubFit;
import org.shaftbench.fea.internal.contact.LoadCycle;
import org.shaftbench.fea.internal.contact.LoadState;
import org.shaftbench.fea.internal.contact.SeatedShaft;
import org.shaftbench.fea.internal.linear.Cores;
import org.shaftbench.fea.internal.notch.FeProblem;
import org.shaftbench.fea.internal.notch.NotchSolver;
import org.shaftbench.fea.internal.solid.SolidProblem;
import org.shaftbench.fea.internal.solid.SolidSolver;
import org.shaftbench.mesh.internal.solid.EndMilledSeat;
import org.shaftbench.mesh.internal.solid.SeatSection;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

/** One large solve is spread over the threads, and has the same digits on any number of them. */
class ThreadsTest {
  private static final double STEEL = 207e3;

  @Test
  void aLongProfile() {
    List<Profile.Corner> corners = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      corners.add(new Profile.Corner(30 * i, 100, 0));
      corners.add(new Profile.Corner(30 * i, 90 + 0.5 * i, 2));
      corners.add(new Profile.Corner(30 * i + 10, 90 + 0.5 * i, 2));
      corners.add(new Profile.Corner(30 * i + 10, 100, 0));
    }
    FeProblem problem = FeProblem.of(new Profile(corners, 0), 0.3, 0.01);

    sameOnAnyThreads(cores -> NotchSolver.solve(problem, cores).factors());
  }

  @Test
  void aKeyseat() {
    SolidProblem problem =
        new SolidProblem(
            new EndMilledSeat(new SeatSection(new Section(50, 0), 14, 5.5, 2, 1), 50), 0.3, 0.1);

    sameOnAnyThreads(cores -> SolidSolver.solve(problem, step -> {}, cores).factors());
  }

  @Test
  void aHub() {
    FeProblem bare = FeProblem.of(Shoulder.of(40, 50, new SingleArc(3)), 0.3, 1e-3);
    ContactProblem problem =
        ContactProblem.of(bare, 0, STEEL, List.of(new Hub(2, 42, 50, 90, 0, STEEL, 0.3)));
    LoadCycle loads = LoadCycle.turning(LoadState.through(0, 4e5, 2e5));

    sameOnAnyThreads(
        cores -> {
          SeatedShaft shaft = new SeatedShaft(problem);
          return List.of(
              shaft
                  .solve(List.of(new HubFit(0.05, 0.15)), loads, 0.05, share -> {}, cores)
                  .result(),
              shaft.limits(0.05, cores));
        });
  }

  private static void sameOnAnyThreads(Function<Cores, Object> solve) {
    Workers workers = new Workers(3);
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Cores watched =
        new Cores() {
          @Override
          public <R> List<R> map(int count, IntFunction<R> task) {
            return workers.map(
                count,
                index -> {
                  threads.add(Thread.currentThread());
                  return task.apply(index);
                });
          }
        };

    assertThat(solve.apply(watched)).isEqualTo(solve.apply(Cores.ONE));
    assertThat(threads).hasSizeGreaterThan(1);
  }
}
