package org.shaftbench.fea.internal.contact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.mesh.internal.curve.Line;
import org.shaftbench.mesh.internal.curve.Point;
import org.shaftbench.mesh.internal.outline.Seating;

/** The extremes of the contact over some steps. */
final class SeatRecord {
  /** A gap or a slip counts from this share of the interference on. */
  private static final double NOTICED = 5e-4;

  /** Without interference, it counts from this share of the seat's diameter on. */
  private static final double NOTICED_LOOSE = 1e-7;

  /** The two sides at an edge have their middles within so many of their lengths of it. */
  private static final double NEAR_EDGE = 1.07;

  private final Ports ports;
  private final ContactState state;

  /** By angle and port: the normal force, or the displacement of slip. */
  private final double[][] low;

  private final double[][] high;
  private final double[] widestGap;

  /** By hub, the least normal force on its seat, in N. */
  private final double[] grip;

  /** Starts with the state at hand. */
  SeatRecord(Ports ports, ContactState state) {
    this.ports = ports;
    this.state = state;
    low = new double[state.angles][ports.contacts()];
    high = new double[state.angles][ports.contacts()];
    for (int j = 0; j < state.angles; j++) {
      Arrays.fill(low[j], Double.POSITIVE_INFINITY);
      Arrays.fill(high[j], Double.NEGATIVE_INFINITY);
    }
    widestGap = new double[ports.points];
    grip = new double[ports.hubs];
    Arrays.fill(grip, Double.POSITIVE_INFINITY);
    note();
  }

  /** Takes in the state at hand. */
  void note() {
    double[] sums = new double[ports.hubs];
    for (int point = 0; point < ports.points; point++) {
      double sum = note(point);
      sums[ports.side(point).hub()] += ports.side(point).onSeat() ? sum : 0;
    }
    Arrays.setAll(grip, hub -> Math.min(grip[hub], sums[hub] * 2 * Math.PI / state.angles));
  }

  private double note(int point) {
    double sum = 0;
    for (int j = 0; j < state.angles; j++) {
      sum += state.force(j, point);
      widestGap[point] = Math.max(widestGap[point], state.gap(j, point));
      for (int port = point; port < ports.contacts(); port += ports.points) {
        double value = port == point ? state.force(j, port) : state.displacement(j, port);
        low[j][port] = Math.min(low[j][port], value);
        high[j][port] = Math.max(high[j][port], value);
      }
    }
    return sum;
  }

  double grip(int hub) {
    return grip[hub];
  }

  SeatResult result(int hub, HubFit fit, SeatRecord assembled, Seating seating) {
    int[] seat = ports.seat(hub);
    Point left = ports.side(seat[0]).line().from();
    Point right = ports.side(seat[seat.length - 1]).line().to();
    double noticed = Math.max(NOTICED * fit.interference(), NOTICED_LOOSE * 2 * left.r());
    List<SeatResult.Station> along = new ArrayList<>();
    for (int i = 0; i < seat.length; i += ports.perSide) {
      Line line = ports.side(seat[i]).line();
      // Near an edge the polynomial swings about the singular pressure; only its mean holds.
      int count = seating.toEdge(line.at(0.5)) < NEAR_EDGE * line.length() ? ports.perSide : 1;
      for (int first = seat[i]; first < seat[i] + ports.perSide; first += count) {
        along.add(station(first, count, assembled));
      }
    }
    Point edge = seating.toFillet(left) <= seating.toFillet(right) ? left : right;
    return new SeatResult(
        at(seat, (left.x() + right.x()) / 2, assembled::pressure),
        fit.friction() * left.r() * Math.min(grip[hub], assembled.grip[hub]),
        at(seat, edge.x(), point -> slip(Ports.ALONG, point)),
        Arrays.stream(seat).anyMatch(point -> widestGap[point] > noticed),
        Arrays.stream(seat).noneMatch(point -> sticks(point, noticed)),
        Arrays.stream(ports.faces(hub)).anyMatch(point -> pressure(point) > 0),
        List.copyOf(along));
  }

  /** The mean over so many points. */
  private SeatResult.Station station(int first, int count, SeatRecord assembled) {
    double area = IntStream.range(first, first + count).mapToDouble(ports::area).sum();
    ToDoubleFunction<IntToDoubleFunction> mean =
        figure ->
            IntStream.range(first, first + count)
                .mapToDouble(point -> figure.applyAsDouble(point) * ports.area(point) / area)
                .sum();
    return new SeatResult.Station(
        mean.applyAsDouble(point -> ports.place(point).x()),
        mean.applyAsDouble(assembled::pressure),
        mean.applyAsDouble(this::leastPressure),
        mean.applyAsDouble(this::pressure),
        mean.applyAsDouble(point -> slip(Ports.ALONG, point)),
        mean.applyAsDouble(point -> slip(Ports.HOOP, point)));
  }

  private boolean sticks(int point, double noticed) {
    int along = ports.contact(Ports.ALONG, point);
    int hoop = ports.contact(Ports.HOOP, point);
    return IntStream.range(0, state.angles)
        .anyMatch(
            j ->
                Math.hypot(high[j][along] - low[j][along], high[j][hoop] - low[j][hoop])
                    <= noticed * NOTICED);
  }

  private double pressure(int point) {
    return largest(j -> high[j][point]) / ports.area(point);
  }

  private double leastPressure(int point) {
    return -largest(j -> -low[j][point]) / ports.area(point);
  }

  private double slip(int direction, int point) {
    int port = ports.contact(direction, point);
    return largest(j -> high[j][port] - low[j][port]);
  }

  private double largest(IntToDoubleFunction byAngle) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < state.angles; j++) {
      largest = Math.max(largest, byAngle.applyAsDouble(j));
    }
    return largest;
  }

  /** A figure that is never negative, at an x of the seat, from the points of the nearest side. */
  private double at(int[] seat, double x, IntToDoubleFunction ofPoint) {
    int first = seat[0];
    double nearest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < seat.length; i += ports.perSide) {
      Line line = ports.side(seat[i]).line();
      double away = Math.max(line.from().x() - x, x - line.to().x());
      if (away < nearest) {
        nearest = away;
        first = seat[i];
      }
    }
    Line line = ports.side(first).line();
    double share = Math.max(0, Math.min(1, (x - line.from().x()) / line.length()));
    double value = 0;
    for (int point = first; point < first + ports.perSide; point++) {
      value += ports.shape(point, share) * ofPoint.applyAsDouble(point);
    }
    return Math.max(0, value);
  }
}
