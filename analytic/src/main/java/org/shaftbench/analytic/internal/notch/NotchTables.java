package org.shaftbench.analytic.internal.notch;

import static org.shaftbench.model.internal.Quantity.length;

import java.util.function.Supplier;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Section;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.ConnectionVisitor;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Spline;

/**
 * The factor of a connection under one load. A fatigue method fills in its tables for keyseats and
 * holes; press fits and splines have only those of DIN 743.
 */
public abstract class NotchTables implements ConnectionVisitor<NotchFactor> {
  /** Above this share of the diameter a hole is warned of: its fits come with no range. */
  private static final double LARGE_HOLE = 0.3;

  /** About here Peterson's polynomials turn over, and DIN 743's net section all but vanishes. */
  private static final double LARGEST_HOLE = 0.5;

  private final Load load;
  private final Supplier<Strengths> part;
  private final Notes notes;

  protected NotchTables(Load load, Supplier<Strengths> part, Notes notes) {
    this.load = load;
    this.part = part;
    this.notes = notes;
  }

  /** The factor of a hole that the fits cover. */
  protected abstract NotchFactor hole(CrossHole hole);

  /** The notch's factor, with the warnings that all tables need. */
  public final NotchFactor factor(ConnectionNotch notch) {
    notes.warn(
        "tabulated-factors",
        "The factors of this {} come from tables, not from finite elements.",
        notch.name());
    if (notch.bore() > 0) {
      notes.warn(
          "table-out-of-range",
          "The tables are for solid shafts. The bore of {} enters the nominal stress only, and the"
              + " true factors may be higher.",
          length(notch.bore()));
    }
    return notch.accept(this);
  }

  @Override
  public final NotchFactor pressFit(PressFit fit) {
    return DinTables.pressFit(fit.diameter(), load, part.get());
  }

  @Override
  public final NotchFactor spline(Spline spline) {
    if (spline.rootDiameter() == null) {
      notes.assume("notch.rootDiameter", length(spline.diameter()));
    }
    return DinTables.spline(spline, load, part.get());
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

  @Override
  public final NotchFactor crossHole(CrossHole hole) {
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
    return hole(hole);
  }
}
