package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.shaftbench.analytic.internal.fatigue.Damage;
import org.shaftbench.analytic.internal.fatigue.LoadDamage;
import org.shaftbench.analytic.internal.fatigue.Proof;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.model.Load;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.load.CycleCount;
import org.shaftbench.model.internal.load.History;
import org.shaftbench.model.internal.load.HistorySource;
import org.shaftbench.model.internal.load.Recording;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.figure.HistoryFigures;
import org.shaftbench.report.internal.format.Show;

/** What was counted in a section's history, and what that does. */
final class HistoryContent {
  /** A report draws so many records at most. */
  private static final int DRAWN = 4;

  private static final int HEIGHT = 290;
  private static final int AXIAL_HEIGHT = 100;

  private HistoryContent() {}

  /** Nothing, for any other duty. */
  static Block of(CheckResult result) {
    if (!(result.input().duty() instanceof History history)) {
      return Block.of();
    }
    Show show = DutyWords.scaled(history, new Show(result.input().units()));
    return Block.section(
        "Load history",
        counts(history, show),
        byLoad(result.proof()),
        Block.from(Detail.REPORT, () -> pictures(history, result.proof(), show)));
  }

  /** The records, in a line and as a table. */
  static DutyWords words(History history, Show show) {
    Table table =
        new Table("", "lrrrl", "Record", "Rows", "Length [s]", "Stands for [h]", "Columns");
    for (History.Part part : history.parts()) {
      HistorySource source = part.source();
      Recording recording = source.signals().recording();
      table.row(
          source.file(),
          recording.rows(),
          Numbers.significant(recording.duration(), 6),
          source.hours() == null ? "not given" : show.given(source.hours()),
          String.join(
              ", ",
              source.columns().entrySet().stream()
                  .map(
                      column ->
                          column.getKey().equalsIgnoreCase(column.getValue())
                              ? column.getKey()
                              : column.getKey() + " from " + column.getValue())
                  .toList()));
    }
    HistorySource first = history.parts().get(0).source();
    String line =
        history.parts().size() > 1
            ? "a history of " + history.parts().size() + " records"
            : show.words(
                "the history {}, {} s in {} rows{}",
                first.file(),
                first.signals().recording().duration(),
                first.signals().recording().rows(),
                first.hours() == null ? "" : show.words(", standing for {} h", first.hours()));
    return new DutyWords(line, table);
  }

  static Table counts(History history, Show show) {
    Table table =
        new Table(
            "Cycles in the record, by rainflow",
            "llrrrrr",
            "Record",
            "Load",
            "Least",
            "Greatest",
            "Largest range",
            "Whole",
            "Half");
    for (History.Part part : history.parts()) {
      for (Load load : HistoryFigures.acting(part)) {
        Dimension dimension = load == Load.AXIAL ? Dimension.FORCE : Dimension.MOMENT;
        CycleCount.Cycles cycles = part.count().of(load, 0);
        table.row(
            history.parts().size() > 1 ? part.source().file() : "",
            show.head(HistoryFigures.name(load), dimension),
            show.number(part.extremes(load).min(), dimension),
            show.number(part.extremes(load).max(), dimension),
            show.number(cycles.largestRange() * part.factors().get(load), dimension),
            Math.round(cycles.whole()),
            cycles.halves());
      }
    }
    double turns = history.parts().stream().mapToDouble(part -> part.count().turns()).sum();
    return table.note(
        history.has(Load.BENDING)
            ? "Bending is that at the worst point round the shaft"
                + (turns > 0 ? ", which turns " + Show.count(turns, 4) + " times." : ".")
            : "");
  }

  static Table byLoad(Proof proof) {
    Table table =
        new Table(
            "Each load, with the others' means",
            "lrrrr",
            "Load",
            "Cycles",
            "Utilisation",
            "Damage alone",
            "Share");
    List<LoadDamage> loads = Objects.requireNonNull(proof.damage()).byLoad();
    for (LoadDamage one : loads) {
      table.row(
          HistoryFigures.name(one.load()),
          Show.cycles(one.damage().blocks().stream().mapToDouble(Damage.Block::cycles).sum()),
          Numbers.fixed(one.utilisation(), 3),
          Numbers.significant(one.damage().sum(), 3),
          Show.percent(one.share()));
    }
    return table.note(
        loads.size() > 1
            ? "The loads are not in step, so their utilisations add; the fatigue safety is 1 over the sum."
            : "");
  }

  private static Block pictures(History history, Proof proof, Show show) {
    List<Block> blocks = new ArrayList<>();
    for (History.Part part : history.parts().subList(0, Math.min(DRAWN, history.parts().size()))) {
      int panels = HistoryFigures.acting(part).size();
      if (panels > 0) {
        blocks.add(
            new Block.Picture(
                () -> HistoryFigures.loads(part, show),
                HEIGHT + (panels > 1 && part.extremes(Load.AXIAL).largest() > 0 ? AXIAL_HEIGHT : 0),
                "The section's loads during " + part.source().file() + "."));
      }
    }
    if (!Objects.requireNonNull(proof.damage()).byLoad().isEmpty()) {
      blocks.add(
          new Block.Pair(
              new Block.Picture(
                  () -> HistoryFigures.spectrum(proof, show.units()),
                  HEIGHT,
                  "The counted spectrum of the whole service, against the S-N line."),
              new Block.Picture(
                  () -> HistoryFigures.damage(proof, show.units()),
                  HEIGHT,
                  "Where the damage comes from.")));
    }
    return Block.of(blocks.toArray(Block[]::new));
  }
}
