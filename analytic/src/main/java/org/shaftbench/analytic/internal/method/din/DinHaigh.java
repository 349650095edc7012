package org.shaftbench.analytic.internal.method.din;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.fatigue.HaighLines;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Pair;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Role;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Trace;
import org.shaftbench.model.Load;

/** The Haigh diagram of DIN 743, which has a limit for each load that alternates. */
final class DinHaigh {
  private DinHaigh() {}

  static HaighLines of(DinCycle cycle, double cycles) {
    List<Load> loads = new ArrayList<>(List.of(Load.BENDING, Load.TORSION, Load.AXIAL));
    loads.removeIf(load -> cycle.amplitudes().get(load) == 0);
    List<Trace> traces = new ArrayList<>();
    for (Load load : loads.isEmpty() ? List.of(Load.BENDING) : loads) {
      String name = LoadNames.title(load);
      double mean = cycle.mean(load);
      double amplitude = cycle.amplitudes().get(load);
      double growth = cycle.bearable(load, cycles) / amplitude;
      traces.add(new Trace(name + " limit", Role.LIMIT, load, limit(cycle.part().get(load), mean)));
      if (growth > 0) {
        DoubleFunction<Pair> line =
            times -> new Pair(cycle.fixedMean() ? mean : times * mean, times * amplitude);
        traces.add(
            new Trace(
                "", Role.LOAD_LINE, load, List.of(line.apply(0), line.apply(Math.max(1, growth)))));
        traces.add(new Trace("", Role.BEARABLE, load, List.of(line.apply(growth))));
      }
      traces.add(
          new Trace(
              name + " working point",
              Role.WORKING_POINT,
              load,
              List.of(new Pair(mean, amplitude))));
    }
    traces.add(new Trace("Bearable amplitude", Role.BEARABLE, null, List.of()));
    return new HaighLines(
        "Haigh diagram of DIN 743, overload case " + (cycle.fixedMean() ? 1 : 2),
        "Haigh diagram in nominal stress. The limits are those for infinite life.",
        "Equivalent nominal mean stress",
        "Nominal amplitude",
        Double.POSITIVE_INFINITY,
        traces);
  }

  /** The lower of the fatigue line and the yield lines, through its corners. */
  private static List<Pair> limit(ComponentStrength part, double workingMean) {
    double wk = part.fatigueLimit();
    double fk = part.yieldLimit();
    double left = workingMean < 0 ? -fk : 0;
    return DoubleStream.of(left, (wk - fk) / (1 + part.psi()), 0, (fk - wk) / (1 - part.psi()), fk)
        .filter(mean -> mean >= left && mean <= fk)
        .sorted()
        .mapToObj(mean -> new Pair(mean, Math.min(wk - part.psi() * mean, fk - Math.abs(mean))))
        .toList();
  }
}
