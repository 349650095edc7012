package org.shaftbench.analytic.internal.method.shigley;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.HaighLines;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Pair;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Role;
import org.shaftbench.analytic.internal.fatigue.HaighLines.Trace;
import org.shaftbench.analytic.internal.fatigue.Stresses;
import org.shaftbench.model.internal.option.Criterion;

/**
 * The Haigh diagram of Shigley's method: the four criteria, with the working point or the blocks.
 */
final class ShigleyHaigh {
  private static final int POINTS = 48;

  private ShigleyHaigh() {}

  /** The strength is where the criteria meet the axis of alternating stress. */
  static HaighLines of(ShigleyCycle worst, double strength, @Nullable Damage damage) {
    List<Trace> traces = new ArrayList<>(List.of(limit(worst, strength, Role.LIMIT)));
    for (Criterion other : Criterion.values()) {
      if (other != worst.criterion()) {
        traces.add(limit(worst.by(other), strength, Role.OTHER_LIMIT));
      }
    }
    double yielding = worst.strengths().yieldStrength();
    traces.add(
        new Trace(
            "Yield", Role.YIELD, null, List.of(new Pair(0, yielding), new Pair(yielding, 0))));
    List<Pair> working = List.of(pair(worst.stresses(), 1));
    List<Pair> loads = working;
    if (damage == null) {
      double safety = worst.safety(strength);
      Pair end = pair(worst.stresses(), Double.isFinite(safety) ? Math.max(1, safety) : 1);
      traces.add(new Trace("Load line", Role.LOAD_LINE, null, List.of(new Pair(0, 0), end)));
    } else {
      loads = damage.blocks().stream().map(block -> pair(block.stresses(), 1)).toList();
      traces.add(new Trace("Blocks", Role.BLOCKS, null, loads));
    }
    traces.add(
        new Trace(
            damage == null ? "Working point" : "Most severe block",
            Role.WORKING_POINT,
            null,
            working));
    return new HaighLines(
        "Haigh diagram",
        "Haigh diagram in von Mises stress with Kf. In the tinted area "
            + (damage == null
                ? "the fatigue safety is above 1."
                : "a block is under the endurance limit."),
        "Mean stress σm′",
        "Alternating stress σa′",
        1.25 * loads.stream().mapToDouble(Pair::amplitude).reduce(strength, Math::max),
        traces);
  }

  private static Pair pair(Stresses stresses, double factor) {
    return new Pair(factor * stresses.mean(), factor * stresses.alternating());
  }

  private static Trace limit(ShigleyCycle cycle, double strength, Role role) {
    List<Pair> points = new ArrayList<>();
    for (int i = 0; i <= POINTS; i++) {
      double share = Math.sin(Math.PI / 2 * i / POINTS);
      points.add(new Pair(share * cycle.meanLimit(), strength * cycle.strengthLeft(share)));
    }
    String name = cycle.criterion().name();
    return new Trace(name.charAt(0) + cycle.criterion().key().substring(1), role, null, points);
  }
}
