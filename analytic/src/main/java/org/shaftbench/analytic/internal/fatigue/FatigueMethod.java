package org.shaftbench.analytic.internal.fatigue;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.analytic.internal.material.Strengths;
import org.shaftbench.analytic.internal.notch.NotchFactor;
import org.shaftbench.analytic.internal.notch.StressPoint;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.PerLoad;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.ConnectionNotch;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;

/** A way to prove a section against fatigue and yield. No member has a default. */
public interface FatigueMethod {
  /** Its name, its symbols and its defaults. */
  Traits traits();

  /** The strengths of a part of this thickness. */
  Strengths strengths(Case input, double thickness, Worksheet sheet);

  /** The area and the two section moduli on which it takes the nominal stresses of the notch. */
  PerLoad<Double> moduli(Case input);

  /** The safety against yield that it prescribes; absent if that is the one in fatigue. */
  OptionalDouble yieldSafety(Strengths part);

  /** A connection's factor from the method's tables; only measured ones ask for the strengths. */
  NotchFactor tabulated(ConnectionNotch notch, Load load, Supplier<Strengths> part, Notes notes);

  /** What the user's own factor on a keyseat means: an elastic Kt, or a measured β. */
  NotchFactor given(Keyseat seat, double factor, Notes notes);

  /** The β that tests give for a retaining ring's groove, if the method has one. */
  Optional<PerLoad<NotchFactor>> ringGroove(Groove groove, Strengths part);

  /** The largest diameter, in mm, at which its tables cover the case's notch; may be infinite. */
  double largestDiameter(Case input);

  /**
   * The fatigue notch factor of any point of the section under one load: Kf or β, from the point's
   * own stress and its own radius or gradient. The user's own Kf plays no part.
   */
  ToDoubleFunction<StressPoint> fatigueFactor(LoadedSection section, Load load);

  /** Proves the section against fatigue and yield, at the weakest of its points. */
  Proof prove(LoadedSection section, Worksheet sheet);

  /** What could mend a failing case, besides its dimensions. */
  Remedies remedies(Case input);

  /**
   * Changes that the method gives credit for.
   *
   * @param ground the case with a ground surface
   * @param grinding that change, as the subject of a sentence
   * @param steels those of the catalogues that could take the place of the case's own
   */
  record Remedies(Case ground, Message grinding, List<Steel> steels) {}
}
