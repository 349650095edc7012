package org.shaftbench.design.internal.optimize;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.option.OptimizeOptions.Objective;
import org.shaftbench.model.internal.option.OptimizeOptions.Shape;

/**
 * The best fillet for a room, as rounded for the drawing.
 *
 * @param input the case as it was given
 * @param scf the factors of the fillet found; it carries all the warnings and defaults
 * @param check its check, if the case has loads; it carries them too
 * @param largestRadius the step with the largest single radius that fits
 * @param own the step with the case's own fillet, which need not fit
 * @param solves how many fillets the search solved
 */
public record OptimizeResult(
    Case input,
    Shape shape,
    Objective objective,
    Room room,
    ScfResult scf,
    @Nullable CheckResult check,
    Variant best,
    Variant largestRadius,
    Variant own,
    MachiningError machining,
    @Nullable EqualSafety equalSafety,
    int solves) {

  /** A room that was read off the drawing of the case's own fillet may miss it by this share. */
  private static final double DRAWING_SLACK = 1e-3;

  /**
   * The worst fillet whose radii all lie within an error of the drawing's, the joins' slopes held.
   *
   * @param radiusError in mm
   */
  public record MachiningError(double radiusError, Variant worst) {}

  /** The shoulder with the fillet found. */
  public Shoulder notch() {
    return best.notch();
  }

  /** The case with the fillet found. */
  public Case optimized() {
    return scf.input();
  }

  /** The centres and tangent points of the fillet found. */
  public FilletDrawing drawing() {
    return FilletDrawing.of(notch());
  }

  /** The load whose stresses show the objective best. */
  public Load load() {
    return Goal.load(objective);
  }

  /** How much more load the fillet found carries than another, as a share, by the objective. */
  public double gainOver(Variant other) {
    return best.gainOver(other, objective);
  }

  /** The share of the load that the machining error costs. */
  public double machiningLoss() {
    return -machining.worst().gainOver(best, objective);
  }

  /** Whether the case's own fillet keeps to the room and the least radius. */
  public boolean ownFits() {
    return room.widened(DRAWING_SLACK).admits(own.notch().fillet());
  }

  /** False only if there are loads and the check fails, or the solution did not converge. */
  public boolean passed() {
    return check == null ? best.factors().converged() : check.passed();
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
