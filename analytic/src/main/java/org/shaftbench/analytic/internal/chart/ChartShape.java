package org.shaftbench.analytic.internal.chart;

import java.util.Optional;
import org.shaftbench.model.internal.notch.ArcFillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.TurnedVisitor;
import org.shaftbench.model.internal.notch.Undercut;

/**
 * A notch as the charts see it: a solid square shoulder or U-groove with one radius.
 *
 * @param small the small or root diameter d
 * @param large the large diameter D
 * @param largestRadius a compound fillet's largest, whose high notch sensitivity errs safe
 * @param misfit what the real notch has that no chart knows, in words; empty if nothing
 * @param undercut whether it is an undercut, taken as a shoulder at its root
 */
public record ChartShape(
    boolean groove,
    double small,
    double large,
    double radius,
    double largestRadius,
    String misfit,
    boolean undercut) {

  /** The shape to look up, if there is one; for a compound fillet, its single radius. */
  public static Optional<ChartShape> of(Notch notch) {
    return notch.byFamily(
        turned -> turned.accept(new Charted(turned)),
        connection -> Optional.empty(),
        Optional::empty);
  }

  private record Charted(TurnedNotch notch) implements TurnedVisitor<Optional<ChartShape>> {
    @Override
    public Optional<ChartShape> shoulder(Shoulder shoulder) {
      String misfit = shoulder.faceAngle() < Shoulder.SQUARE ? "the fit is for a square face" : "";
      double radius = singleRadius(shoulder).orElse(shoulder).fillet().largestRadius();
      return shape(false, radius, shoulder.fillet().largestRadius(), misfit, false);
    }

    @Override
    public Optional<ChartShape> groove(Groove groove) {
      String misfit = groove.flatBottomed() ? "the fit is for a U-groove, not a flat bottom" : "";
      return shape(true, groove.radius(), groove.radius(), misfit, false);
    }

    @Override
    public Optional<ChartShape> undercut(Undercut undercut) {
      boolean walled = undercut.form() == Undercut.Form.U && undercut.depth() > undercut.radius();
      return shape(
          false,
          undercut.radius(),
          undercut.radius(),
          walled ? "the fit is not for a relief that is deeper than its radius" : "",
          true);
    }

    @Override
    public Optional<ChartShape> profile(Profile profile) {
      return Optional.empty();
    }

    private Optional<ChartShape> shape(
        boolean groove, double radius, double largest, String misfit, boolean undercut) {
      String why = misfit.isEmpty() && notch.bore() > 0 ? "the fit is for a solid shaft" : misfit;
      return Optional.of(
          new ChartShape(
              groove,
              notch.nominalDiameter(),
              notch.largeDiameter(),
              radius,
              largest,
              why,
              undercut));
    }
  }

  /**
   * For a compound or elliptical fillet, the shoulder whose one arc meets the face at the same
   * height, or at the step's if that is lower.
   */
  public static Optional<Shoulder> singleRadius(Notch notch) {
    if (!(notch instanceof Shoulder shoulder)
        || (shoulder.fillet() instanceof ArcFillet arcs && arcs.radii().size() == 1)) {
      return Optional.empty();
    }
    double face = shoulder.faceAngle();
    double height = Math.min(shoulder.fillet().height(face), shoulder.stepHeight());
    double sine = Math.sin(Math.toRadians(face / 2));
    // Rounding to 12 digits gives back a drawing's 6 where the sines have left 5.999999999999999.
    double radius = height / (2 * sine * sine);
    double unit = Math.pow(10, 11 - Math.floor(Math.log10(radius)));
    return Optional.of(shoulder.withFillet(new SingleArc(Math.rint(radius * unit) / unit)));
  }

  /** The height h of the step, or the depth of the groove. */
  public double height() {
    return (large - small) / 2;
  }

  /** D/d. */
  public double diameterRatio() {
    return large / small;
  }

  /** r/d. */
  public double radiusRatio() {
    return radius / small;
  }

  String key() {
    return groove ? "groove" : "shoulder";
  }
}
