package org.shaftbench.design.internal.optimize;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;

/** Where a notch is solved and loaded: on its own, or at its place in a shaft. */
public interface NotchSetting {
  /** A notch between plain cylinders, under its case's loads. */
  NotchSetting ALONE = new LoneSetting();

  /**
   * A notch as it was solved there.
   *
   * @param input the case of it alone, under the loads that are hardest on it
   * @param first the first curve of the solved outline that is its own
   * @param fatigue its safety, if it has loads
   * @param loadAt how a load varies with the notch's own x, in any unit
   * @param seated whether the factors are those beside a hub; the field is always the bare one
   */
  record Solved(
      Case input,
      FeFactors factors,
      Supplier<FeSolution> solution,
      int first,
      DoubleSupplier fatigue,
      ToDoubleBiFunction<Load, Double> loadAt,
      boolean seated) {
    /** A notch without a hub. */
    public Solved(
        Case input,
        FeFactors factors,
        Supplier<FeSolution> solution,
        int first,
        DoubleSupplier fatigue,
        ToDoubleBiFunction<Load, Double> loadAt) {
      this(input, factors, solution, first, fatigue, loadAt, false);
    }

    /** The same with the factors that it has beside its hubs, if it has any. */
    public Solved beside(@Nullable HubResult hub) {
      if (hub == null) {
        return this;
      }
      FeFactors own = hub.worst().factors();
      Supplier<FeSolution> whole =
          () -> {
            FeSolution bare = solution.get();
            return new FeSolution(bare.problem(), own, bare.field());
          };
      return new Solved(input, own, whole, first, fatigue, loadAt, true);
    }
  }

  /** Solves the case's notch, which is turned and has its small diameter on the left. */
  Solved solve(Case input, Engine engine);

  /** The whole check of the case's notch, with the case's notes. */
  CheckResult check(Case input, Engine engine);

  /** The least x, from the top of the face, that a contour may reach. */
  double from();

  /** The largest. */
  double to();

  /** Refuses a place at which a profile cannot stand for the shoulder. */
  void requireRepairable(Shoulder old);
}
