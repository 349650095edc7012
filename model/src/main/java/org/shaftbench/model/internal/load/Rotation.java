package org.shaftbench.model.internal.load;

/**
 * How a shaft turns during a record, right-handed about x.
 *
 * @param angle the column of its angle in degrees, or {@link #ABSENT}
 * @param speed likewise that of its speed in rpm
 * @param steady its speed in rpm where no column gives one; 0 if that is unknown too
 */
public record Rotation(int angle, int speed, double steady) {
  /** No such column. */
  public static final int ABSENT = -1;

  /** The loads act on the shaft's points as they are recorded. */
  public static final Rotation NONE = new Rotation(ABSENT, ABSENT, 0);

  /** Whether anything says how the shaft turns. */
  public boolean known() {
    return !equals(NONE);
  }

  /** Whether the angle starts again at each turn. */
  public boolean wraps(Recording recording) {
    return angle != ABSENT && recording.range(angle).amplitude() <= 180.5;
  }

  /** Follows the angle through one pass over the record. */
  public Follower follow(Recording recording) {
    return new Follower(wraps(recording));
  }

  /** The angle, with all its whole turns. */
  public final class Follower {
    private final boolean wraps;
    private double degrees = Double.NaN;
    private double lastTime;
    private double lastAngle;
    private double lastSpeed;

    private Follower(boolean wraps) {
      this.wraps = wraps;
    }

    /** In degrees, at the next row. The speed says how many turns lie between two rows. */
    public double next(double time, double[] values) {
      double rpm = speed == ABSENT ? steady : values[speed];
      double read = angle == ABSENT ? 0 : values[angle];
      double bySpeed = 3 * (rpm + lastSpeed) * (time - lastTime);
      double step = angle == ABSENT ? bySpeed : read - lastAngle;
      if (wraps) {
        step += 360 * Math.rint(((Math.abs(bySpeed) < 90 ? 0 : bySpeed) - step) / 360);
      }
      degrees = Double.isNaN(degrees) ? read : degrees + step;
      lastTime = time;
      lastAngle = read;
      lastSpeed = rpm;
      return degrees;
    }
  }
}
