package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.shaftbench.analytic.internal.method.FatigueMethods;
import org.shaftbench.design.internal.check.Assessment;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.MethodResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** One section by each fatigue method, side by side. */
public final class MethodsContent {
  /** The heading of the section. */
  public static final String TITLE = "The three methods side by side";

  private MethodsContent() {}

  /** The table under a heading, with why a method is out of range and what it had to assume. */
  public static Block of(String title, CheckResult check) {
    if (check.byMethod().isEmpty() || check.input().requireDuty().isEmpty()) {
      return Block.of();
    }
    Show show = new Show(check.input().units());
    List<Block> blocks = new ArrayList<>(List.of(table("", check)));
    for (MethodResult result : check.byMethod()) {
      String name = Terms.capital(FatigueMethods.of(result.method()).traits().title());
      StringJoiner assumed = new StringJoiner(", ", name + " assumes ", ". ").setEmptyValue("");
      result
          .assumed()
          .forEach(
              each ->
                  assumed.add(
                      show.words(
                          "{} {}", each.key().replaceFirst("^fatigue\\.", ""), each.value())));
      String words =
          (result.assessment() == null ? name + " has no figure. " : assumed)
              + String.join(" ", result.beyond());
      // The case's own warnings and defaults have their sections.
      if (!words.isEmpty() && !isUsed(result, check)) {
        blocks.add(Block.note(words.strip()));
      }
    }
    return new Block.Section(title, blocks);
  }

  /** The table alone, for the window. */
  public static Block brief(String title, CheckResult check) {
    return check.input().requireDuty().isEmpty()
        ? Block.of()
        : table(title, check).note("The report says what the other methods had to assume.");
  }

  /** Each method's safeties beside what it requires. */
  private static Table table(String title, CheckResult check) {
    Table table = new Table(title, "lrrl", "Method", "Fatigue", "Yield", "Range");
    for (MethodResult result : check.byMethod()) {
      Assessment found = result.assessment();
      Phrase name = Phrase.of(Terms.of(result.method())).aside(isUsed(result, check) ? "used" : "");
      Phrase range =
          Phrase.of(result.inRange() ? "within" : "outside")
              .tone(result.inRange() ? Tone.PLAIN : Tone.CAUTION)
              .tip(String.join(" ", result.beyond()));
      if (found == null) {
        table.row(name, "none", "none", range);
        continue;
      }
      Requirement required = found.required();
      table
          .row(
              name,
              safety(found, Requirement.Kind.FATIGUE, found.safety().fatigue(), required.fatigue()),
              safety(
                  found,
                  Requirement.Kind.YIELD,
                  found.safety().againstYield(),
                  required.againstYield()),
              range)
          .strong(isUsed(result, check));
    }
    return table;
  }

  private static Phrase safety(
      Assessment found, Requirement.Kind kind, double value, double least) {
    boolean met = found.required().metBy(found.safety(), kind);
    return Phrase.of(Show.safety(value, least))
        .aside((met ? "meets " : "UNDER ") + Numbers.significant(least, 3))
        .tone(met ? Tone.PLAIN : Tone.BAD);
  }

  private static boolean isUsed(MethodResult result, CheckResult check) {
    return result.method() == check.proof().traits().method();
  }
}
