package org.shaftbench.analytic.internal.history;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.load.CycleCount.Bin;
import org.shaftbench.model.internal.load.CycleCount.Cycles;
import org.shaftbench.model.internal.load.LoadRange;

/**
 * Counts the bending at points all round a shaft. Between two rows the moment changes evenly in the
 * fixed frame while the shaft turns on, and each point's peaks on the way are found.
 */
final class TurningPoints {
  /** Every 10° over half the circle; the opposite point feels the same with the other sign. */
  private static final int POINTS = 18;

  /** A peak within such a step, in radians, is found to about 1e-5. */
  private static final double STEP = Math.PI / 6;

  /** From so many turns between two rows, those in the middle are counted without being walked. */
  private static final int MANY_TURNS = 3;

  /** Gauss's four points on 0 to 1, with their weights. */
  private static final double[][] GAUSS = {
    {0.0694318442029737, 0.1739274225687269}, {0.3300094782075719, 0.3260725774312731},
    {0.6699905217924281, 0.3260725774312731}, {0.9305681557970263, 0.1739274225687269}
  };

  /** What picks a worst point: the slope of an S-N line, and the weight of the mean. */
  private static final double[][] MEASURES = {{5, 0}, {12, 0}, {5, 0.3}, {12, 1}};

  /** A point that is worse by less than this share is not worth a proof of its own. */
  private static final double ALIKE = 1e-3;

  private final List<Rainflow<Integrals>> counters = new ArrayList<>();
  private final List<CycleBins> bins = new ArrayList<>();
  private final CycleBins everywhere;
  private final double[] alongY = new double[POINTS];
  private final double[] alongZ = new double[POINTS];
  private final double[] least = new double[POINTS];
  private final double[] most = new double[POINTS];
  private final boolean recordedTurning;
  private boolean aimed;
  private Integrals integrals = Integrals.START;

  /** The cosine and sine of the shaft's angle, and the moment that turns with it. */
  private double cos;

  private double sin;
  private double momentY;
  private double momentZ;

  TurningPoints(Instant first, PerLoad<Double> bounds, boolean recordedTurning) {
    this.recordedTurning = recordedTurning;
    everywhere = new CycleBins(Load.BENDING, bounds);
    for (int point = 0; point < POINTS; point++) {
      CycleBins own = new CycleBins(Load.BENDING, bounds);
      bins.add(own);
      counters.add(
          new Rainflow<>(
              (from, start, to, end, whole) ->
                  own.add(
                      whole ? 1 : 0.5,
                      !whole,
                      Math.abs(to - from) / 2,
                      (from + to) / 2,
                      end.meanTorque(start),
                      end.meanAxial(start))));
    }
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    Arrays.fill(most, Double.NEGATIVE_INFINITY);
    turnTo(first);
    feel();
  }

  /** Up to the newest instant. */
  Integrals integrals() {
    return integrals;
  }

  /** Follows the points from one row to the next. */
  void advance(Instant from, Instant to) {
    double turns = Math.abs(to.angle() - from.angle()) / (2 * Math.PI);
    if (turns == 0 || (recordedTurning && staysOnShaft(from, to))) {
      step(from, to, false);
    } else if (turns < MANY_TURNS) {
      walk(from, to);
    } else {
      double skipped = Math.floor(turns) - 1;
      double share = (1 - skipped / turns) / 2;
      Instant one = from.towards(to, share);
      Instant other = from.towards(to, 1 - share);
      walk(from, one);
      for (double[] gauss : GAUSS) {
        Instant there = one.towards(other, gauss[0]);
        everywhere.add(
            skipped * gauss[1], false, there.bending(), 0, there.torque(), there.axial());
      }
      integrate(one, other, 0, 0);
      turnTo(other);
      feel();
      walk(other, to);
    }
  }

  /** Ends the record, and gives the worst point's cycles by each measure. */
  List<Cycles> finish() {
    List<Cycles> all = new ArrayList<>();
    for (int point = 0; point < POINTS; point++) {
      counters.get(point).finish();
      bins.get(point).addAll(everywhere);
      all.add(bins.get(point).cycles());
    }
    List<Cycles> picked = new ArrayList<>();
    for (double[] measure : MEASURES) {
      double[] harm = all.stream().mapToDouble(cycles -> harm(cycles, measure)).toArray();
      double highest = DoubleStream.of(harm).max().orElseThrow();
      int point = 0;
      while (harm[point] < highest * (1 - 1e-9)) {
        point++;
      }
      picked.add(
          picked.stream()
              .filter(known -> harm(known, measure) >= highest * (1 - ALIKE))
              .findFirst()
              .orElse(all.get(point)));
    }
    return List.copyOf(picked);
  }

  /** The range of the moment at the point that feels the largest. */
  LoadRange extremes() {
    return IntStream.range(0, POINTS)
        .mapToObj(point -> new LoadRange(least[point], most[point], false))
        .max(Comparator.comparingDouble(LoadRange::largest))
        .orElseThrow();
  }

  private static double harm(Cycles cycles, double[] measure) {
    double sum = 0;
    for (Bin bin : cycles.bins()) {
      sum +=
          bin.count() * Math.pow(bin.amplitude() + measure[1] * bin.means().bending(), measure[0]);
    }
    return Math.pow(sum, 1 / measure[0]);
  }

  /**
   * Whether the moment changes far less on the shaft than in space, as that of an unbalance does.
   */
  private boolean staysOnShaft(Instant from, Instant to) {
    double c = Math.cos(to.angle());
    double s = Math.sin(to.angle());
    double y = to.bendingY() * c + to.bendingZ() * s - momentY;
    double z = to.bendingZ() * c - to.bendingY() * s - momentZ;
    double fixedY = to.bendingY() - from.bendingY();
    double fixedZ = to.bendingZ() - from.bendingZ();
    return 16 * (y * y + z * z) < fixedY * fixedY + fixedZ * fixedZ
        && 1e12 * (fixedY * fixedY + fixedZ * fixedZ) > momentY * momentY + momentZ * momentZ;
  }

  private void walk(Instant from, Instant to) {
    int steps = (int) Math.ceil(Math.abs(to.angle() - from.angle()) / STEP);
    Instant last = from;
    for (int i = 1; i <= steps; i++) {
      Instant next = i == steps ? to : from.towards(to, (double) i / steps);
      step(last, next, true);
      last = next;
    }
  }

  /** A point has a peak within the step if its moment's rate changes sign there. */
  private void step(Instant from, Instant to, boolean turning) {
    double turn = to.angle() - from.angle();
    double changeY = to.bendingY() - from.bendingY();
    double changeZ = to.bendingZ() - from.bendingZ();
    double startY = momentY;
    double startZ = momentZ;
    double driftY = changeY * cos + changeZ * sin;
    double driftZ = changeZ * cos - changeY * sin;
    Integrals before = integrals;
    turnTo(to);
    aim();
    double endRateY = changeY * cos + changeZ * sin + turn * momentZ;
    double endRateZ = changeZ * cos - changeY * sin - turn * momentY;
    for (int point = 0; turning && point < POINTS; point++) {
      double rate = felt(point, driftY + turn * startZ, driftZ - turn * startY);
      double endRate = felt(point, endRateY, endRateZ);
      if (rate * endRate < 0) {
        double share = rate / (rate - endRate);
        double y = startY + share * driftY;
        double z = startZ + share * driftZ;
        // The series of the cosine and the sine, which are exact to 1e-7 within a step.
        double a = share * turn;
        double c = 1 - a * a / 2 * (1 - a * a / 12 * (1 - a * a / 30));
        double s = a * (1 - a * a / 6 * (1 - a * a / 20 * (1 - a * a / 42)));
        double middle = (from.torque() + to.torque()) / 2;
        add(
            point,
            felt(point, y * c + z * s, z * c - y * s),
            before.after(
                share * (to.time() - from.time()),
                startY,
                startZ,
                middle,
                (from.axial() + to.axial()) / 2));
      }
    }
    integrate(from, to, (startY + momentY) / 2, (startZ + momentZ) / 2);
    feel();
  }

  private void integrate(Instant from, Instant to, double meanY, double meanZ) {
    integrals =
        integrals.after(
            to.time() - from.time(),
            meanY,
            meanZ,
            (from.torque() + to.torque()) / 2,
            (from.axial() + to.axial()) / 2);
  }

  private void turnTo(Instant instant) {
    double angle = instant.angle() - 2 * Math.PI * Math.rint(instant.angle() / (2 * Math.PI));
    cos = Math.cos(angle);
    sin = Math.sin(angle);
    momentY = instant.bendingY() * cos + instant.bendingZ() * sin;
    momentZ = instant.bendingZ() * cos - instant.bendingY() * sin;
  }

  /**
   * Puts the first point where the first moment acts, so that bending in one plane is met exactly.
   */
  private void aim() {
    if (!aimed && (momentY != 0 || momentZ != 0)) {
      aimed = true;
      double first = Math.atan(momentZ / momentY);
      for (int point = 0; point < POINTS; point++) {
        alongY[point] = Math.cos(first + Math.PI * point / POINTS);
        alongZ[point] = Math.sin(first + Math.PI * point / POINTS);
      }
    }
  }

  private void feel() {
    aim();
    for (int point = 0; point < POINTS; point++) {
      add(point, felt(point, momentY, momentZ), integrals);
    }
  }

  private double felt(int point, double y, double z) {
    return alongY[point] * y + alongZ[point] * z;
  }

  private void add(int point, double moment, Integrals when) {
    counters.get(point).add(moment, when);
    if (moment < least[point]) {
      least[point] = moment;
    }
    if (moment > most[point]) {
      most[point] = moment;
    }
  }
}
