package org.shaftbench.fea.internal.notch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TwoArcs;

/** Seeded properties over the whole stated range. {@code -Dnotches=10000} makes it a long run. */
class RandomNotchesTest {
  private static final int NOTCHES = Integer.getInteger("notches", 200);

  /** The tight solve takes ten times as long, so one notch in so many gets it. */
  private static final int CHECKED_ONE_IN = 5;

  @Test
  void everyNotchMeshesAndConverges() {
    assertThat(seeds(NOTCHES).filter(seed -> !solve(RandomNotches.of(seed), 1e-3).converged()))
        .isEmpty();
  }

  @Test
  void theStatedErrorCoversTheTrueOne() {
    assertThat(seeds(NOTCHES / CHECKED_ONE_IN).filter(seed -> !honest(RandomNotches.of(seed))))
        .isEmpty();
  }

  /**
   * Two orders that agree by chance, peaks at the end of a curve, and a very sharp notch: the gap
   * between orders understates them.
   */
  @Test
  void theStatedErrorCoversSlowlyConvergingNotches() {
    assertThat(LongStream.of(237, 1430, 1680, 1902).filter(seed -> !honest(RandomNotches.of(seed))))
        .isEmpty();
  }

  /** Left unsmoothed, its mesh makes errors that cancel in the gap: half again the stated one. */
  @Test
  void theStatedErrorCoversACompoundFilletOnAHighStep() {
    assertThat(honest(Shoulder.of(700, 758, new TwoArcs(31, 4.9, TwoArcs.Measure.HEIGHT, 6))))
        .isTrue();
  }

  @Test
  void factorsDoNotChangeWithScale() {
    assertThat(seeds(40).filter(seed -> !scaleFree(RandomNotches.of(seed)))).isEmpty();
  }

  private static boolean honest(TurnedNotch notch) {
    FeFactors usual = solve(notch, 1e-3);
    FeFactors tight = solve(notch, 2e-5);
    return List.of(Load.values()).stream()
        .allMatch(
            load ->
                gap(usual.get(load), tight.get(load))
                    <= usual.get(load).error() + tight.get(load).error());
  }

  private static boolean scaleFree(TurnedNotch notch) {
    FeFactors own = solve(notch, 1e-3);
    FeFactors scaled = solve(notch.scaled(1 / 25.4), 1e-3);
    return List.of(Load.values()).stream()
        .allMatch(load -> gap(own.get(load), scaled.get(load)) < 1e-7);
  }

  private static double gap(LoadFactors a, LoadFactors b) {
    List<Double> ratios =
        new ArrayList<>(List.of(a.kt() / b.kt(), a.ktVonMises() / b.ktVonMises()));
    if (a.bore() != null && b.bore() != null) {
      ratios.addAll(
          List.of(a.bore().kt() / b.bore().kt(), a.bore().ktVonMises() / b.bore().ktVonMises()));
    }
    return ratios.stream().mapToDouble(ratio -> Math.abs(ratio - 1)).max().orElseThrow();
  }

  private static LongStream seeds(int count) {
    return LongStream.range(0, count).parallel();
  }

  private static FeFactors solve(TurnedNotch notch, double tolerance) {
    return NotchSolver.solve(FeProblem.of(notch, 0.3, tolerance)).factors();
  }
}
