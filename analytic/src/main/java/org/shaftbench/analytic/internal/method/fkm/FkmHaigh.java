package org.shaftbench.analytic.internal.method.fkm;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.shaftbench.analytic.internal.LoadNames;
import org.shaftbench.analytic.internal.fatigue.HaighLines;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Pair;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Role;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Trace;
import org.shaftbench.model.Load;

/** The Haigh diagram of the point that governs, with a limit for each load that alternates. */
final class FkmHaigh {
  private FkmHaigh() {}

  /** The idle load gives the limit to draw if none alternates. */
  static HaighLines of(PointProof proof, int block, PointStrength idle, MeanStressRule idleRule) {
    List<Trace> traces = new ArrayList<>();
    for (PointProof.LoadProof one : proof.loads) {
      add(proof, one.collective().largest(), one.strength(), one.meanRule(), traces);
    }
    if (traces.isEmpty()) {
      add(proof, block, idle, idleRule, traces);
    }
    traces.add(new Trace("Fatigue limit at this mean", Role.BEARABLE, null, List.of()));
    return new HaighLines(
        "Haigh diagram after FKM, overload case " + (idleRule.fixedMean() ? 1 : 2),
        "Haigh diagram in local stress, at the point that governs. The limits are those for"
            + " infinite life; the static proof bounds the mean.",
        "Equivalent local mean stress",
        "Local amplitude",
        Double.POSITIVE_INFINITY,
        traces);
  }

  private static void add(
      PointProof proof,
      int block,
      PointStrength strength,
      MeanStressRule rule,
      List<Trace> traces) {
    Load load = strength.load();
    String name = LoadNames.title(load);
    double mean = proof.mean(strength, block);
    double amplitude = proof.amplitude(strength, block);
    double growth =
        amplitude == 0 ? 0 : proof.meanFactor(strength, rule, block) * strength.limit() / amplitude;
    DoubleFunction<Pair> line =
        times -> new Pair(rule.fixedMean() ? mean : times * mean, times * amplitude);
    Pair farthest = line.apply(Math.max(1, growth));
    traces.add(
        new Trace(
            name + " limit", Role.LIMIT, load, limit(strength.limit(), rule, farthest.mean())));
    if (growth > 0) {
      traces.add(new Trace("", Role.LOAD_LINE, load, List.of(line.apply(0), farthest)));
      traces.add(new Trace("", Role.BEARABLE, load, List.of(line.apply(growth))));
    }
    traces.add(
        new Trace(name + " working point", Role.WORKING_POINT, load, List.of(line.apply(1))));
  }

  /** Through the corners at R = −∞, −1, 0 and 0.5, and on past the mean that must be shown. */
  private static List<Pair> limit(double wk, MeanStressRule rule, double shown) {
    List<Pair> corners = new ArrayList<>();
    double high = wk * rule.highest();
    double low = wk * rule.lowest();
    double pulsating = wk / (1 + rule.sensitivity());
    if (shown < 0) {
      corners.add(new Pair(1.1 * Math.min(shown, -high), high));
      corners.add(new Pair(-high, high));
    }
    corners.add(new Pair(0, wk));
    corners.add(new Pair(pulsating, pulsating));
    corners.add(new Pair(3 * low, low));
    corners.add(new Pair(1.1 * Math.max(shown, 3 * low), low));
    return corners;
  }
}
