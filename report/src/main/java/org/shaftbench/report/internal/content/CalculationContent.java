package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Step;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** Why a section has its safeties: the steps of its proof, in order from its loads. */
public final class CalculationContent {
  private static final String LOAD = "(Bending|Torsion|Axial)";

  private final CheckResult check;
  private final Show show;

  /** A stage of the calculation, with the keys of its steps; fatigue has all the others. */
  private enum Stage {
    NOMINAL("Nominal stresses", "(amplitude|mean|largest)" + LOAD),
    STEEL("The steel", "(k1)?(?i:ultimate|yield)"),
    NOTCH("The notch", "(kt|neuber|q|kf|beta|n|gradient|area|nst|nvm|nbm)" + LOAD),
    FATIGUE("Fatigue", ""),
    YIELD("Yield", "largest|peak|kp|npl|fk" + LOAD + "|safety(Yield|Static)");

    private final String title;
    private final Pattern keys;

    Stage(String title, String keys) {
      this.title = title;
      this.keys = Pattern.compile(keys);
    }

    static Stage of(Step step) {
      return Stream.of(values())
          .filter(stage -> stage.keys.matcher(step.key()).matches())
          .findFirst()
          .orElse(FATIGUE);
    }
  }

  private CalculationContent(CheckResult check) {
    this.check = check;
    show = DutyWords.scaled(check.input().requireDuty(), new Show(check.input().units()));
  }

  /** For a notch on its own. */
  public static Block of(CheckResult check) {
    CalculationContent content = new CalculationContent(check);
    return Block.of(content.answer("", check), content.way(""));
  }

  /** For a notch of a shaft, whose lowest safeties may come from different load cases. */
  public static Block of(ShaftResult shaft, NotchResult notch) {
    CalculationContent content = new CalculationContent(notch.check());
    String name = Terms.capital(notch.place().describe(content.show.units()));
    boolean summed = notch.check().proof().damage() != null;
    return Block.of(
        content.answer(name + ": ", notch.overall()),
        content.way(summed ? "" : ShaftTables.under(shaft.duties().get(notch.worstDuty()))),
        content.elsewhere(shaft, notch, Requirement.Kind.FATIGUE, Stage.FATIGUE),
        content.elsewhere(shaft, notch, Requirement.Kind.YIELD, Stage.YIELD),
        HubContent.joints(shaft, List.of(notch)));
  }

  private Block answer(String lead, CheckResult overall) {
    Block.Verdict verdict = CheckVerdict.of(overall);
    return new Block.Verdict(
        verdict.tone(),
        lead + verdict.headline(),
        verdict.rest(),
        List.of(),
        List.of(inShort(), Block.note(CheckVerdict.method(check)), CheckVerdict.critical(check)));
  }

  private Block inShort() {
    Proof proof = check.proof();
    StringJoiner words = new StringJoiner(" ");
    for (Load load : Terms.LOADS) {
      Double kt = proof.kt().get(load);
      Double kf = proof.kf().get(load);
      if (kf != null) {
        Traits.Symbols symbols = proof.traits().symbols();
        words.add(
            show.words(
                "{}: {} nominal at the peak load, {}{} {}.",
                Terms.of(load),
                show.quantity(Math.abs(proof.largest().get(load)), Dimension.STRESS),
                kt == null ? "" : "Kt " + Show.factor(kt) + ", ",
                load == Load.TORSION ? symbols.kfs() : symbols.kf(),
                Show.factor(kf)));
      }
    }
    return Block.text(words.add(CheckVerdict.life(check)).toString());
  }

  private Block way(String under) {
    List<Block> blocks = new ArrayList<>();
    Duty duty = check.input().requireDuty();
    String diameter = show.length(check.scf().notch().nominalDiameter());
    blocks.add(
        Block.section(
            "Loads on the section of " + diameter + under,
            duty instanceof History history
                ? Block.of(
                    DutyWords.computed(duty, show).columns(0, 1, 2, 3),
                    HistoryContent.counts(history, show))
                : DutyWords.computed(duty, show)));
    for (Stage stage : Stage.values()) {
      blocks.add(
          Block.section(
              stage.title,
              stage == Stage.NOMINAL ? whichBlock(duty) : Block.of(),
              steps(check.proof(), step -> Stage.of(step) == stage),
              stage == Stage.FATIGUE ? damage(duty) : Block.of()));
    }
    blocks.add(atWorst());
    return Block.of(blocks);
  }

  private static Block whichBlock(Duty duty) {
    return Block.note(
        duty instanceof Loads
            ? ""
            : "Amplitudes and means are those of the most severe block or cycle.");
  }

  private Block damage(Duty duty) {
    Damage damage = check.proof().damage();
    if (damage == null) {
      return Block.of();
    }
    return duty instanceof History
        ? HistoryContent.byLoad(check.proof())
        : ProofContent.damage(damage, show, Detail.REPORT);
  }

  private Block atWorst() {
    WorstCase worst = check.worstCase();
    if (worst == null) {
      return Block.of();
    }
    StringJoiner lengths = new StringJoiner(", ", "The worst part has ", ". These steps differ:");
    worst.lengths().forEach((key, mm) -> lengths.add(inCase(key) + " = " + show.length(mm)));
    return Block.section(
        "At the worst tolerances",
        Block.text(lengths.toString()),
        steps(worst.assessment().proof(), this::differs));
  }

  private static String inCase(String key) {
    return key.matches("(segments|features)\\[.*") ? key : "notch." + key;
  }

  /** Where a notch's lowest safety of a kind is not that of the section worked through. */
  private Block elsewhere(
      ShaftResult shaft, NotchResult notch, Requirement.Kind kind, Stage stage) {
    double lowest = kind.of(notch.safety());
    double required = shaft.required().of(kind);
    String found = Show.safety(lowest, required);
    if (found.equals(Show.safety(kind.of(check.safety()), required))) {
      return Block.of();
    }
    String title = "The lowest " + kind.key() + " safety, " + found;
    for (int duty = 0; duty < notch.duties().size(); duty++) {
      Proof proof = notch.duties().get(duty).proof();
      if (kind.of(proof.safety()) == lowest) {
        return Block.section(
            title + "," + ShaftTables.under(shaft.duties().get(duty)),
            steps(
                proof,
                step -> Set.of(Stage.NOMINAL, stage).contains(Stage.of(step)) && differs(step)));
      }
    }
    String where =
        notch.sections().stream()
            .min(Comparator.comparingDouble(section -> kind.of(section.safety())))
            .map(section -> " at x = " + show.quantity(section.at(), Dimension.LENGTH))
            .orElse("");
    return Block.section(
        title, Block.text("It is found" + where + ", under other loads than those above."));
  }

  private boolean differs(Step step) {
    return check.proof().steps().stream()
        .noneMatch(own -> own.key().equals(step.key()) && own.result().equals(step.result()));
  }

  private Block steps(Proof proof, Predicate<Step> taken) {
    return ProofContent.steps(proof.steps().stream().filter(taken).toList(), show);
  }
}
