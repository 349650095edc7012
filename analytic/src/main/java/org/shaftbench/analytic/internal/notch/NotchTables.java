package org.shaftbench.analytic.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.function.Supplier;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Spline;

/** The factors of notches that are not axisymmetric. The fatigue method picks the table. */
public final class NotchTables {
  /** Above this share of the diameter a hole is warned of: its fits come with no range. */
  private static final double LARGE_HOLE = 0.3;

  /** About here Peterson's polynomials turn over, and DIN 743's net section all but vanishes. */
  private static final double LARGEST_HOLE = 0.5;

  private NotchTables() {}

  /** The factor under one load; only the measured ones ask for the strengths. */
  public static NotchFactor factor(
      ConnectionNotch notch, Load load, boolean din, Supplier<Strengths> strengths, Notes notes) {
    notes.warn(
        "tabulated-factors",
        "This notch is not axisymmetric: its factors come from tables, not from finite elements.");
    if (notch.bore() > 0) {
      notes.warn(
          "table-out-of-range",
          "The tables are for solid shafts. The bore of {} enters the nominal stress only, and the"
              + " true factors may be higher.",
          length(notch.bore()));
    }
    if (notch instanceof Keyseat seat) {
      return din
          ? DinTables.keyseat(seat, load, strengths.get())
          : ShigleyTables.keyseat(seat, load, notes);
    }
    if (notch instanceof CrossHole hole) {
      checkHole(hole, notes);
      return din ? DinTables.crossHole(hole, load) : ShigleyTables.crossHole(hole, load);
    }
    return notch instanceof Spline spline
        ? DinTables.spline(spline, load, strengths.get())
        : DinTables.pressFit(notch.diameter(), load, strengths.get());
  }

  /** DIN 743's area or section modulus through a cross hole. */
  public static double netModulus(CrossHole hole, Load load) {
    double d = hole.diameter();
    double lost = hole.holeDiameter() * d * (load == Load.AXIAL ? 1 : d / 6);
    double net = new Section(d, hole.bore()).modulus(load) - lost;
    if (net <= 0) {
      throw new BadInput(
          "notch.holeDiameter",
          "is {}, which by DIN 743's formula leaves no net section. Give a smaller hole or bore.",
          length(hole.holeDiameter()));
    }
    return net;
  }

  private static void checkHole(CrossHole hole, Notes notes) {
    double share = hole.holeDiameter() / hole.diameter();
    if (share > LARGEST_HOLE * (1 + 1e-9)) {
      throw new BadInput(
          "notch.holeDiameter",
          "is {}, but the fits end at half the shaft's diameter, {}. Give a smaller hole, or your"
              + " own factors with scf.source given.",
          length(hole.holeDiameter()),
          length(LARGEST_HOLE * hole.diameter()));
    }
    if (share > LARGE_HOLE * (1 + 1e-9)) {
      notes.warn(
          "table-out-of-range",
          "The hole takes {} of the diameter. Above {} the fits for a cross hole are uncertain.",
          share,
          LARGE_HOLE);
    }
  }
}
