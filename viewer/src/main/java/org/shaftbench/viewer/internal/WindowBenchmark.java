package org.shaftbench.viewer.internal;

import java.awt.Component;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JSlider;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.viewer.internal.editor.DrawingPane;
import org.shaftbench.viewer.internal.editor.ShaftDiagrams;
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

  /** A dragged dimension moves one way only, so that no size comes twice; in pixels a second. */
  private static final int DIMENSION_PACE = 60;

  /** The wheel's notches that make a pixel a small change of a diameter. */
  private static final int ZOOM = 10;

  private final WorkbenchWindow window;

  /** How many there were in a second, and the processor time of all threads for each. */
  private record Rate(double perSecond, double cpuMillis) {
    String line(String what, String unit) {
      return "%-21s %6s %-7s a second, %4s ms of CPU each\n"
          .formatted(what, Numbers.fixed(perSecond, 1), unit, Numbers.fixed(cpuMillis, 0));
    }
  }

  WindowBenchmark(WorkbenchWindow window) {
    this.window = window;
  }

  String run() {
    DrawingPane drawing = find("drawing", DrawingPane.class);
    return "%s, %s cores, window %s x %s\n"
            .formatted(
                OpenGl.get().map(OpenGl::name).orElse("No OpenGL"),
                Runtime.getRuntime().availableProcessors(),
                window.getWidth(),
                window.getHeight())
        + (drawing != null && drawing.isShowing() ? shaft(drawing) : notch());
  }

  /** Pushes the middle step along, and then thickens the segment on its left. */
  private String shaft(DrawingPane drawing) {
    ShaftDiagrams diagrams =
        EventThread.get(
            () -> Components.all(window, ShaftDiagrams.class).findFirst().orElseThrow());
    Layout layout =
        Objects.requireNonNull(EventThread.get(window::solvedCase).orElseThrow().shaft()).layout();
    int segment = (layout.segments().size() - 1) / 2;
    double at = layout.start(segment) + layout.segments().get(segment).length() / 8;
    Point step = EventThread.get(() -> drawing.pixel(layout.end(segment), 0));
    String lengthwise = drag("Drag a step", drawing, diagrams, step, new Point(1, 0));
    Point surface =
        EventThread.get(
            () -> {
              Point pixel = drawing.pixel(at, -layout.diameter(segment, at) / 2);
              drawing.dispatchEvent(
                  new MouseWheelEvent(
                      drawing,
                      MouseEvent.MOUSE_WHEEL,
                      0,
                      0,
                      pixel.x,
                      pixel.y,
                      0,
                      false,
                      MouseWheelEvent.WHEEL_UNIT_SCROLL,
                      1,
                      -ZOOM));
              return drawing.pixel(at, -layout.diameter(segment, at) / 2);
            });
    return lengthwise + drag("Drag a diameter", drawing, diagrams, surface, new Point(0, 1));
  }

  /** Drags with Shift and on the fine grid, and then takes it back. */
  private String drag(
      String what, DrawingPane drawing, ShaftDiagrams diagrams, Point from, Point way) {
    int held =
        InputEvent.BUTTON1_DOWN_MASK | InputEvent.SHIFT_DOWN_MASK | InputEvent.CTRL_DOWN_MASK;
    EventThread.run(
        () -> mouse(drawing, MouseEvent.MOUSE_PRESSED, InputEvent.BUTTON1_DOWN_MASK, from));
    List<Rate> rates =
        rates(
            time -> {
              int far = (int) (DIMENSION_PACE * time);
              mouse(
                  drawing,
                  MouseEvent.MOUSE_DRAGGED,
                  held,
                  new Point(from.x + far * way.x, from.y + far * way.y));
            },
            drawing::framesDrawn,
            diagrams::resultsDrawn);
    EventThread.run(
        () -> {
          mouse(drawing, MouseEvent.MOUSE_DRAGGED, held, from);
          mouse(drawing, MouseEvent.MOUSE_RELEASED, 0, from);
        });
    EventThread.await(() -> !window.busy());
    return rates.get(0).line(what, "frames") + rates.get(1).line("", "updates");
  }

  private <T extends Component> @Nullable T find(String name, Class<T> type) {
    return EventThread.get(() -> Components.named(window, name, type)).orElse(null);
  }

  private String notch() {
    SceneView view = find("solidA", SceneView.class);
    JSlider slider =
        EventThread.get(() -> Components.all(window, JSlider.class).findFirst().orElse(null));
    if (view == null || slider == null || !view.isShowing()) {
      throw new BadInput(
          "",
          "The benchmark needs a shaft; or OpenGL, and a shoulder or groove with a radius to drag.");
    }
    StringBuilder report = new StringBuilder();

    report.append(orbit(view).line("Orbit, whole shaft", "frames"));
    press("Fillet");
    EventThread.await(() -> !window.busy());
    report.append(orbit(view).line("Orbit, at the fillet", "frames"));
    // One way only, so that no radius comes twice and every update is a new solve.
    Rate drag =
        rates(time -> slider.setValue((int) (DRAG_FROM - DRAG_PACE * time)), view::picturesDrawn)
            .get(0);
    return report.append(drag.line("Drag a radius", "updates")).toString();
  }

  private static Rate orbit(SceneView view) {
    EventThread.run(() -> circle(view, MouseEvent.MOUSE_PRESSED, 0));
    Rate rate =
        rates(time -> circle(view, MouseEvent.MOUSE_DRAGGED, time), view::framesDrawn).get(0);
    EventThread.run(() -> circle(view, MouseEvent.MOUSE_DRAGGED, 0));
    return rate;
  }

  private static void circle(SceneView view, int kind, double time) {
    int x = view.getWidth() / 2 + (int) (70 * Math.sin(6 * time));
    int y = view.getHeight() / 2 + (int) (30 * Math.sin(9 * time));
    mouse(view, kind, InputEvent.BUTTON1_DOWN_MASK, new Point(x, y));
  }

  private static void mouse(Component on, int kind, int held, Point at) {
    on.dispatchEvent(new MouseEvent(on, kind, 0, held, at.x, at.y, 0, false));
  }

  /** Moves the hand for a while, and gives each count's rise in a second once it is warm. */
  private static List<Rate> rates(DoubleConsumer hand, IntSupplier... counts) {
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
    Supplier<int[]> read = () -> Stream.of(counts).mapToInt(IntSupplier::getAsInt).toArray();
    int[] before = EventThread.get(read);
    long warm = System.nanoTime();
    long cpu = cpuMillis();
    EventThread.await(() -> since(warm) > SECONDS);
    int[] after = EventThread.get(read);
    double seconds = since(warm);
    double spent = (double) (cpuMillis() - cpu);
    EventThread.run(timer::stop);
    return IntStream.range(0, counts.length)
        .map(i -> after[i] - before[i])
        .mapToObj(done -> new Rate(done / seconds, spent / Math.max(1, done)))
        .toList();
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
