package org.shaftbench.viewer.internal;

import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import javax.swing.AbstractButton;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.scene.OpenGl;
import org.shaftbench.viewer.internal.scene.SceneView;
import org.shaftbench.viewer.internal.window.WorkbenchWindow;

/** Works the real window as a hand would, and counts what reaches the screen. */
final class WindowBenchmark {
  private static final double WARM_UP_SECONDS = 2;
  private static final double SECONDS = 4;

  /** The time between mouse events: that of a mouse that reports 125 times a second. */
  private static final int MOUSE_MILLIS = 8;

  /** Where the slider starts, and its steps a second, which cap the rate that can be measured. */
  private static final int DRAG_FROM = 90;

  private static final int DRAG_PACE = 26;

  private final WorkbenchWindow window;
  private final SceneView view;

  /** How many there were in a second, and the processor time of all threads for each. */
  private record Rate(double perSecond, double cpuMillis) {
    String line(String what, String unit) {
      return "%-21s %6s %-7s a second, %4s ms of CPU each\n"
          .formatted(what, Numbers.fixed(perSecond, 1), unit, Numbers.fixed(cpuMillis, 0));
    }
  }

  WindowBenchmark(WorkbenchWindow window) {
    this.window = window;
    view = EventThread.get(() -> Components.named(window, "solidA", SceneView.class).orElse(null));
  }

  String run() {
    JSlider slider =
        EventThread.get(() -> Components.all(window, JSlider.class).findFirst().orElse(null));
    if (view == null || slider == null || !view.isShowing()) {
      throw new BadInput(
          "", "The benchmark needs OpenGL, and a shoulder or groove with a radius to drag.");
    }
    StringBuilder report = new StringBuilder();
    report.append(OpenGl.get().map(OpenGl::name).orElseThrow()).append(", ");
    report.append(Runtime.getRuntime().availableProcessors()).append(" cores, window ");
    report.append(window.getWidth()).append(" x ").append(window.getHeight()).append('\n');
    report.append(orbit().line("Orbit, whole shaft", "frames"));
    press("Fillet");
    EventThread.await(() -> !window.busy());
    report.append(orbit().line("Orbit, at the fillet", "frames"));
    // One way only, so that no radius comes twice and every update is a new solve.
    Rate drag =
        rate(time -> slider.setValue((int) (DRAG_FROM - DRAG_PACE * time)), view::picturesDrawn);
    return report.append(drag.line("Drag a radius", "updates")).toString();
  }

  private Rate orbit() {
    EventThread.run(() -> mouse(MouseEvent.MOUSE_PRESSED, 0));
    Rate rate = rate(time -> mouse(MouseEvent.MOUSE_DRAGGED, time), view::framesDrawn);
    EventThread.run(() -> mouse(MouseEvent.MOUSE_DRAGGED, 0));
    return rate;
  }

  private void mouse(int kind, double time) {
    int x = view.getWidth() / 2 + (int) (70 * Math.sin(6 * time));
    int y = view.getHeight() / 2 + (int) (30 * Math.sin(9 * time));
    view.dispatchEvent(new MouseEvent(view, kind, 0, InputEvent.BUTTON1_DOWN_MASK, x, y, 0, false));
  }

  /** Moves the hand for a while, and gives the count's rise in a second once it is warm. */
  private Rate rate(DoubleConsumer hand, IntSupplier count) {
    long start = System.nanoTime();
    Timer timer =
        new Timer(
            MOUSE_MILLIS,
            event -> {
              hand.accept(since(start));
              Toolkit.getDefaultToolkit().sync();
            });
    EventThread.run(timer::start);
    EventThread.await(() -> since(start) > WARM_UP_SECONDS);
    int before = EventThread.get(count::getAsInt);
    long warm = System.nanoTime();
    long cpu = cpuMillis();
    EventThread.await(() -> since(warm) > SECONDS);
    int done = EventThread.get(count::getAsInt) - before;
    Rate rate = new Rate(done / since(warm), (double) (cpuMillis() - cpu) / done);
    EventThread.run(timer::stop);
    return rate;
  }

  private void press(String name) {
    EventThread.run(
        () -> Components.named(window, name, AbstractButton.class).orElseThrow().doClick(0));
  }

  private static double since(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static long cpuMillis() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis();
  }
}
