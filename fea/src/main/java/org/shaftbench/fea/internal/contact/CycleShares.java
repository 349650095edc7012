package org.shaftbench.fea.internal.contact;

import static org.shaftbench.model.internal.Quantity.stress;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.fea.internal.physics.SurfaceStress;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.Section;

/** Splits the stress of a settled cycle into a factor for each load, and a steady rest. */
final class CycleShares {
  /**
   * Friction lets each load disturb the others' stresses a little. Under this share of the largest
   * nominal stress, a load's factor therefore passes over into the larger of its linear limits.
   */
  private static final double MINOR = 0.03;

  private final CycleReading reading;
  private final LoadCycle cycle;
  private final Section nominal;
  private final double minor;

  private CycleShares(CycleReading reading, Section nominal) {
    this.reading = reading;
    this.nominal = nominal;
    cycle = reading.cycle;
    minor = MINOR * Stream.of(Load.values()).mapToDouble(this::largest).max().orElseThrow();
  }

  /** One for each sample of the contour. */
  static List<SeatedSample> of(
      CycleReading reading, Section nominal, List<PerLoad<LoadShare>> limits) {
    CycleShares shares = new CycleShares(reading, nominal);
    return IntStream.range(0, limits.size())
        .mapToObj(i -> shares.sample(i, limits.get(i)))
        .toList();
  }

  private SeatedSample sample(int i, PerLoad<LoadShare> limits) {
    PerLoad<LoadShare> shares = PerLoad.of(load -> share(i, load, limits.get(load)));
    SurfaceStress fit = reading.fit.term(i, 0);
    double axial = (stress(Load.AXIAL, cycle.min()) + stress(Load.AXIAL, cycle.max())) / 2;
    double settled =
        (middle(reading.min, i) + middle(reading.max, i)) / 2 - axial * shares.axial().meridional();
    return SeatedSample.of(
        reading.max.contour.samples.get(i),
        PerLoad.of(load -> shares.get(load).asFactors(load)),
        Math.max(settled, Math.max(fit.along(), fit.hoop())));
  }

  private double middle(ContourStress state, int i) {
    double[] series = state.series(i, ContourStress.MERIDIONAL);
    ContourStress.Extremes round = state.extremes(series, ContourStress.MERIDIONAL);
    return cycle.turns() ? (round.high() + round.low()) / 2 : series[0];
  }

  /** The larger of the factors of the load's height and of its change. */
  private LoadShare share(int i, Load load, LoadShare limit) {
    LoadShare share = limit;
    // Bending shifts the mean round the shaft, and that is no share of an axial force.
    if (largest(load) > 0 && (load != Load.AXIAL || largest(Load.BENDING) == 0)) {
      LoadShare ofMax = height(i, load, cycle.max(), reading.max);
      LoadShare ofMin = height(i, load, cycle.min(), reading.min);
      double lead = Math.abs(stress(load, cycle.max())) - Math.abs(stress(load, cycle.min()));
      share =
          limit.towards(
              lead == 0 ? ofMax.larger(ofMin) : lead > 0 ? ofMax : ofMin, weight(largest(load)));
    }
    double change = stress(load, cycle.max().section().plus(cycle.min().section(), -1));
    if (change == 0 || (load == Load.BENDING && cycle.turns())) {
      return share;
    }
    LoadShare changed =
        share.towards(LoadShare.between(reading.min, reading.max, i, load, change), weight(change));
    return load == Load.AXIAL ? changed : share.larger(changed);
  }

  private LoadShare height(int i, Load load, LoadState loads, ContourStress state) {
    double stress = stress(load, loads);
    return LoadShare.between(reading.fit, state, i, load, stress == 0 ? 1 : stress);
  }

  private double weight(double stress) {
    return Math.min(1, Math.abs(stress) / minor);
  }

  private double largest(Load load) {
    return Math.max(Math.abs(stress(load, cycle.min())), Math.abs(stress(load, cycle.max())));
  }

  private double stress(Load load, LoadState state) {
    return stress(load, state.section());
  }

  private double stress(Load load, Resultant section) {
    return section.of(load) / nominal.modulus(load);
  }
}
