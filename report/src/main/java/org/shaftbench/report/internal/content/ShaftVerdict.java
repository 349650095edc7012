package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.SpeedMargin;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** How a shaft stands, in sentences. */
public final class ShaftVerdict {
  private ShaftVerdict() {}

  /** That it passes or in what ways it fails, what governs, and how far each limit is met. */
  public static Block.Verdict of(ShaftResult result) {
    return of("", result);
  }

  /** The same, with words before its headline. */
  static Block.Verdict of(String lead, ShaftResult result) {
    Status status = result.status();

    String headline = lead + Terms.of(status) + String.join(" and", misses(result));
    String rest =
        switch (status) {
          case PASSES -> ": the shaft meets every requirement.";
          case NOT_PROVEN -> ": " + Remarks.whyUnproven(result.warnings()) + ".";
          case FAILS -> ".";
        };
    Show show = new Show(result.input().units());
    Block more =
        Block.of(
            damage(result),
            life(result),
            stiffness(result, show),
            new Block.Group(
                detail ->
                    detail == Detail.REPORT && !ShaftTables.nearCritical(result)
                        ? List.of()
                        : List.of(speeds(result, show))));
    List<Block.Verdict.SafetyFactor> factors =
        CheckVerdict.factors(result.safety(), result.required());
    result
        .worstSafety()
        .ifPresent(worst -> factors.addAll(CheckVerdict.atWorst(worst, result.required())));
    return new Block.Verdict(
        Tone.of(status),
        headline,
        rest,
        factors,
        List.of(
            governing(result, show),
            Block.from(Detail.USUAL, () -> more),
            Block.from(
                Detail.REPORT,
                () ->
                    Block.text(
                        "Method: " + result.governing().check().proof().diagram().basis() + ".")),
            Remarks.warningCount(result.warnings())));
  }

  /** What the sizing comes to. */
  public static Block needs(ShaftSize size) {
    Show show = new Show(size.check().input().units());
    String strength =
        size.needs().stream()
            .filter(need -> need.scale().isPresent())
            .max(Comparator.comparingDouble(need -> need.scale().orElseThrow()))
            .map(
                need ->
                    show.words(
                        "For strength, the {} needs the most: {}, {} times its diameter.",
                        need.notch().place().describe(show.units()),
                        show.atLeast(Objects.requireNonNull(need.size()).diameter()),
                        roundedUp(need.scale().orElseThrow())))
            .orElse("");
    boolean unmet = size.needs().stream().anyMatch(ShaftSize.Need::unmet);
    String stiffness =
        size.check().stiffEnough()
            ? "No limit on slope or deflection sets a size."
            : "No thicker shaft meets the limits on slope and deflection.";
    if (size.stiffnessScale().isPresent()) {
      String scale = roundedUp(size.stiffnessScale().getAsDouble());
      stiffness = "For stiffness, all diameters need a factor of " + scale + ".";
    }
    return Block.of(
        Block.text(strength),
        Block.text(unmet ? "For some notches no size was found; the warnings say why." : ""),
        Block.text(stiffness));
  }

  private static List<String> misses(ShaftResult result) {
    List<String> misses = new ArrayList<>();
    for (Requirement.Kind kind : Requirement.Kind.values()) {
      if (!result.required().metBy(result.safety(), kind)) {
        misses.add(" in " + kind.key());
      } else if (!result.required().metBy(result.worstSafety().orElse(result.safety()), kind)) {
        misses.add(" in " + kind.key() + " at the limits of the drawing's tolerances");
      }
    }
    if (!result.stiffEnough()) {
      misses.add(" in stiffness");
    }
    if (!result.runsClear()) {
      misses.add(" in its margin to a critical speed");
    }
    return misses;
  }

  private static Block governing(ShaftResult result, Show show) {
    ShaftResult.Decider decider = result.decider();
    String duty =
        decider.loadCase().isEmpty() ? "" : ", and the load case “" + decider.loadCase() + "”";
    boolean idle = result.passed() && Double.isInfinite(result.governing().margin());
    String what =
        decider.place().key().equals("speed")
            ? decider.place().name()
            : decider.place().describe(show.units());
    return Block.text(
        idle ? "No section carries a load." : "What governs is the " + what + duty + ".");
  }

  private static Block damage(ShaftResult result) {
    OptionalDouble sum = result.damage();
    return Block.text(
        sum.isEmpty()
            ? ""
            : "The largest damage sum is " + Numbers.significant(sum.getAsDouble(), 3) + ".");
  }

  private static Block life(ShaftResult result) {
    Double hours = result.lifeHours();
    return Block.text(
        hours == null || hours == 0 || hours.isInfinite()
            ? ""
            : "The shortest life is about " + CheckVerdict.hours(hours) + ".");
  }

  private static Block stiffness(ShaftResult result, Show show) {
    return Block.text(
        result.limits().stream()
            .max(Comparator.comparingDouble(StiffnessLimit::utilisation))
            .map(
                limit ->
                    show.words(
                        "The {} at the {} at x = {} is {} of its limit.",
                        Terms.lower(limit.kind()),
                        Labels.named(limit.part(), result.shaft().labels().of(limit.key())),
                        show.length(limit.at()),
                        Show.percent(limit.utilisation())))
            .orElse(""));
  }

  private static Block speeds(ShaftResult result, Show show) {
    String first = show.quantity(result.criticalSpeeds().get(0), Dimension.SPEED);
    String margin =
        result.speeds().stream()
            .min(Comparator.comparingDouble(SpeedMargin::margin))
            .map(
                near ->
                    show.words(
                        "; at {} the margin is {} ({} required)",
                        Dimension.SPEED.of(near.speed()),
                        Show.percent(near.margin()),
                        Show.percent(near.required())))
            .orElse("");
    return Block.text("The first critical speed is " + first + margin + ".");
  }

  private static String roundedUp(double scale) {
    return Numbers.fixed(Math.ceil(scale * 1000 - 1e-6) / 1000, 3);
  }
}
