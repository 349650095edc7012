package org.shaftbench.design.internal.factor;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.chart.ChartShape;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.hub.HubResult;
import org.shaftbench.design.internal.hub.SeatedNotch;
import org.shaftbench.fea.internal.notch.FeFactors;
import org.shaftbench.fea.internal.solid.SolidFactors;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.option.ScfSource;

/** The one place that picks the source of a case's factors. */
public final class FactorSources {
  private FactorSources() {}

  /** The source that the case names, else FE; so too for a notch that 3D elements do not take. */
  public static ScfSource chosen(Case input) {
    ScfSource named = input.scf().source();
    return named == null || (named == ScfSource.SOLID && !SolidShapes.asked(input))
        ? ScfSource.FEA
        : named;
  }

  /** Whether the proof rests on FE: by its source, or to find a profile's critical corner. */
  public static boolean needsFe(Case input) {
    return Optional.ofNullable(input.notch())
        .flatMap(Notch::turned)
        .filter(
            turned ->
                chosen(input) == ScfSource.FEA
                    || (chosen(input) == ScfSource.GIVEN && ChartShape.of(turned).isEmpty()))
        .isPresent();
  }

  /** The case's source, for which its notch is solved if need be. */
  public static FactorSource solved(Case input, Engine engine) {
    SolidFactors solid = SolidShapes.factors(input, engine);
    if (solid != null) {
      return new SolidSource(solid);
    }
    if (hasHub(input)) {
      TurnedNotch notch = (TurnedNotch) input.requireNotch();
      FeFactors bare = FeSource.solve(input, notch, engine);
      return of(
          input,
          bare,
          Objects.requireNonNull(SeatedNotch.of(input, notch, bare, engine)).solve(input.duty()));
    }
    return of(
        input,
        needsFe(input) ? FeSource.solve(input, (TurnedNotch) input.requireNotch(), engine) : null);
  }

  /** The case's source, from the caller's solution; see {@link #needsFe} for when it takes one. */
  public static FactorSource of(Case input, @Nullable FeFactors fea) {
    return of(input, fea, null);
  }

  /**
   * The same for a notch that was solved with hubs, if it was; one that has a hub of its own must
   * be.
   */
  public static FactorSource of(Case input, @Nullable FeFactors fea, @Nullable HubResult hub) {
    if (hub != null) {
      return ContactSource.at(hub, hub.worst(), bare(input, fea));
    }
    if (hasHub(input)) {
      throw new IllegalArgumentException("A notch with a hub needs its contact solution");
    }
    return bare(input, fea);
  }

  /**
   * Whether the case's notch has a hub of its own, so that each change of size or loads needs a
   * solve.
   */
  public static boolean hasHub(Case input) {
    return input.requireNotch().hub() != null;
  }

  private static FactorSource bare(Case input, @Nullable FeFactors fea) {
    Notch notch = input.requireNotch();
    FeSource solved =
        needsFe(input) ? new FeSource(Objects.requireNonNull(fea, "FE factors")) : null;
    return notch.byFamily(
        turned -> named(input, solved),
        connection ->
            chosen(input) == ScfSource.GIVEN || SolidShapes.asked(input)
                ? named(input, solved)
                : new TableSource("tabulated"),
        () -> new TableSource("none"));
  }

  private static FactorSource named(Case input, @Nullable FeSource solved) {
    return switch (chosen(input)) {
      case FEA -> Objects.requireNonNull(solved);
      case NORTON, PILKEY, ROARK, TIPTON, DIN743 -> new ChartSource(chosen(input));
      case GIVEN -> new GivenSource(solved);
      case SOLID -> throw new IllegalArgumentException("This notch needs its 3D solution");
    };
  }
}
