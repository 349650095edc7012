package org.shaftbench.report.internal.content;

import java.util.List;
import java.util.Map;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.Assumption;
import org.shaftbench.model.internal.Caveats;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.format.Show;

/** What goes with any result: its warnings, what was assumed, and advice. */
public final class Remarks {
  private Remarks() {}

  /** The sections of warnings and notes. Only a report and the window say that there are none. */
  public static Block warnings(List<Warning> warnings) {
    List<Phrase> items =
        Caveats.warnings(warnings).stream()
            .map(each -> Phrase.of(each.message()).aside(each.code()).tone(Tone.CAUTION))
            .toList();
    return Block.of(
        Block.section(
            "Warnings", items.isEmpty() ? none("There are no warnings.") : new Block.Items(items)),
        Block.section(
            "Notes",
            Block.Items.plain(Caveats.notes(warnings).stream().map(Warning::message).toList())));
  }

  /** How many warnings there are, so that nobody signs a verdict without seeing them. */
  public static String count(List<Warning> warnings) {
    int count = Caveats.warnings(warnings).size();
    return count == 0 ? "" : count + (count == 1 ? " warning applies" : " warnings apply");
  }

  /** The same with their codes, for the verdict of a report that lists them further down. */
  public static Block warningCount(List<Warning> all) {
    List<Warning> warnings = Caveats.warnings(all);
    if (warnings.isEmpty()) {
      return Block.of();
    }
    String codes = String.join(", ", warnings.stream().map(Warning::code).distinct().toList());
    Phrase item = Phrase.of(codes + ". See “Warnings”.").aside(count(warnings)).tone(Tone.CAUTION);
    return Block.from(Detail.REPORT, () -> new Block.Items(List.of(item)));
  }

  /** Why figures that meet their requirements do not prove the design, to follow a colon. */
  static String whyUnproven(List<Warning> warnings) {
    List<Warning> gaps = Caveats.unproven(warnings);
    return gaps.isEmpty()
        ? "a finite-element solution did not converge"
        : "the case leaves out something that its safety rests on ("
            + String.join(", ", gaps.stream().map(Warning::code).distinct().toList())
            + ")";
  }

  /** The section of the defaults that were assumed. */
  public static Block assumed(List<Assumption> assumed, UnitSystem units) {
    Show show = new Show(units);
    List<Map.Entry<String, String>> entries =
        assumed.stream()
            .map(each -> Map.entry(each.key(), show.words("{}", each.value())))
            .toList();
    return Block.section(
        "Assumed, because the case does not say",
        entries.isEmpty() ? none("No default was assumed.") : new Block.Settings(entries));
  }

  /** The section of what would mend a failing design. */
  public static Block advice(List<String> advice) {
    return Block.section("What would mend it, each change on its own", Block.Items.plain(advice));
  }

  private static Block none(String words) {
    return Block.from(Detail.REPORT, () -> Block.text(words));
  }
}
