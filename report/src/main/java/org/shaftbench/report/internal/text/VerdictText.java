package org.shaftbench.report.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Safety;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.Requirement.Kind;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.format.Show;

/** Whether a section passes, and by how much. */
public final class VerdictText {
  private VerdictText() {}

  /** The verdict in a sentence that begins with PASSES, FAILS or NOT PROVEN. */
  public static String sentence(CheckResult result) {
    Assessment nominal = result.assessment();
    if (!nominal.required().metBy(nominal.safety())) {
      return "FAILS " + misses(nominal);
    }
    WorstCase worst = result.worstCase();
    if (worst != null && !nominal.required().metBy(worst.safety())) {
      return "FAILS at the limits of the drawing's tolerances, " + misses(worst.assessment());
    }
    if (!result.passed()) {
      return "NOT PROVEN: the finite-element solution did not converge.";
    }
    return "PASSES: fatigue "
        + figure(nominal, Kind.FATIGUE)
        + "; yield "
        + figure(nominal, Kind.YIELD)
        + ".";
  }

  /** The verdict, then each safety factor beside its requirement. */
  public static void write(TextPage page, CheckResult result) {
    Assessment assessment = result.assessment();
    Safety safety = result.safety();
    TextTable table = new TextTable("lrrl").row("Safety factor", "found", "required");
    row(table, "Fatigue, " + result.proof().diagram().rule(), assessment, Kind.FATIGUE);
    row(table, "Yield", assessment, Kind.YIELD);
    Double fullKt = safety.staticSafety();
    if (fullKt != null) {
      String meaning = fullKt >= 1 ? "the notch stays elastic" : "the notch's root yields locally";
      table.row("Static, on the peak stress", Show.safety(fullKt, 1), "", meaning);
    }
    WorstCase worst = result.worstCase();
    if (worst != null) {
      row(table, "Fatigue, at the worst tolerances", worst.assessment(), Kind.FATIGUE);
      row(table, "Yield, at the worst tolerances", worst.assessment(), Kind.YIELD);
    }
    page.heading(sentence(result)).blank().table(table).blank().paragraph(life(result.proof()));
    List<String> criteria = new ArrayList<>();
    safety
        .criteria()
        .forEach((each, value) -> criteria.add(each.title() + " " + Show.safety(value)));
    if (!criteria.isEmpty()) {
      page.paragraph("Fatigue safety by criterion: " + String.join(", ", criteria) + ".");
    }
    if (worst != null) {
      List<String> lengths = new ArrayList<>();
      worst.lengths().forEach((key, mm) -> lengths.add(key + " = " + page.length(mm)));
      page.paragraph("The worst part has " + String.join(", ", lengths) + ".");
    }
  }

  private static String misses(Assessment assessment) {
    boolean fatigue = assessment.required().metBy(assessment.safety(), Kind.FATIGUE);
    boolean yielding = assessment.required().metBy(assessment.safety(), Kind.YIELD);
    String inFatigue = figure(assessment, Kind.FATIGUE);
    String inYield = figure(assessment, Kind.YIELD);
    if (!fatigue && !yielding) {
      return "in fatigue (" + inFatigue + ") and in yield (" + inYield + ").";
    }
    return fatigue
        ? "in yield: "
            + inYield
            + ". It is safe in fatigue: "
            + found(assessment, Kind.FATIGUE)
            + "."
        : "in fatigue: " + inFatigue + ". " + statically(assessment);
  }

  /** For a section that meets its requirement against yield. */
  private static String statically(Assessment assessment) {
    Double fullKt = assessment.safety().staticSafety();
    double required = required(assessment, Kind.YIELD);
    return fullKt != null && fullKt >= required
        ? "It is safe statically: " + Show.safety(fullKt, required) + "."
        : "It is safe against yield: " + found(assessment, Kind.YIELD) + ".";
  }

  private static String figure(Assessment assessment, Kind kind) {
    return "safety "
        + found(assessment, kind)
        + ", required "
        + Numbers.significant(required(assessment, kind), 6);
  }

  private static void row(TextTable table, String label, Assessment assessment, Kind kind) {
    boolean met = assessment.required().metBy(assessment.safety(), kind);
    String required = Numbers.significant(required(assessment, kind), 6);
    table.row(label, found(assessment, kind), required, met ? "met" : "NOT MET");
  }

  private static String found(Assessment assessment, Kind kind) {
    Safety safety = assessment.safety();
    double value = kind == Kind.FATIGUE ? safety.fatigue() : safety.againstYield();
    return Show.safety(value, required(assessment, kind));
  }

  private static double required(Assessment assessment, Kind kind) {
    Requirement required = assessment.required();
    return kind == Kind.FATIGUE ? required.fatigue() : required.againstYield();
  }

  private static String life(Proof proof) {
    String cycles = "about " + Show.cycles(proof.life()) + " cycles";
    if (Double.isInfinite(proof.life())) {
      cycles = "infinite";
    } else if (proof.life() == 0) {
      cycles = "under 1000 cycles, where the method ends";
    }
    Damage damage = proof.damage();
    return "Life: "
        + cycles
        + (damage == null
            ? "."
            : ". Damage sum: "
                + Numbers.significant(damage.sum(), 3)
                + ", allowed "
                + Numbers.significant(damage.allowed(), 6)
                + ".");
  }
}
