package org.shaftbench.design.internal.shaft;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.AdvisedPart;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.check.SectionCheck;
import org.shaftbench.design.internal.check.ToleranceStudy;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.outline.PlacedOutline;
import org.shaftbench.design.internal.shaft.outline.ShaftOutline;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.option.DinOptions;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.ShaftLengths;

/**
 * One notch of a shaft with other lengths, among its neighbours and under all its duties: its worst
 * tolerances, and what would mend it. The beam and the neighbours' own lengths stay as drawn.
 */
final class NotchVariants {
  private static final LengthChange AS_DRAWN = (key, length) -> length;

  private final Case input;
  private final Shaft shaft;
  private final ShaftNotchCheck drawn;
  private final SectionCases cases;
  private final Engine engine;

  NotchVariants(Case input, ShaftNotchCheck drawn, SectionCases cases, Engine engine) {
    this.input = input;
    this.drawn = drawn;
    this.cases = cases;
    this.engine = engine.factorsOnly();
    shaft = Objects.requireNonNull(input.shaft());
  }

  /** The result with its worst case, if the drawing gives tolerances that bear on it. */
  NotchResult withWorstCase(NotchResult result) {
    List<DrawingTolerance> tolerances =
        input.tolerances().isEmpty()
            ? List.of()
            : new NotchTolerances(shaft, input.tolerances()).of(drawn.site());
    if (tolerances.isEmpty()) {
      return result;
    }
    WorstCase worst = ToleranceStudy.worst(tolerances, this::deviated, engine);
    return result.withCheck(CheckJob.withWorstCase(result.check(), worst));
  }

  /** The result with advice, if it misses a required safety. */
  NotchResult withAdvice(NotchResult result) {
    WorstCase worst = result.check().worstCase();
    Part part = new Part(toWorst(result));
    return result.withCheck(
        result
            .check()
            .withAdvice(
                CheckJob.advice(part, part.changed(UnaryOperator.identity()), worst != null)));
  }

  /** The notch at its worst tolerances. */
  ShaftNotchCheck atWorst(NotchResult result) {
    return variant(toWorst(result));
  }

  private static LengthChange toWorst(NotchResult result) {
    WorstCase worst = result.check().worstCase();
    return worst == null
        ? AS_DRAWN
        : (key, length) -> length + worst.deviations().getOrDefault(key, 0.0);
  }

  private WorstCase deviated(Map<String, Double> deviations) {
    LengthChange change = (key, length) -> length + deviations.getOrDefault(key, 0.0);
    try {
      Part part = new Part(change);
      Notch notch = part.input().requireNotch();
      Map<String, Double> lengths =
          drawn.site().window() == null
              ? NotchLengths.of(notch)
              : ShaftLengths.of(ShaftLengths.change(shaft, change));
      lengths.keySet().retainAll(deviations.keySet());
      return new WorstCase(
          notch,
          Collections.unmodifiableMap(lengths),
          deviations,
          part.changed(UnaryOperator.identity()));
    } catch (BadInput fault) {
      throw new BadInput(
          fault.place(),
          "at the limits of the tolerances it {}",
          fault.in(input.units()).problem());
    }
  }

  /**
   * The change takes a turned notch's lengths by their paths in the shaft, and others by their
   * keys.
   */
  private ShaftNotchCheck variant(LengthChange change) {
    ShaftNotch site = drawn.site();
    ShaftOutline.Window window = site.window();
    if (change.equals(AS_DRAWN)) {
      return drawn;
    }
    try {
      return window == null
          ? new ShaftNotchCheck(site.withLengths(change), cases, drawn.hubs(), engine)
          : redrawn(window, change);
    } catch (BadInput fault) {
      throw fault.place().startsWith("shaft.")
          ? fault
          : fault.under(window == null ? "shaft." + site.place().key() : "shaft");
    }
  }

  private ShaftNotchCheck redrawn(ShaftOutline.Window window, LengthChange change) {
    Shaft other = ShaftLengths.change(shaft, change);
    Notes unread = new Notes(input.units());
    ShaftOutline outline = new ShaftOutline(other, unread);
    PlacedOutline cut =
        (window.inBore() == null ? outline.cuts() : outline.boreSteps())
            .stream()
                .filter(one -> one.place().equals(window.own().place()))
                .findFirst()
                .orElseThrow(
                    () ->
                        new BadInput(
                            window.own().place(), "has no step left. Give closer tolerances."));
    return new ShaftNotchCheck(
        new ShaftNotches(other, outline, cases.duties())
            .turned(cut, drawn.site().place().name(), unread),
        cases,
        new ShaftHubs(input.toBuilder().shaft(other).build(), outline, cases.duties(), engine),
        engine);
  }

  /** The notch after a change. */
  private final class Part implements AdvisedPart {
    private final LengthChange first;
    private final ShaftNotchCheck check;
    private final List<Case> required;
    private final Case hardest;

    Part(LengthChange first) {
      this.first = first;
      check = variant(first);
      required = check.required();
      hardest =
          required.size() == 1
              ? required.get(0)
              : required.get(
                  CheckedSection.highest(
                      0, required.size() - 1, i -> -assess(required.get(i)).margin()));
    }

    @Override
    public Case input() {
      return hardest;
    }

    @Override
    public boolean seated() {
      return check.hub(hardest) != null;
    }

    @Override
    public Assessment changed(UnaryOperator<Case> change) {
      return weakest(each -> assess(change.apply(each)));
    }

    @Override
    public Assessment scaled(double factor) {
      return weakest(
          each ->
              SectionCheck.assess(
                  fromThickEnoughBlank(each.withNotch(each.requireNotch().scaled(factor))),
                  check.source(each).scaled(factor)));
    }

    @Override
    public Assessment reshaped(LengthChange change) {
      ShaftOutline.Window window = drawn.site().window();
      String own = drawn.site().place().key() + ".";
      LengthChange then =
          window == null
              ? change
              : (path, length) ->
                  window.inBore() == null && path.startsWith(own)
                      ? change.of(
                          path.substring(own.length()).replaceFirst("^(undercut|profile)\\.", ""),
                          length)
                      : length;
      return new Part((key, length) -> then.of(key, first.of(key, length)))
          .changed(UnaryOperator.identity());
    }

    private Assessment assess(Case each) {
      return SectionCheck.assess(each, check.source(each));
    }

    /** The one with the least margin, which carries the lowest of each safety. */
    private Assessment weakest(Function<Case, Assessment> assess) {
      List<Assessment> all = required.stream().map(assess).toList();
      Assessment own = Collections.min(all, Comparator.comparingDouble(Assessment::margin));
      Proof lowest =
          own.proof()
              .with(
                  Safety.lowest(all.stream().map(Assessment::safety).toList()),
                  own.proof().damage());
      return own.with(lowest);
    }

    /** A notch that outgrows the shaft's thickest part needs a thicker blank, which is weaker. */
    private Case fromThickEnoughBlank(Case grown) {
      DinOptions din = grown.fatigue().din();
      double blank =
          Math.max(
              Objects.requireNonNull(din.blankDiameter()), grown.requireNotch().largeDiameter());
      return input.fatigue().din().blankDiameter() != null
          ? grown
          : grown.toBuilder()
              .fatigue(grown.fatigue().withDin(din.withBlankDiameter(blank)))
              .build();
    }
  }
}
