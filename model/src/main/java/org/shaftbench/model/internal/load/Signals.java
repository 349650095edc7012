package org.shaftbench.model.internal.load;

import java.util.List;

/**
 * A record as signals in the fixed frame, of which every load is a sum.
 *
 * @param turning whether the shaft turns, even if the rotation does not say how
 */
public record Signals(
    Recording recording, List<Signal> signals, Rotation rotation, boolean turning) {
  /** What is taken of a column. */
  public enum Part {
    VALUE,
    /** A gear pushes its mate away whichever way it drives. */
    MAGNITUDE,
    /** The value times the cosine of the shaft's angle, for a load that turns with the shaft. */
    COSINE,
    SINE
  }

  /** One signal. */
  public record Signal(int column, Part part) {}

  /** Takes instants in the order of time. */
  @FunctionalInterface
  public interface Instants {
    /** In seconds and degrees; the array of signals is used again for the next. */
    void at(double time, double angle, double[] values);
  }

  /** Copies the list. */
  public Signals {
    signals = List.copyOf(signals);
  }

  /** Whether any load was recorded in the frame that turns with the shaft. */
  public boolean hasTurningLoads() {
    return signals.stream().anyMatch(signal -> signal.part == Part.SINE);
  }

  /** No value of the signal is larger. */
  public double bound(int signal) {
    return recording.range(signals.get(signal).column).largest();
  }

  /** Hands over every row. */
  public void replay(Instants sink) {
    Rotation.Follower follower = rotation.follow(recording);
    Signal[] all = signals.toArray(new Signal[0]);
    double[] values = new double[all.length];
    boolean turned = hasTurningLoads();
    recording.replay(
        (time, row) -> {
          double angle = follower.next(time, row);
          double radians = turned ? Math.toRadians(angle - 360 * Math.rint(angle / 360)) : 0;
          double cos = turned ? Math.cos(radians) : 1;
          double sin = turned ? Math.sin(radians) : 0;
          for (int i = 0; i < all.length; i++) {
            double value = row[all[i].column];
            values[i] =
                switch (all[i].part) {
                  case VALUE -> value;
                  case MAGNITUDE -> Math.abs(value);
                  case COSINE -> value * cos;
                  case SINE -> value * sin;
                };
          }
          sink.at(time, angle, values);
        });
  }
}
