package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Bearing;
import org.shaftbench.model.internal.shaft.Side;

/** The reactions and the curves of one load case, at the points of a {@link Grid}. */
public final class Diagrams {
  private final Grid grid;
  private final List<Reaction> reactions = new ArrayList<>();
  private final Map<Bend, Curve> bends = new EnumMap<>(Bend.class);
  private final double[] meanMoment;
  private final double[] momentAmplitude;
  private final Band torque;
  private final Band axial;
  private final Band twist;
  private final boolean fluctuates;

  /** Only for a shaft with hubs, since each fluctuating load has a solution of its own. */
  private final @Nullable Combinations kept;

  private final @Nullable RecordedResponse recorded;

  /** The largest magnitude at each point, and both parts in one combination of the loads. */
  private static final class Curve {
    final double[] peak;
    final double[] y;
    final double[] z;

    Curve(int points) {
      peak = new double[points];
      y = new double[points];
      z = new double[points];
    }
  }

  private static final class Band {
    final double[] min;
    final double[] max;

    Band(int points, Combinations loads, Function<Response, double[]> curve) {
      min = new double[points];
      max = new double[points];
      for (int i = 0; i < points; i++) {
        int point = i;
        LoadRange range = loads.range(response -> curve.apply(response)[point]);
        min[i] = range.min();
        max[i] = range.max();
      }
    }

    LoadRange at(int point) {
      return new LoadRange(min[point], max[point], false);
    }
  }

  Diagrams(
      Grid grid,
      Combinations loads,
      List<Bearing> bearings,
      int locating,
      @Nullable RecordedResponse recorded,
      boolean keepLoads) {
    kept = keepLoads ? loads : null;
    this.recorded = recorded;
    this.grid = grid;
    int points = grid.points();
    fluctuates = loads.states().size() > 1 || !loads.swings().isEmpty();
    for (Bend bend : Bend.values()) {
      bends.put(bend, trace(bend, loads, points));
    }
    meanMoment = new double[points];
    momentAmplitude = new double[points];
    for (int i = 0; i < points; i++) {
      int point = i;
      Function<Response, Lateral> moment = response -> response.at(Bend.MOMENT, point);
      Lateral middle = loads.middle(moment);
      meanMoment[i] = middle.magnitude();
      momentAmplitude[i] = loads.farthest(moment, middle).magnitude();
    }
    torque = new Band(points, loads, response -> response.torque);
    axial = new Band(points, loads, response -> response.axial);
    twist = new Band(points, loads, response -> response.twist);
    for (int i = 0; i < bearings.size(); i++) {
      int bearing = i;
      reactions.add(
          new Reaction(
              bearings.get(i).at(),
              loads.largest(response -> response.reaction(bearing)),
              loads.range(response -> bearing == locating ? response.thrust : 0),
              loads.range(response -> response.reaction(bearing).y()),
              loads.range(response -> response.reaction(bearing).z()),
              loads.largest(response -> response.couple(bearing)),
              loads.range(response -> response.couple(bearing).y()),
              loads.range(response -> response.couple(bearing).z())));
    }
  }

  private static Curve trace(Bend bend, Combinations loads, int points) {
    Curve curve = new Curve(points);
    int highest = 0;
    for (int i = 0; i < points; i++) {
      int point = i;
      curve.peak[i] = loads.largest(response -> response.at(bend, point)).magnitude();
      highest = curve.peak[i] > curve.peak[highest] ? i : highest;
    }
    int summit = highest;
    var combination = loads.whereLargest(response -> response.at(bend, summit));
    for (int i = 0; i < points; i++) {
      int point = i;
      Lateral parts = combination.apply(response -> response.at(bend, point));
      curve.y[i] = parts.y();
      curve.z[i] = parts.z();
    }
    return curve;
  }

  /** Where the points lie. */
  public Grid grid() {
    return grid;
  }

  /** In the order of the shaft's bearings. */
  public List<Reaction> reactions() {
    return List.copyOf(reactions);
  }

  /** How the curves follow the load case's record, if it has one. */
  public @Nullable RecordedResponse recorded() {
    return recorded;
  }

  /** Whether any load is a range. */
  public boolean fluctuates() {
    return fluctuates;
  }

  /** The largest resultant that any combination of the loads gives at a point. */
  public double peak(Bend bend, int point) {
    return curve(bend).peak[point];
  }

  /** The same at a position, on the side where it is larger. */
  public double peakAt(Bend bend, double x) {
    return Math.max(peak(bend, grid.point(x, Side.LEFT)), peak(bend, grid.point(x, Side.RIGHT)));
  }

  /** The signed parts at a point, in the combination that gives the curve's highest peak. */
  public Lateral parts(Bend bend, int point) {
    return new Lateral(curve(bend).y[point], curve(bend).z[point]);
  }

  /**
   * On a shaft with hubs, the curves at any point in the one combination that bends this point
   * most.
   */
  public BiFunction<Bend, Integer, Lateral> whereMomentPeaks(int point) {
    var combination =
        Objects.requireNonNull(kept).whereLargest(response -> response.at(Bend.MOMENT, point));
    return (bend, other) -> combination.apply(response -> response.at(bend, other));
  }

  /** The range of the moment on the worst fibre of a shaft that does not turn. */
  public LoadRange standingMoment(int point) {
    return new LoadRange(
        meanMoment[point] - momentAmplitude[point],
        meanMoment[point] + momentAmplitude[point],
        false);
  }

  /** The sum of the torques to the left. */
  public LoadRange torque(int point) {
    return torque.at(point);
  }

  /** The axial force; tension is positive. */
  public LoadRange axial(int point) {
    return axial.at(point);
  }

  /** The angle, in radians about +x, by which the left end is ahead of this section. */
  public LoadRange twist(int point) {
    return twist.at(point);
  }

  private Curve curve(Bend bend) {
    return Objects.requireNonNull(bends.get(bend));
  }
}
