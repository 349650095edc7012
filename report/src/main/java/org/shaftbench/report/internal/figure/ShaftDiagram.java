package org.shaftbench.report.internal.figure;

import java.util.Arrays;
import java.util.List;
import org.shaftbench.report.internal.plot.Pen;
import org.shaftbench.report.internal.plot.Series;

/**
 * One quantity along a shaft, as data, in the units that it is shown in.
 *
 * @param unit empty for a pure number
 */
public record ShaftDiagram(String name, String unit, List<Trace> traces) {
  /** One curve of it. Where it jumps, an x comes twice. */
  public static final class Trace {
    private final String name;
    private final Pen pen;
    private final boolean filled;
    private final double[] xs;
    private final double[] ys;

    Trace(String name, Pen pen, boolean filled, double[] xs, double[] ys) {
      this.name = name;
      this.pen = pen;
      this.filled = filled;
      this.xs = xs;
      this.ys = ys;
    }

    /** Empty if it is the only one. */
    public String name() {
      return name;
    }

    public Pen pen() {
      return pen;
    }

    /** Its values at x: two where it jumps within so much of x, the left one first. */
    public List<Double> at(double x, double within) {
      int first = 0;
      while (first + 1 < xs.length && xs[first] < x - within) {
        first++;
      }
      for (int i = first; i + 1 < xs.length && xs[i] <= x + within; i++) {
        if (xs[i] == xs[i + 1] && Math.abs(ys[i] - ys[i + 1]) > 1e-6 * Math.abs(ys[i])) {
          return List.of(ys[i], ys[i + 1]);
        }
      }
      int right = Math.max(1, first);
      while (right + 1 < xs.length && xs[right] < x) {
        right++;
      }
      double run = xs[right] - xs[right - 1];
      double share = run > 0 ? Math.max(0, Math.min(1, (x - xs[right - 1]) / run)) : 1;
      return List.of(ys[right - 1] + share * (ys[right] - ys[right - 1]));
    }

    /** Its value of the largest size. */
    public double extreme() {
      return Arrays.stream(ys).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    }

    public double lowest() {
      return Arrays.stream(ys).min().orElseThrow();
    }

    /** For a plot; a name puts it into the legend. */
    public Series series(String label) {
      // What is far under a pixel must not add a whole interval to the axis.
      double faint = 1e-3 * Math.abs(extreme());
      Series line =
          Series.line(
              label, xs, Arrays.stream(ys).map(y -> Math.abs(y) < faint ? 0 : y).toArray(), pen);
      return filled ? line.filled() : line;
    }
  }
}
