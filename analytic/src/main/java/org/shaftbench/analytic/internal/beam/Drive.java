package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.load.LoadRange;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.LoadCase;

/**
 * The torques on a shaft, with the gear forces that come with them. They must balance at every
 * moment, so where they fluctuate they move together: this finds the states between which they do.
 */
final class Drive {
  /** The share of the torque put in that rounded figures may leave over. */
  private static final double ROUNDING = 0.005;

  /** A share left over that is only the arithmetic's. */
  private static final double NOISE = 1e-6;

  /** Up to so many fluctuating torques, every way of pairing their extremes is tried. */
  private static final int MOST_PAIRED = 6;

  private record Source(LoadRange torque, DoubleFunction<Wrench> load) {
    double extreme(boolean high) {
      return high ? torque.max() : torque.min();
    }
  }

  private final LoadCase duty;
  private final List<Source> sources = new ArrayList<>();

  Drive(LoadCase duty) {
    this.duty = duty;
    for (Force force : duty.forces()) {
      if (force.torque().min() != 0 || force.torque().max() != 0) {
        sources.add(
            new Source(force.torque(), t -> Wrench.single(force.at(), force.length(), 3, t)));
      }
    }
    duty.gears().forEach(gear -> sources.add(new Source(gear.torque(), t -> Wrench.of(gear, t))));
  }

  /** The loads of each extreme state; a single one if no torque fluctuates. */
  List<List<Wrench>> states(Notes notes) {
    List<List<Double>> states = new ArrayList<>();
    List<List<Boolean>> pairings = pairings();
    for (List<Boolean> pairing : pairings) {
      List<Double> one = torques(pairing, true);
      List<Double> other = torques(pairing, false);
      double scale = Math.max(size(one), size(other));
      if (Math.max(Math.abs(sum(one)), Math.abs(sum(other))) <= ROUNDING * scale) {
        states.addAll(path(balanced(one, notes), balanced(other, notes)));
      }
    }
    if (states.isEmpty()) {
      throw unbalanced(pairings.get(0));
    }
    return states.stream().distinct().map(this::loads).toList();
  }

  /** Which torques are at their max together; first, the way in which all are largest at once. */
  private List<List<Boolean>> pairings() {
    List<Boolean> natural =
        sources.stream().map(s -> s.torque.max() + s.torque.min() >= 0).toList();
    List<Integer> moving =
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).torque.max() > sources.get(i).torque.min())
            .boxed()
            .toList();
    int ways = moving.isEmpty() || moving.size() > MOST_PAIRED ? 1 : 1 << (moving.size() - 1);
    List<List<Boolean>> pairings = new ArrayList<>();
    for (int way = 0; way < ways; way++) {
      List<Boolean> pairing = new ArrayList<>(natural);
      for (int bit = 0; way >> bit != 0; bit++) {
        pairing.set(moving.get(bit), natural.get(moving.get(bit)) ^ ((way >> bit & 1) == 1));
      }
      pairings.add(pairing);
    }
    return pairings;
  }

  private List<Double> torques(List<Boolean> pairing, boolean end) {
    return IntStream.range(0, sources.size())
        .mapToObj(i -> sources.get(i).extreme(pairing.get(i) == end))
        .toList();
  }

  /** Raises the weaker side to match the stronger, which errs on the safe side. */
  private List<Double> balanced(List<Double> torques, Notes notes) {
    double rest = sum(torques);
    double weaker = size(torques) - Math.abs(rest);
    if (Math.abs(rest) > NOISE * size(torques)) {
      notes.warn(
          "torque-rounding",
          "The torques{} leave {} over. The smaller side was raised to balance them.",
          duty.name().isEmpty() ? "" : " of \"" + duty.name() + "\"",
          Dimension.MOMENT.of(rest));
    }
    if (weaker <= 0) {
      return torques.stream().map(torque -> 0.0).toList();
    }
    double raise = size(torques) / weaker;
    return torques.stream().map(torque -> torque * rest < 0 ? torque * raise : torque).toList();
  }

  /** Both ends, and each place between where a torque reverses: there a gear's push has a kink. */
  private static List<List<Double>> path(List<Double> one, List<Double> other) {
    List<List<Double>> states = new ArrayList<>(List.of(one, other));
    for (int i = 0; i < one.size(); i++) {
      if (one.get(i) * other.get(i) < 0) {
        double share = one.get(i) / (one.get(i) - other.get(i));
        states.add(
            IntStream.range(0, one.size())
                .mapToObj(k -> one.get(k) + share * (other.get(k) - one.get(k)))
                .toList());
      }
    }
    return states;
  }

  private List<Wrench> loads(List<Double> torques) {
    return IntStream.range(0, sources.size())
        .mapToObj(i -> sources.get(i).load.apply(torques.get(i)))
        .toList();
  }

  private BadInput unbalanced(List<Boolean> pairing) {
    double one = sum(torques(pairing, true));
    double other = sum(torques(pairing, false));
    String list = duty.forces().isEmpty() ? "gears" : "forces";
    return new BadInput(
        duty.place().isEmpty() ? list : duty.place(),
        "the torques do not balance: they sum to {}, but must sum to 0{}. Bearings take no torque:"
            + " add the torque of the coupling or of the other gear, with the opposite sign.",
        Dimension.MOMENT.of(Math.abs(one) >= Math.abs(other) ? one : other),
        one == other ? "" : " at both ends of their ranges");
  }

  private static double sum(List<Double> torques) {
    return torques.stream().mapToDouble(torque -> torque).sum();
  }

  /** The larger of the torque put in and the torque taken out. */
  private static double size(List<Double> torques) {
    return (torques.stream().mapToDouble(Math::abs).sum() + Math.abs(sum(torques))) / 2;
  }
}
