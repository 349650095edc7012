package org.shaftbench.design.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.fea.internal.surface.SurfaceSample;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;

class EngineTest {
  private static final Shoulder STEP = Shoulder.of(42, 50, new SingleArc(5));

  @Test
  void oneSolveServesEverySizeAndEveryThread() {
    Engine engine = new Engine(1e-3, 4);
    List<LoadFactors> bending =
        engine.map(
            List.of(1.0, 25.4, 0.3, 7.0),
            k -> engine.factors(STEP.scaled(k), 0.3).loads().bending());
    assertThat(engine.solves()).isEqualTo(1);
    assertThat(bending).extracting(LoadFactors::kt).containsOnly(bending.get(0).kt());
    assertThat(bending.get(3).peak().radius()).isCloseTo(35, within(1e-6));
    assertThat(bending.get(3).gradient()).isCloseTo(bending.get(0).gradient() / 7, within(1e-12));
  }

  @Test
  void anEngineThatKeepsFieldsSolvesOnceForFactorsAndPictures() {
    Engine engine = new Engine().keepingFields();
    assertThat(engine.factors(STEP, 0.3)).isEqualTo(engine.solution(STEP, 0.3).factors());
    assertThat(engine.solves()).isEqualTo(1);
  }

  @Test
  void mapKeepsTheOrderAndGivesTheFirstFailure() {
    Engine engine = new Engine(1e-3, 3);
    List<Integer> items = IntStream.range(0, 200).boxed().toList();
    assertThat(engine.map(items, i -> engine.map(List.of(i, 0), j -> j).get(0))).isEqualTo(items);
    assertThatThrownBy(() -> engine.map(items, i -> i < 7 ? i : items.get(1000 + i)))
        .hasMessageContaining("1007");
  }

  @Test
  void aSerialEngineStaysOnTheCallingThread() {
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    new Engine(1e-3, 4)
        .serial()
        .map(Collections.nCopies(50, 0), i -> used.add(Thread.currentThread()));
    assertThat(used).containsExactly(Thread.currentThread());
  }

  @Test
  void theCacheForgetsWhatWasUsedLongestAgo() {
    AtomicInteger computed = new AtomicInteger();
    SharedCache<String, Integer> cache = new SharedCache<>(2, value -> 1);
    List<Integer> values =
        List.of("a", "b", "a", "c", "a", "b").stream()
            .map(key -> cache.get(key, k -> computed.incrementAndGet()))
            .toList();
    assertThat(values).containsExactly(1, 2, 1, 3, 1, 4);
  }

  @Test
  void aHeavyValueDrivesOutSeveralLightOnes() {
    List<Integer> computed = new ArrayList<>();
    SharedCache<Integer, Integer> cache = new SharedCache<>(10, value -> value);
    for (int key : List.of(1, 2, 3, 7, 3, 2, 50, 50)) {
      cache.get(key, k -> computed.add(k) ? k : 0);
    }
    assertThat(computed).containsExactly(1, 2, 3, 7, 2, 50);
  }

  @Test
  void theSurfaceOfScaledProportionsIsThatOfTheNotchItself() {
    List<SurfaceSample> scaled = new Engine().factors(STEP, 0.3).surface();
    List<SurfaceSample> own = new Engine().solution(STEP, 0.3).factors().surface();
    assertThat(scaled)
        .usingRecursiveComparison()
        .withEqualsForType(
            (Double a, Double b) -> Math.abs(a - b) <= 1e-5 * (1 + Math.abs(b)), Double.class)
        .isEqualTo(own);
  }

  @Test
  void aCallerWhoGivesUpDoesNotFailOneWhoWaits() throws InterruptedException {
    SharedCache<String, String> cache = new SharedCache<>(2, value -> 1);
    Semaphore started = new Semaphore(0);
    FutureTask<String> never = new FutureTask<>(() -> "never");
    FutureTask<String> first =
        new FutureTask<>(
            () ->
                cache.get(
                    "key",
                    key -> {
                      started.release();
                      return Workers.await(never);
                    }));
    Thread quitter = new Thread(first);
    quitter.start();
    started.acquire();
    FutureTask<String> second = new FutureTask<>(() -> cache.get("key", key -> "value"));
    Thread waiter = new Thread(second);
    waiter.start();
    while (waiter.isAlive() && waiter.getState() != Thread.State.WAITING) {
      Thread.sleep(1);
    }
    quitter.interrupt();
    assertThat(Workers.await(second)).isEqualTo("value");
    assertThatThrownBy(() -> Workers.await(first)).isInstanceOf(CancellationException.class);
  }
}
