package org.shaftbench.report.internal.content;

import static org.shaftbench.model.internal.Dimension.FORCE;
import static org.shaftbench.model.internal.Dimension.LENGTH;
import static org.shaftbench.model.internal.Dimension.MOMENT;
import static org.shaftbench.model.internal.Dimension.SPEED;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.beam.Bend;
import org.shaftbench.analytic.internal.beam.Reaction;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.Traits;
import org.shaftbench.design.internal.check.Advice;
import org.shaftbench.design.internal.check.Requirement;
import org.shaftbench.design.internal.check.WorstCase;
import org.shaftbench.design.internal.shaft.DutyResult;
import org.shaftbench.design.internal.shaft.NotchResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.shaft.SpeedMargin;
import org.shaftbench.design.internal.shaft.StiffnessLimit;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.Status;
import org.shaftbench.model.internal.shaft.Labels;
import org.shaftbench.model.internal.shaft.LoadCase;
import org.shaftbench.model.internal.shaft.Side;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.ShaftFigures;
import org.shaftbench.report.internal.format.Show;
import org.shaftbench.report.internal.format.Terms;

/** The results of a shaft as tables. A row that fails says so, and is in the tone for it. */
public final class ShaftTables {
  /** Of a longer table, only the report has all rows. */
  private static final int MOST_ROWS = 40;

  /** A critical speed so many times the running speed does not bear on the design. */
  private static final double FAR_OFF = 10;

  /** A plain section with so many times the safety that is required needs no look. */
  private static final double AMPLE_MARGIN = 2;

  private final ShaftResult result;
  private final Show show;
  private final ShaftCells cells;
  private final Requirement required;
  private final String x;

  /** The tables of this check. */
  public ShaftTables(ShaftResult result) {
    this.result = result;
    show = ShaftFigures.show(result);
    cells = new ShaftCells(show);
    required = result.required();
    x = show.head("x", LENGTH);
  }

  /** A row for each notch, the weakest first. */
  public Table notches() {
    return notches(notch -> true, "");
  }

  /** Whether a section is worth a look: a notch, or a plain one that is weak or the weakest. */
  public boolean bearsOnDesign(NotchResult notch) {
    return !notch.isPlain()
        || !notch.passed()
        || notch.margin() < AMPLE_MARGIN
        || notch.place().equals(result.governing().place());
  }

  /** These notches in a few columns, for a list to choose from. */
  public Table ranking(List<NotchResult> notches) {
    Table table = new Table("", "lrrr", "Weakest first", x, "Fatigue", "Yield");
    for (NotchResult notch : notches) {
      String label = notch.place().label();
      String name =
          Terms.capital(name(notch).replace("*", "")) + (label.isEmpty() ? "" : ", " + label);
      List<Phrase> row =
          judged(
              notch.passed(),
              Phrase.of(name)
                  .tip(
                      Terms.capital(notch.place().describe(show.units()))
                          + ": "
                          + Terms.of(notch.check().status())),
              cells.length(notch.at()),
              safety(notch.safety().fatigue(), required.fatigue()),
              safety(notch.safety().againstYield(), required.againstYield()));
      table.row(row);
    }
    return table;
  }

  /** All notches with the weakest plain section only, beside any that do not pass. Ranks stay. */
  Table notable() {
    List<NotchResult> idle =
        result.notches().stream()
            .filter(NotchResult::isPlain)
            .skip(1)
            .filter(NotchResult::passed)
            .toList();
    return notches(
        notch -> idle.stream().noneMatch(other -> other.place().equals(notch.place())),
        idle.isEmpty() ? "" : " The other plain sections are safer, and left out.");
  }

  private Table notches(Predicate<NotchResult> listed, String leftOut) {
    Traits.Symbols symbols = result.governing().check().proof().traits().symbols();
    List<String> heads = new ArrayList<>(List.of("#", "Label", "Notch", x, show.head("d", LENGTH)));
    heads.addAll(List.of(show.head("M", MOMENT), show.head("T", MOMENT)));
    heads.addAll(List.of(symbols.kf(), symbols.kfs(), "Fatigue", "Yield", "Damage", ""));
    Table table = new Table("Notches, the weakest first", "rllrrrrrrrrrl", heads);
    for (int rank = 0; rank < result.notches().size(); rank++) {
      NotchResult notch = result.notches().get(rank);
      if (!listed.test(notch)) {
        continue;
      }
      Map<Load, Double> kf = notch.check().proof().kf();
      table.row(
          judged(
              notch.passed(),
              rank + 1,
              notch.place().label(),
              name(notch),
              cells.length(notch.at()),
              cells.length(notch.notch().nominalDiameter()),
              show.number(notch.loads().bending().largest(), MOMENT),
              show.number(notch.loads().torque().largest(), MOMENT),
              factor(kf.get(Load.BENDING)),
              factor(kf.get(Load.TORSION)),
              safety(notch.safety().fatigue(), required.fatigue()),
              safety(notch.safety().againstYield(), required.againstYield()),
              notch.damageSum().isPresent() ? damage(notch.damageSum().getAsDouble()) : "",
              notch.passed() ? "" : Terms.of(notch.check().status())));
    }
    boolean starred = result.notches().stream().anyMatch(notch -> name(notch).endsWith("*"));
    String where =
        "M and T are the loads that stress each notch alone as much"
            + (result.hasLoadCases() ? ", in its worst load case." : ".");
    return table
        .atMost(MOST_ROWS)
        .note((starred ? "* Tabulated factors, not FE. " : "") + where + leftOut);
  }

  /** The notches that have tolerances, each as its weakest part. */
  public Table worstCases() {
    Table table =
        new Table(
            "At the worst tolerances",
            "rlrrll",
            "#",
            "Notch",
            "Fatigue",
            "Yield",
            "",
            show.head("Its lengths", LENGTH));
    for (int rank = 0; rank < result.notches().size(); rank++) {
      NotchResult notch = result.notches().get(rank);
      WorstCase worst = notch.check().worstCase();
      if (worst != null && !(notch.isPlain() && worst.passed())) {
        StringJoiner lengths = new StringJoiner(", ");
        worst
            .lengths()
            .forEach(
                (key, mm) ->
                    lengths.add(key.replaceFirst("^\\w+\\[\\d+]\\.", "") + " " + cells.length(mm)));
        table.row(
            judged(
                worst.passed(),
                rank + 1,
                Labels.named(notch.place().name(), notch.place().label()),
                safety(worst.safety().fatigue(), required.fatigue()),
                safety(worst.safety().againstYield(), required.againstYield()),
                worst.passed() ? "" : Terms.of(worst.assessment().status()),
                lengths.toString()));
      }
    }
    return table.atMost(MOST_ROWS);
  }

  /** What would mend each notch that has advice. */
  public Block advice() {
    List<Block> all = new ArrayList<>();
    for (NotchResult notch : result.notches()) {
      if (!notch.check().advice().isEmpty()) {
        String title =
            "What would mend the "
                + notch.place().describe(show.units())
                + ", each change on its own";
        all.add(
            Block.section(
                title,
                Block.Items.plain(notch.check().advice().stream().map(Advice::message).toList())));
      }
    }
    return Block.of(all);
  }

  /** Each load case alone; no rows if the shaft names none. */
  public Table loadCases() {
    List<String> heads =
        List.of("Load case", "Cycles", "Weakest", "Fatigue", "Yield", "Damage", "");
    Table table = new Table("Load cases, each alone", "lrlrrrl", heads);
    for (int i = 0; result.hasLoadCases() && i < result.duties().size(); i++) {
      LoadCase duty = result.duties().get(i).duty();
      Damage damage = result.governing().duties().get(i).proof().damage();
      table.row(
          duty.name(),
          duty.cycles() == null ? "" : Show.cycles(duty.cycles()),
          result.weakest(i).place().describe(show.units()),
          safety(result.safety(i).fatigue(), required.fatigue()),
          safety(result.safety(i).againstYield(), required.againstYield()),
          damage == null ? "" : damage(damage.sum()),
          i == result.governing().worstDuty() ? "governs" : "");
    }
    return table.note(
        result.damage().isPresent()
            ? "The damage is that at the notch that governs the shaft."
            : "");
  }

  /** The forces of the bearings on the shaft. */
  public Table reactions() {
    List<String> heads = new ArrayList<>(List.of("Load case", "Bearing", x));
    Stream.of("Fx", "Fy", "Fz", "Radial").forEach(name -> heads.add(show.head(name, FORCE)));
    Stream.of("My", "Mz").forEach(name -> heads.add(show.head(name, MOMENT)));
    Table table = new Table("Forces of the bearings on the shaft", "llrrrrrrr", heads);
    for (DutyResult duty : result.duties()) {
      for (int i = 0; i < result.shaft().bearings().size(); i++) {
        Reaction reaction = duty.diagrams().reactions().get(i);
        table.row(
            duty.duty().name(),
            result.shaft().labels().of("bearings", i),
            cells.length(reaction.at()),
            cells.range(reaction.fx(), FORCE),
            cells.range(reaction.fy(), FORCE),
            cells.range(reaction.fz(), FORCE),
            show.number(reaction.radial().magnitude(), FORCE),
            cells.range(reaction.my(), MOMENT),
            cells.range(reaction.mz(), MOMENT));
      }
    }
    return table.atMost(MOST_ROWS);
  }

  /** The magnitudes at the stations, under one load case. */
  Table stations(DutyResult duty) {
    Table table =
        new Table(
            "Stations" + under(duty),
            "rrrrrrrr",
            x,
            show.head("Shear", FORCE),
            show.head("Moment", MOMENT),
            show.head("Torque", MOMENT),
            show.head("Axial", FORCE),
            "Slope [rad]",
            show.head("Deflection", LENGTH),
            "Twist [rad]");
    boolean axial = duty.stations().stream().anyMatch(station -> station.axial() > 0);
    for (DutyResult.Station station : duty.stations()) {
      table.row(
          cells.length(station.at()),
          show.number(station.shear(), FORCE),
          show.number(station.moment(), MOMENT),
          show.number(station.torque(), MOMENT),
          axial ? show.number(station.axial(), FORCE) : "",
          angle(station.slope()),
          show.number(station.deflection(), LENGTH),
          angle(station.twist()));
    }
    String moment = "The largest moment is " + summit(duty, Bend.MOMENT, MOMENT);
    String deflection = "the largest deflection " + summit(duty, Bend.DEFLECTION, LENGTH);
    return table.atMost(MOST_ROWS).note(moment + ", " + deflection + ".");
  }

  /** Slopes and deflections against their limits. */
  public Table stiffness() {
    List<String> heads =
        List.of("Label", "Part", "Limit on", x, "Value", "Allowed", "Used", "Load case", "");
    Table table = new Table("Stiffness", "lllrrrrll", heads);
    for (StiffnessLimit limit : result.limits()) {
      boolean slope = limit.kind() == Bend.SLOPE;
      table.row(
          judged(
              limit.passed(),
              result.shaft().labels().of(limit.key()),
              limit.part(),
              slope ? "slope, rad" : "deflection, " + show.unit(LENGTH),
              cells.length(limit.at()),
              slope ? angle(limit.value()) : show.number(limit.value(), LENGTH),
              slope ? angle(limit.allowed()) : show.number(limit.allowed(), LENGTH),
              Show.percent(limit.utilisation()),
              limit.loadCase(),
              verdict(limit.passed())));
    }
    return table.atMost(MOST_ROWS);
  }

  /** The critical speeds, each with the running speed that is nearest to it. */
  public Table speeds() {
    List<String> heads =
        List.of("Mode", show.head("Critical", SPEED), show.head("Running", SPEED), "Margin", "");
    Table table = new Table("Bending critical speeds", "rrrrl", heads);
    for (double critical : result.criticalSpeeds()) {
      Optional<SpeedMargin> near =
          result.speeds().stream()
              .filter(speed -> speed.criticalSpeed() == critical)
              .min(Comparator.comparingDouble(SpeedMargin::margin));
      boolean passed = near.map(SpeedMargin::passed).orElse(true);
      table.row(
          judged(
              passed,
              table.rows().size() + 1,
              show.number(critical, SPEED),
              near.map(speed -> cells.given(speed.speed(), SPEED)).orElse(""),
              near.map(speed -> Show.percent(speed.margin())).orElse(""),
              verdict(passed)));
    }
    return table;
  }

  /** Whether the shaft may run anywhere near a critical speed; true if no speed is known. */
  static boolean nearCritical(ShaftResult result) {
    return result.speeds().isEmpty()
        || result.speeds().stream()
            .anyMatch(
                speed ->
                    !speed.passed() || FAR_OFF * speed.speed() > result.criticalSpeeds().get(0));
  }

  /** The diameter that each notch needs. */
  Table needs(ShaftSize size) {
    List<String> heads = new ArrayList<>(List.of("#", "Label", "Notch", x));
    Stream.of("Drawn", "Needed", "Preferred").forEach(name -> heads.add(show.head(name, LENGTH)));
    heads.addAll(List.of("Set by", ""));
    Table table = new Table("Diameters that the notches need", "rllrrrrll", heads);
    for (ShaftSize.Need need : size.needs()) {
      Optional<SizeResult> found = Optional.ofNullable(need.size());
      String none = Double.isInfinite(need.notch().margin()) ? "any" : "none";
      table.row(
          judged(
              need.notch().passed(),
              table.rows().size() + 1,
              need.notch().place().label(),
              name(need.notch()),
              cells.length(need.notch().at()),
              cells.length(need.diameter()),
              found.map(one -> show.atLeast(one.diameter()).replaceFirst(" .*", "")).orElse(none),
              found.map(SizeResult::preferred).map(one -> cells.length(one.diameter())).orElse(""),
              found.map(one -> one.governing().key()).orElse(""),
              required.metBy(need.notch().worstSafety()) || need.notch().passed()
                  ? ""
                  : "TOO SMALL"));
    }
    return table
        .atMost(MOST_ROWS)
        .note("Each is the notch's small diameter: a groove's root, an undercut's seat.");
  }

  /** The words that name a load case; none if it has no name. */
  static String under(DutyResult duty) {
    return duty.duty().name().isEmpty() ? "" : " under “" + duty.duty().name() + "”";
  }

  private String summit(DutyResult duty, Bend bend, Dimension dimension) {
    int point = duty.summit(bend);
    String at = show.units().format(LENGTH.of(duty.diagrams().grid().position(point)), 4);
    return show.quantity(duty.diagrams().peak(bend, point), dimension) + " at x = " + at;
  }

  private static List<Phrase> judged(boolean passed, Object... row) {
    return Stream.of(row)
        .map(cell -> Phrase.of(cell).tone(passed ? Tone.PLAIN : Tone.BAD))
        .toList();
  }

  private static String name(NotchResult notch) {
    Side side = notch.place().side();
    if (side != null) {
      return "plain, " + Terms.lower(side);
    }
    boolean tabulated = notch.check().assessment().source().equals("tabulated");
    return notch.place().name() + (tabulated ? "*" : "");
  }

  private static String verdict(boolean passed) {
    return passed ? "" : Terms.of(Status.FAILS);
  }

  /** A safety far above any requirement needs no digits. */
  private static String safety(double value, double required) {
    boolean ample = value >= 1000 && Double.isFinite(value) && value > required;
    return ample ? "> 999" : Show.safety(value, required);
  }

  private static String angle(double radians) {
    return Numbers.fixed(radians, 6);
  }

  private static String factor(@Nullable Double value) {
    return value == null ? "" : Numbers.fixed(value, 2);
  }

  private static String damage(double sum) {
    return sum > 0 && sum < 1e-4 ? "< 0.0001" : Numbers.significant(sum, 3);
  }
}
