package org.shaftbench.analytic.internal.beam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.load.SignalSum;
import org.shaftbench.model.internal.load.Signals;
import org.shaftbench.model.internal.shaft.Force;
import org.shaftbench.model.internal.shaft.Gear;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.RecordedLoads;
import org.shaftbench.model.internal.shaft.Shaft;

/**
 * What a load case that follows a record does to the shaft: a steady part, and one for each signal.
 */
public final class RecordedResponse {
  /** At so many places along the shaft, each curve's worst instant is sought. */
  private static final int WATCHED = 48;

  private static final int BLOCK_ROWS = 32;

  /** A share of a torque that may be left over by rounded factors. */
  private static final double ROUNDING = 1e-3;

  private final LoadCase duty;
  private final RecordedLoads recorded;
  private final List<Wrench> fixed;
  private final List<List<Wrench>> perSignal = new ArrayList<>();
  private final Function<List<Wrench>, Response> loaded;
  private final Response steady;
  private final List<Response> units;

  /** The instants at which something is largest, as the values of the signals. */
  private record Extremes(List<double[]> instants) {}

  /** The functions solve the beam, with its weight and without. */
  RecordedResponse(
      LoadCase duty,
      RecordedLoads recorded,
      List<Wrench> fixed,
      Function<List<Wrench>, Response> loaded,
      Function<List<Wrench>, Response> weightless) {
    this.duty = duty;
    this.recorded = recorded;
    this.fixed = fixed;
    this.loaded = loaded;
    signals().signals().forEach(signal -> perSignal.add(new ArrayList<>()));
    recorded.terms().forEach(term -> perSignal.get(term.signal()).addAll(wrenches(term)));
    for (int signal = 0; signal < perSignal.size(); signal++) {
      double rest = perSignal.get(signal).stream().mapToDouble(Wrench::mx).sum();
      if (Math.abs(rest)
          > ROUNDING
              * perSignal.get(signal).stream().mapToDouble(load -> Math.abs(load.mx())).sum()) {
        throw new BadInput(
            duty.place(),
            "the torques do not balance: the factors on one column sum to {}, but must sum to 0. Take the torque out again with the same column and \"times\": -1.",
            rest);
      }
    }
    steady = loaded.apply(fixed);
    units = perSignal.stream().map(weightless).toList();
  }

  /** The loads on the section at a point of the grid, as those on its left give them. */
  public SignalSum bendingY(int point) {
    return sum(response -> response.at(Bend.MOMENT, point).z());
  }

  public SignalSum bendingZ(int point) {
    return sum(response -> -response.at(Bend.MOMENT, point).y());
  }

  public SignalSum torque(int point) {
    return sum(response -> response.torque[point]);
  }

  public SignalSum axial(int point) {
    return sum(response -> response.axial[point]);
  }

  /**
   * The states that hold the extremes of all curves and reactions. They are sought once for a
   * shaft, and kept while its diameters are scaled.
   */
  List<Response> states(Grid grid, Shaft shaft) {
    Extremes extremes =
        signals()
            .recording()
            .remembered(List.of(shaft, duty), Extremes.class, () -> extremes(grid, shaft));
    List<Response> states = new ArrayList<>();
    for (double[] instant : extremes.instants) {
      List<Wrench> loads = new ArrayList<>(fixed);
      for (int signal = 0; signal < instant.length; signal++) {
        double value = instant[signal];
        perSignal.get(signal).forEach(load -> loads.add(load.times(value)));
      }
      states.add(loaded.apply(loads));
    }
    return states;
  }

  private Signals signals() {
    return recorded.source().signals();
  }

  private SignalSum sum(ToDoubleFunction<Response> value) {
    return new SignalSum(value.applyAsDouble(steady), units.stream().mapToDouble(value).toArray());
  }

  /** A gear's load is a part that follows its torque's sign, and one that follows its size. */
  private List<Wrench> wrenches(RecordedLoads.Term term) {
    List<Wrench> loads = new ArrayList<>();
    for (Force force : duty.forces()) {
      if (force.place().equals(term.place())) {
        loads.add(
            Wrench.single(
                force.at(),
                force.length(),
                List.of(RecordedLoads.Component.values()).indexOf(term.component()),
                term.factor()));
      }
    }
    boolean even = signals().signals().get(term.signal()).part() == Signals.Part.MAGNITUDE;
    for (Gear gear : duty.gears()) {
      if (gear.place().equals(term.place())) {
        loads.add(Wrench.of(gear, term.factor()).times(0.5));
        loads.add(Wrench.of(gear, -term.factor()).times(even ? 0.5 : -0.5));
      }
    }
    return loads;
  }

  private Extremes extremes(Grid grid, Shaft shaft) {
    Set<Integer> nodes = new TreeSet<>(List.of(grid.size() - 1));
    IntStream.range(0, WATCHED).forEach(i -> nodes.add(i * grid.size() / WATCHED));
    shaft.bearings().forEach(bearing -> nodes.add(grid.node(bearing.at())));
    duty.gears().forEach(gear -> nodes.add(grid.node(gear.at())));
    duty.forces().forEach(force -> nodes.add(grid.node(force.at())));
    Set<List<SignalSum>> vectors = new LinkedHashSet<>();
    Set<SignalSum> numbers = new LinkedHashSet<>();
    for (int point : nodes.stream().flatMap(node -> Stream.of(2 * node, 2 * node + 1)).toList()) {
      for (Bend bend : Bend.values()) {
        vectors.add(
            List.of(
                sum(response -> response.at(bend, point).y()),
                sum(response -> response.at(bend, point).z())));
      }
      numbers.addAll(List.of(torque(point), axial(point)));
    }
    for (int i = 0; i < shaft.bearings().size(); i++) {
      int bearing = i;
      List<SignalSum> reaction =
          List.of(
              sum(response -> response.reaction(bearing).y()),
              sum(response -> response.reaction(bearing).z()));
      vectors.add(reaction);
      numbers.addAll(reaction);
      if (shaft.bearings().get(i).clamped()) {
        List<SignalSum> couple =
            List.of(
                sum(response -> response.couple(bearing).y()),
                sum(response -> response.couple(bearing).z()));
        vectors.add(couple);
        numbers.addAll(couple);
      }
    }
    List<Watch> watches = new ArrayList<>();
    vectors.forEach(vector -> watches.add(new Watch(vector.get(0), vector.get(1), 0)));
    numbers.forEach(
        number ->
            watches.addAll(List.of(new Watch(number, number, 1), new Watch(number, number, -1))));
    List<double[]> block = new ArrayList<>();
    signals()
        .replay(
            (time, angle, values) -> {
              block.add(values.clone());
              if (block.size() == BLOCK_ROWS) {
                search(block, watches);
              }
            });
    search(block, watches);
    return new Extremes(watches.stream().map(watch -> watch.instant).distinct().toList());
  }

  /** Looks at a block's rows only where the box round them could hold a new extreme. */
  private static void search(List<double[]> block, List<Watch> watches) {
    if (block.isEmpty()) {
      return;
    }
    double[] middle = block.get(block.size() / 2);
    double[] reach = new double[middle.length];
    for (double[] row : block) {
      Arrays.setAll(reach, i -> Math.max(reach[i], Math.abs(row[i] - middle[i])));
    }
    for (Watch watch : watches) {
      if (watch.bound(middle, reach) > watch.highest) {
        block.forEach(watch::see);
      }
    }
    block.clear();
  }

  /** The size of a vector, or with a sign the first part alone. */
  private static final class Watch {
    private final SignalSum first;
    private final SignalSum second;
    private final int sign;
    private double highest = Double.NEGATIVE_INFINITY;
    private double[] instant = {};

    Watch(SignalSum first, SignalSum second, int sign) {
      this.first = first;
      this.second = second;
      this.sign = sign;
    }

    double bound(double[] middle, double[] reach) {
      return sign != 0
          ? sign * first.at(middle) + first.reach(reach)
          : new Lateral(
                  Math.abs(first.at(middle)) + first.reach(reach),
                  Math.abs(second.at(middle)) + second.reach(reach))
              .magnitude();
    }

    void see(double[] row) {
      double value =
          sign != 0 ? sign * first.at(row) : new Lateral(first.at(row), second.at(row)).magnitude();
      if (value > highest) {
        highest = value;
        instant = row;
      }
    }
  }
}
