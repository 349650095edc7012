package org.shaftbench.design.internal.shaft;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.design.internal.size.SizeJob;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.option.SizeOptions;
import org.shaftbench.model.internal.shaft.Shaft;

/** Finds the diameter that each notch of a shaft needs, and the scale that its stiffness needs. */
final class ShaftSizing {
  /** The search for the stiffness scale goes no further than this factor, up or down. */
  private static final double WIDEST = 50;

  /** Relative, of that scale. */
  private static final double ACCURACY = 1e-9;

  private static final int MOST_TRIALS = 200;

  /** A notch with more margin than this is sized with its tolerances scaled too. */
  private static final double AMPLE = 8;

  private final Case input;
  private final Engine engine;
  private final Notes notes;

  private record Sized(ShaftSize.Need need, @Nullable String failure) {}

  ShaftSizing(Case input, Engine engine, Notes notes) {
    this.input = input;
    this.engine = engine;
    this.notes = notes;
  }

  List<ShaftSize.Need> needs(List<ShaftJob.Checked> ranked) {
    if (input.size().hold() == null) {
      notes.assume("size.hold", SizeOptions.Hold.PROPORTIONS.key());
    } else if (holdsStep() && ranked.stream().anyMatch(one -> !one.site().alone())) {
      notes.warn(
          "step-not-held",
          "A notch with neighbours is sized in proportion together with them, since its factors"
              + " hold only for that shape.");
    }
    notes.warn(
        "sized-under-present-loads",
        "Each diameter is for the loads and neighbours that its notch has now. Redraw the shaft"
            + " and check it again.");
    List<ShaftSize.Need> needs = new ArrayList<>();
    for (Sized sized : engine.map(ranked, this::size)) {
      needs.add(sized.need());
      if (sized.failure() != null) {
        String place = sized.need().notch().place().describe(notes.units());
        notes.warn("no-size", "At the {}: {}", place, sized.failure());
      }
    }
    return needs;
  }

  private Sized size(ShaftJob.Checked checked) {
    ShaftNotchCheck site = checked.site();
    NotchResult result = checked.result();
    SizeResult largest = null;
    String failure = null;
    try {
      for (Case section : site.required()) {
        if (!section.requireDuty().isEmpty()) {
          SizeResult size = fromThickEnoughBlank(checked, section);
          largest = largest == null || size.diameter() > largest.diameter() ? size : largest;
        }
      }
    } catch (CalculationException none) {
      largest = null;
      failure = none.getMessage();
    } catch (BadInput fault) {
      if (fault.place().startsWith("fatigue")) {
        throw fault;
      }
      largest = null;
      failure = fault.getMessage().replaceFirst("^notch", "shaft." + result.place().key());
    }

    return new Sized(new ShaftSize.Need(result, result.notch().drawnDiameter(), largest), failure);
  }

  /** A notch that outgrows the shaft's thickest part needs a thicker blank, which is weaker. */
  private SizeResult fromThickEnoughBlank(ShaftJob.Checked checked, Case section) {
    SizeResult size = size(checked, section);
    DinOptions din = section.fatigue().din();
    if (input.fatigue().din().blankDiameter() != null
        || size.check().scf().notch().largeDiameter()
            <= Objects.requireNonNull(din.blankDiameter())) {
      return size;
    }
    DinOptions open = din.withBlankDiameter(null);
    return size(checked, section.toBuilder().fatigue(section.fatigue().withDin(open)).build());
  }

  private SizeResult size(ShaftJob.Checked checked, Case section) {
    ShaftNotchCheck site = checked.site();
    ShaftNotchCheck worst = checked.variants().atWorst(checked.result());
    boolean exact = checked.result().check().worstCase() == null;
    // Fixed deviations could use up a notch that may shrink to a fraction of itself.
    boolean idle = checked.result().margin() > AMPLE;
    if (site.alone() && (holdsStep() || !(exact || idle) || SolidShapes.asked(section))) {
      return SizeJob.run(
          section.toBuilder()
              .tolerances(deviations(site.site().notch(), worst.site().notch()))
              .build(),
          engine);
    }
    SizeOptions inProportion = new SizeOptions(SizeOptions.Hold.PROPORTIONS, false);
    Case sizable = section.toBuilder().size(inProportion).build();
    return exact
        ? SizeJob.withFactors(sizable, site.factors(), site.hub(section))
        : SizeJob.withFactors(
            sizable,
            site.factors(),
            site.hub(section),
            (trial, factor) ->
                SectionCheck.assess(
                    trial.withNotch(worst.site().notch().scaled(factor)),
                    worst.source(section.withNotch(worst.site().notch())).scaled(factor)));
  }

  /** The worst part's deviations, as tolerances without play. */
  private static List<DrawingTolerance> deviations(Notch drawn, Notch worst) {
    Map<String, Double> nominal = NotchLengths.of(drawn);
    List<DrawingTolerance> deviations = new ArrayList<>();
    NotchLengths.of(worst)
        .forEach(
            (key, length) -> {
              double deviation = length - nominal.getOrDefault(key, length);
              if (deviation != 0) {
                deviations.add(new DrawingTolerance(key, deviation, deviation));
              }
            });
    return deviations;
  }

  private boolean holdsStep() {
    return input.size().hold() == SizeOptions.Hold.STEP;
  }

  /**
   * The fourth root of the worst excess is only the first guess: shear and weight scale otherwise.
   */
  OptionalDouble stiffnessScale(Shaft shaft, Statics statics) {
    DoubleUnaryOperator used =
        scale -> {
          Notes unread = new Notes(notes.units());
          return Stiffness.limits(shaft, statics.solve(statics.beam(scale), unread), unread)
              .stream()
              .mapToDouble(StiffnessLimit::utilisation)
              .max()
              .orElse(0);
        };
    double guess = Math.pow(used.applyAsDouble(1), 0.25);
    if (guess == 0) {
      return OptionalDouble.empty();
    }
    double high = Math.max(1 / WIDEST, Math.min(WIDEST, guess)) * 1.01;
    while (used.applyAsDouble(high) > 1) {
      high *= 1.3;
      if (high > WIDEST) {
        notes.warn(
            "no-stiffness-scale",
            "No thicker shaft meets the slope and deflection limits. Stiffen the bearings, or"
                + " shorten the spans.");
        return OptionalDouble.empty();
      }
    }
    double low = high / 1.3;
    while (used.applyAsDouble(low) <= 1) {
      low /= 1.3;
      if (low < 1 / WIDEST) {
        return OptionalDouble.empty();
      }
    }
    return OptionalDouble.of(
        new BrentSolver(ACCURACY / 10, 0)
                .solve(MOST_TRIALS, scale -> Math.log(used.applyAsDouble(scale)), low, high)
            * (1 + ACCURACY));
  }
}
