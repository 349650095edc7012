package org.shaftbench.design.internal.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.fea.internal.notch.FeSolution;
import org.shaftbench.fea.internal.notch.LoadFactors;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

/**
 * The best cut that clears a crack, as rounded for the drawing.
 *
 * @param input the case as it was given
 * @param vonMises whether the peak stresses are von Mises's, and not principal ones
 * @param scf the factors of the repaired notch; it carries all the warnings and defaults
 * @param check its check, if the case has loads; it carries them too
 * @param solves how many contours the search solved
 */
public record RepairResult(
    Case input,
    Shape shape,
    Objective objective,
    boolean vonMises,
    RepairRoom room,
    RepairContour contour,
    ScfResult scf,
    @Nullable CheckResult check,
    State before,
    State after,
    int solves) {

  /**
   * The notch before the cut, without its crack, or after it.
   *
   * @param safety absent if the case has no loads
   * @param faceFrom the diameter at which the old face begins; the large one if there is none
   */
  public record State(
      TurnedNotch notch, FeSolution solution, @Nullable Safety safety, double faceFrom) {
    /** The largest stress under a unit load, outside or in the bore. */
    public double peak(Load load, boolean vonMises) {
      LoadFactors factors = solution.factors().get(load);
      LoadFactors.Bore bore = factors.bore();
      Section section = solution.problem().nominal();
      return vonMises
          ? Math.max(factors.ktVonMises(), bore == null ? 0 : bore.ktVonMises())
              * section.unitVonMises(load)
          : Math.max(factors.kt(), bore == null ? 0 : bore.kt())
              * section.unitVonMises(load)
              / (load == Load.TORSION ? Math.sqrt(3) : 1);
    }
  }

  /** The repaired notch: x is 0 at the old face, and the small diameter is on the left. */
  public Profile notch() {
    return contour.profile();
  }

  /** The load whose stresses show the objective best. */
  public Load load() {
    return Goal.load(objective);
  }

  /** How much more load it carries than the old fillet did without a crack, by the objective. */
  public double gain() {
    Safety now = after.safety();
    Safety then = before.safety();
    return objective == Objective.FATIGUE && now != null && then != null
        ? now.fatigue() / then.fatigue() - 1
        : before.peak(load(), vonMises) / after.peak(load(), vonMises) - 1;
  }

  /** False only if there are loads and the check fails, or the solution did not converge. */
  public boolean passed() {
    return check == null ? after.solution().factors().converged() : check.passed();
  }

  /** All the warnings. */
  public List<Warning> warnings() {
    return check == null ? scf.warnings() : check.warnings();
  }

  /** All the defaults that were used. */
  public List<Assumption> assumed() {
    return check == null ? scf.assumed() : check.assumed();
  }
}
