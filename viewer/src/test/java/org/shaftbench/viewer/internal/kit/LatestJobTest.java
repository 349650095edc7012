package org.shaftbench.viewer.internal.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.Test;
import org.shaftbench.viewer.internal.EventThread;

/** What becomes of superseded work. */
class LatestJobTest {
  private final List<Object> heard = new CopyOnWriteArrayList<>();

  @Test
  void workThatIsOvertakenWhileItWaitsNeverRuns() {
    List<Integer> ran = new CopyOnWriteArrayList<>();
    try (LatestJob job = new LatestJob("test")) {
      EventThread.run(
          () -> {
            for (int i = 0; i < 10; i++) {
              int number = i;
              job.follow(
                  () -> {
                    ran.add(number);
                    return SwingUtilities.isEventDispatchThread() ? -1 : number;
                  },
                  heard::add,
                  heard::add);
            }
          });
      EventThread.await(() -> !job.busy());
    }
    assertThat(ran).isSubsetOf(0, 9);
    assertThat(heard).isSubsetOf(0, 9).endsWith(9);
  }

  @Test
  void slowWorkIsInterruptedAndItsResultDropped() throws InterruptedException {
    CountDownLatch begun = new CountDownLatch(1);
    try (LatestJob job = new LatestJob("test")) {
      EventThread.run(
          () ->
              job.follow(
                  () -> {
                    begun.countDown();
                    while (!Thread.currentThread().isInterrupted()) {
                      LockSupport.park();
                    }
                    return "old";
                  },
                  heard::add,
                  heard::add));
      begun.await();
      EventThread.run(() -> job.follow(() -> "new", heard::add, heard::add));
      EventThread.await(() -> !job.busy());
    }
    assertThat(heard).containsExactly("new");
  }
}
