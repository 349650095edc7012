package org.shaftbench.design.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class InOrderTest {
  @Test
  void keepsTheOrderWhenALaterInputFinishesFirst() {
    CountDownLatch secondDone = new CountDownLatch(1);
    List<Boolean> results = new ArrayList<>();
    InOrder.stream(
        List.of(0, 1).iterator(),
        2,
        input -> {
          if (input == 1) {
            secondDone.countDown();
            return false;
          }
          try {
            return secondDone.await(1, TimeUnit.MINUTES);
          } catch (InterruptedException interrupt) {
            throw new IllegalStateException(interrupt);
          }
        },
        results::add);
    assertThat(results).containsExactly(true, false);
  }

  @Test
  void holdsOnlyAFewInputsAtATime() {
    AtomicInteger drawn = new AtomicInteger();
    AtomicInteger next = new AtomicInteger();
    InOrder.stream(
        IntStream.generate(drawn::getAndIncrement).limit(10_000).iterator(),
        2,
        input -> input,
        result -> {
          assertThat(result).isEqualTo(next.getAndIncrement());
          assertThat(drawn.get() - result).isLessThan(100);
        });
    assertThat(next).hasValue(10_000);
  }

  @Test
  void aFailureComesOutInItsTurn() {
    List<Integer> results = new ArrayList<>();
    assertThatThrownBy(
            () -> InOrder.stream(List.of(6, 3, 0, 2).iterator(), 2, n -> 6 / n, results::add))
        .isInstanceOf(ArithmeticException.class);
    assertThat(results).containsExactly(1, 2);
  }

  @Test
  void anInterruptEndsAnEndlessRun() {
    assertThatThrownBy(
            () ->
                InOrder.stream(
                    IntStream.iterate(0, n -> n + 1).iterator(),
                    2,
                    n -> n,
                    n -> Thread.currentThread().interrupt()))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
  }
}
