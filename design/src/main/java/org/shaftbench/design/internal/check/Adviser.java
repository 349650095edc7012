package org.shaftbench.design.internal.check;

import static org.shaftbench.model.internal.Quantity.length;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.MarginSearch;
import org.shaftbench.analytic.internal.fatigue.FatigueMethod;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.Advice.Kind;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.FactorSource;
import org.shaftbench.design.internal.factor.FactorSources;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.notch.LengthChange;
import org.shaftbench.model.internal.notch.Notch;

/**
 * Works out what would mend a failing design, one change at a time. Only a change of radius needs
 * new solves.
 *
 * @param opening the words that each sentence begins with
 */
record Adviser(AdvisedPart part, Assessment now, String opening) {

  private static final int MAX_TRIALS = 60;
  private static final double MAX_GROWTH = 1000;
  private static final int STEELS_NAMED = 5;

  /** Beside a hub each trial is a contact solve, so a margin this far above 1 ends a search. */
  static final double WINDOW_WITH_HUB = 0.04;

  /** A notch that stands alone. */
  private record Single(Case input, FactorSource source, Engine engine) implements AdvisedPart {
    @Override
    public Assessment changed(UnaryOperator<Case> change) {
      return SectionCheck.assess(change.apply(input), source);
    }

    @Override
    public Assessment scaled(double factor) {
      return SectionCheck.assess(
          input.withNotch(input.requireNotch().scaled(factor)), source.scaled(factor));
    }

    @Override
    public Assessment reshaped(LengthChange change) {
      return SectionCheck.solveAndAssess(
          input.withNotch(input.requireNotch().withLengths(change)), engine);
    }
  }

  static List<Advice> advise(CheckResult result, Engine engine) {
    WorstCase worst = result.worstCase();
    Assessment now = worst == null ? result.assessment() : worst.assessment();
    if (now.required().metBy(now.safety())) {
      return List.of();
    }
    Case input = worst == null ? result.input() : result.input().withNotch(worst.notch());
    FactorSource source =
        worst == null ? result.scf().source(input) : FactorSources.solved(input, engine);
    return advise(new Single(input, source, engine), now, worst != null);
  }

  static List<Advice> advise(AdvisedPart part, Assessment now, boolean atWorst) {
    Case input = part.input();
    Adviser adviser = new Adviser(part, now, atWorst ? "At the worst tolerances: " : "");
    List<Advice> advice = new ArrayList<>();
    adviser.diameter().ifPresent(advice::add);
    new RadiusAdvice(adviser).advice().ifPresent(advice::add);
    FatigueMethod.Remedies remedies = FatigueMethods.of(input).remedies(input);
    adviser.finish(remedies).ifPresent(advice::add);
    adviser.steels(remedies.steels()).ifPresent(advice::add);
    return List.copyOf(advice);
  }

  Case input() {
    return part.input();
  }

  /** A length rounded up to so many digits in the case's unit. */
  double roundedUp(double length, int digits) {
    UnitSystem units = input().units();
    BigDecimal shown =
        BigDecimal.valueOf(units.fromInternal(length, Dimension.LENGTH) * (1 - 1e-12));
    return units.toInternal(
        shown.round(new MathContext(digits, RoundingMode.CEILING)).doubleValue(), Dimension.LENGTH);
  }

  /** Advice whose sentence names a change, and goes on to say what it brings. */
  Advice advice(Kind kind, Message change, @Nullable Double length, Assessment after) {
    Safety safety = after.safety();
    boolean mends = after.required().metBy(safety);
    Message message =
        Message.of(
            "{}{} {}: the safety would be {} in fatigue and {} against yield{}.",
            opening,
            change,
            mends ? "passes" : "is not enough",
            Numbers.significant(safety.fatigue(), 3),
            Numbers.significant(safety.againstYield(), 3),
            safety.cracking() == null
                ? ""
                : ", and " + Numbers.significant(safety.cracking(), 3) + " against cracking");
    return new Advice(kind, mends, message.in(input().units()), length, safety, List.of());
  }

  /** Advice that a kind of change is of no use. */
  Advice useless(Kind kind, String sentence) {
    return new Advice(kind, false, opening + sentence, null, null, List.of());
  }

  private Optional<Advice> diameter() {
    Notch notch = input().requireNotch();
    double drawn = notch.drawnDiameter();
    MarginSearch search = new MarginSearch(3, part.seated() ? WINDOW_WITH_HUB : 1e-6);
    search.add(1, now.margin());
    double needed = Double.NaN;
    try {
      for (int i = 0; i < MAX_TRIALS && !search.found() && search.next() <= MAX_GROWTH; i++) {
        double factor = part.seated() ? roundedUp(search.next() * drawn, 4) / drawn : search.next();
        if (search.add(factor, part.scaled(factor).margin())) {
          needed = factor * drawn;
        }
      }
      if (Double.isNaN(needed)) {
        return Optional.empty();
      }
      needed = roundedUp(needed, 4);
      Message change = Message.of("A diameter of {}, at the same proportions,", length(needed));
      return Optional.of(advice(Kind.DIAMETER, change, needed, part.scaled(needed / drawn)));
    } catch (BadInput beyondTheTables) {
      return Optional.of(
          useless(
              Kind.DIAMETER,
              "The diameter needed lies beyond the tables: " + beyondTheTables.getMessage()));
    }
  }

  private Optional<Advice> finish(FatigueMethod.Remedies remedies) {
    Assessment after = part.changed(each -> FatigueMethods.of(each).remedies(each).ground());
    if (after.safety().fatigue() <= now.safety().fatigue()
        || (after.safety().capped()
            && !after.required().metBy(after.safety(), Requirement.Kind.FATIGUE))
        || now.required().metBy(now.safety(), Requirement.Kind.FATIGUE)) {
      return Optional.empty();
    }
    return Optional.of(advice(Kind.FINISH, remedies.grinding(), null, after));
  }

  private Optional<Advice> steels(List<Steel> allowed) {
    if (allowed.isEmpty()) {
      return Optional.empty();
    }
    List<Steel> candidates =
        allowed.stream().sorted(Comparator.comparingDouble(Steel::ultimate)).toList();
    List<String> names = new ArrayList<>();
    Safety first = null;
    boolean thick = false;
    for (Steel steel : candidates) {
      Assessment after =
          part.changed(each -> each.toBuilder().material(each.material().withSteel(steel)).build());
      if (after.required().metBy(after.safety())) {
        names.add(steel.name());
        first = first == null ? after.safety() : first;
        thick |= after.warnings().stream().anyMatch(w -> w.code().equals("thick-section"));
      }
    }
    if (names.isEmpty()) {
      return Optional.of(useless(Kind.MATERIAL, "No steel of the catalogues passes."));
    }
    return Optional.of(
        new Advice(Kind.MATERIAL, true, sentence(names, thick), null, first, List.copyOf(names)));
  }

  private String sentence(List<String> steels, boolean thick) {
    int named = Math.min(STEELS_NAMED, steels.size());
    return opening
        + (named == 1
            ? "One steel of the catalogues passes: "
            : "These steels pass, weakest first: ")
        + String.join(", ", steels.subList(0, named))
        + (named < steels.size() ? " and " + (steels.size() - named) + " more." : ".")
        + (thick ? " Listed strengths may not be reached in a section this thick." : "");
  }
}
