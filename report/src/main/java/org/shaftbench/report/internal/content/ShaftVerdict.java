package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.SpeedMargin;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.text.TextPage;

/** How a shaft stands, in sentences. */
public final class ShaftVerdict {
  private ShaftVerdict() {}

  /** That it passes, or in what ways it fails. */
  public static String headline(ShaftResult result) {
    List<String> misses = new ArrayList<>();
    for (Requirement.Kind kind : Requirement.Kind.values()) {
      if (!result.required().metBy(result.safety(), kind)) {
        misses.add(kind.key());
      }
    }
    if (!result.stiffEnough()) {
      misses.add("stiffness");
    }
    if (!result.runsClear()) {
      misses.add("its margin to a critical speed");
    }
    if (!misses.isEmpty()) {
      return "The shaft fails in " + String.join(" and in ", misses);
    }
    return result.passed()
        ? "The shaft passes"
        : "The shaft is not proven: an FE solution has not converged";
  }

  /** What governs, and how far each requirement is met. */
  public static List<String> findings(ShaftResult result) {
    UnitSystem units = result.input().units();
    Requirement required = result.required();
    List<String> findings = new ArrayList<>();
    String duty =
        result.hasLoadCases()
            ? ", and the load case “" + result.governingDuty().duty().name() + "”"
            : "";
    findings.add(
        Double.isInfinite(result.governing().margin())
            ? "No section carries a load."
            : "What governs is the " + result.governing().place().describe(units) + duty + ".");
    findings.add(
        "The lowest safety is "
            + against(result.safety().fatigue(), "in fatigue", required.fatigue())
            + " and "
            + against(result.safety().againstYield(), "against yield", required.againstYield())
            + ".");
    result
        .damage()
        .ifPresent(
            sum -> findings.add("The largest damage sum is " + Numbers.significant(sum, 3) + "."));
    result.limits().stream()
        .max(Comparator.comparingDouble(StiffnessLimit::utilisation))
        .ifPresent(
            limit ->
                findings.add(
                    "The "
                        + Show.name(limit.kind())
                        + " at the "
                        + limit.part()
                        + " at x = "
                        + units.format(Quantity.length(limit.at()), 6)
                        + " is "
                        + Show.percent(limit.utilisation())
                        + " of its limit."));
    findings.add(speeds(result));
    return findings;
  }

  /** What the sizing comes to. */
  public static List<String> needs(ShaftSize size) {
    UnitSystem units = size.check().input().units();
    List<String> lines = new ArrayList<>();
    size.needs().stream()
        .filter(need -> need.scale().isPresent())
        .max(Comparator.comparingDouble(need -> need.scale().orElseThrow()))
        .ifPresent(
            need ->
                lines.add(
                    "For strength, the "
                        + need.notch().place().describe(units)
                        + " needs the most: "
                        + new Shown(units).atLeast(Objects.requireNonNull(need.size()).diameter())
                        + ", "
                        + roundedUp(need.scale().orElseThrow())
                        + " times its diameter."));
    if (size.needs().stream().anyMatch(ShaftSize.Need::unmet)) {
      lines.add("For some notches no size was found; the warnings say why.");
    }
    if (size.stiffnessScale().isPresent()) {
      lines.add(
          "For stiffness, all diameters need a factor of "
              + roundedUp(size.stiffnessScale().getAsDouble())
              + ".");
    } else {
      lines.add(
          size.check().stiffEnough()
              ? "No limit on slope or deflection sets a size."
              : "No thicker shaft meets the limits on slope and deflection.");
    }
    return lines;
  }

  private static String roundedUp(double scale) {
    return Numbers.fixed(Math.ceil(scale * 1000 - 1e-6) / 1000, 3);
  }

  private static String against(double safety, String what, double required) {
    return Show.safety(safety, required)
        + " "
        + what
        + " ("
        + Numbers.significant(required, 4)
        + " required)";
  }

  private static String speeds(ShaftResult result) {
    TextPage words = new TextPage(result.input().units());
    return "The first critical speed is "
        + words.quantity(result.criticalSpeeds().get(0), Dimension.SPEED)
        + result.speeds().stream()
            .min(Comparator.comparingDouble(SpeedMargin::margin))
            .map(
                near ->
                    "; at "
                        + words.words("{}", Dimension.SPEED.of(near.speed()))
                        + " the margin is "
                        + Show.percent(near.margin())
                        + " ("
                        + Show.percent(near.required())
                        + " required).")
            .orElse(".");
  }
}
