package org.shaftbench.viewer.internal.scene;

import java.util.ArrayList;
import java.util.List;
import javax.swing.Timer;
import org.joml.Vector3d;

/** A pose that changes. Views that share a camera are linked. */
public final class Camera {
  private static final double FLIGHT_NANOS = 6e8;
  private static final int FRAME_MILLIS = 15;

  private final List<Runnable> listeners = new ArrayList<>();
  private final Timer flight = new Timer(FRAME_MILLIS, event -> fly());
  private Pose pose = new Pose(new Vector3d(), 0, 0, 1, 1);
  private Pose origin = pose;
  private Pose goal = pose;
  private long takeOff;

  /** Where it looks now. */
  public Pose pose() {
    return pose;
  }

  /** Whether it looks, or is on its way to look, exactly there; false once the user moves it. */
  public boolean heldAt(Pose place) {
    return goal.equals(place);
  }

  /** Whether it is on its way. */
  public boolean flying() {
    return flight.isRunning();
  }

  /** Jumps to a pose, and ends any flight. */
  public void set(Pose next) {
    flight.stop();
    goal = next;
    show(next);
  }

  /** Moves smoothly to a pose. */
  public void flyTo(Pose next) {
    origin = pose;
    goal = next;
    takeOff = System.nanoTime();
    flight.restart();
  }

  /** Calls the listener after each move. */
  public void onMove(Runnable listener) {
    listeners.add(listener);
  }

  private void fly() {
    double time = (System.nanoTime() - takeOff) / FLIGHT_NANOS;
    if (time >= 1) {
      set(goal);
    } else {
      show(origin.towards(goal, time * time * (3 - 2 * time)));
    }
  }

  private void show(Pose next) {
    pose = next;
    listeners.forEach(Runnable::run);
  }
}
