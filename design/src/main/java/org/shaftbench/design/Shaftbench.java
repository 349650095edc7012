package org.shaftbench.design;

import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfJob;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftJob;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;

/**
 * Calculates cases. It remembers the notches that it has solved, so keep one for many cases. Any
 * number of threads may use it at once, and it needs no closing.
 */
public final class Shaftbench {
  private final Engine engine;

  private Shaftbench(Engine engine) {
    this.engine = engine;
  }

  /** One that refines finite elements to 0.1 %, on all cores. */
  public static Shaftbench create() {
    return new Shaftbench(new Engine());
  }

  /**
   * One that refines until the factors' estimated relative error is at most this.
   *
   * @throws InputException unless it lies from 1e-6 to 0.1
   */
  public Shaftbench withTolerance(double tolerance) {
    return new Shaftbench(engine.withTolerance(tolerance));
  }

  /**
   * One that keeps at most so many threads busy for one call.
   *
   * @throws InputException unless it is at least 1
   */
  public Shaftbench withThreads(int threads) {
    return new Shaftbench(engine.withThreads(threads));
  }

  /**
   * The finite-element stress concentration factors of the case's notch.
   *
   * @throws InputException if the case is invalid, or its notch does not run round the shaft
   * @throws CalculationException if the notch cannot be solved
   */
  public StressConcentration factors(ShaftCase shaftCase) {
    ScfResult result = ScfJob.run(shaftCase.input(), engine.peaksOnly());
    if (result.error() == null) {
      throw new BadInput(
          "notch.type",
          "is not solved by finite elements. Give a shoulder, groove, undercut or profile, or the source solid for a keyseat or a hole; check"
              + " takes the others' factors from tables.");
    }
    return new StressConcentration(result);
  }

  /**
   * The safety of the case's notch, or of the weakest place of its shaft.
   *
   * @throws InputException if the case is invalid
   * @throws CalculationException if a notch cannot be solved
   */
  public SafetyCheck check(ShaftCase shaftCase) {
    Case input = shaftCase.input();
    if (input.shaft() != null) {
      ShaftResult shaft = ShaftJob.check(input, engine);
      return new SafetyCheck(shaft.safety(), shaft.passed(), shaft.warnings());
    }
    CheckResult result = CheckJob.withoutAdvice(input, engine);
    return new SafetyCheck(result.safety(), result.passed(), result.warnings());
  }
}
