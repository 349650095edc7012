package org.shaftbench.report.internal.content;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.batch.Sweep;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Phrase;
import org.shaftbench.report.internal.block.Report;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.block.Tone;
import org.shaftbench.report.internal.figure.SweepCurves;
import org.shaftbench.report.internal.figure.SweepCurves.Column;
import org.shaftbench.report.internal.format.Show;

/** What a sweep comes to. It takes the rows as they stream by, and keeps only a bounded few. */
public final class SweepContent {
  private static final int LISTED_ROWS = 200;
  private static final int LISTED_ERRORS = 10;
  private static final int HEIGHT = 260;

  private final Sweep sweep;
  private final SweepCurves curves;
  private final List<Listed> listed = new ArrayList<>();
  private final Table errors = new Table("", "ll", "Rows without a result", "Why");
  private final Map<String, Raised> warnings = new LinkedHashMap<>();
  private @Nullable Solved worst;
  private @Nullable Solved best;
  private long passes;
  private long failures;
  private long errorCount;

  private record Listed(List<Node> values, List<Column> columns, Phrase verdict) {}

  private record Solved(Sweep.Row<?> row, SweepOutcome outcome) {}

  private record Raised(long firstRow, String message, long rows) {
    Raised and(Raised later) {
      return new Raised(firstRow, message, rows + later.rows);
    }

    String words() {
      String first = rows == 1 ? "In" : "In " + count(rows) + " rows, first in";
      return first + " row " + firstRow + ": " + message;
    }
  }

  /** The content of a sweep that has no rows yet. */
  public SweepContent(Sweep sweep) {
    this.sweep = sweep;
    this.curves = new SweepCurves(sweep);
  }

  /** Takes the next row, whose result is that of scf, check or size, for a notch or a shaft. */
  public void add(Sweep.Row<?> row) {
    Object result = row.outcome().result();
    if (result == null) {
      list(row, List.of(), Phrase.of("no result").tone(Tone.CAUTION));
      if (errorCount++ < LISTED_ERRORS) {
        errors.row(name(row), row.outcome().error());
      }
      return;
    }
    SweepOutcome outcome = SweepOutcome.of(result);
    Boolean passed = outcome.passed();
    Phrase verdict =
        passed == null
            ? Phrase.of("")
            : Phrase.of(passed ? "passed" : "failed").tone(Tone.of(passed));
    list(row, outcome.columns(), verdict);
    tally(new Solved(row, outcome));
  }

  /** The rows so far, then the worst of them in full. */
  public Report report(Engine engine) {
    List<Warning> raised = new ArrayList<>();
    warnings.forEach((code, how) -> raised.add(new Warning(code, how.words())));
    List<Block> blocks = new ArrayList<>(List.of(verdict(raised)));
    Solved severest = worst;
    if (severest == null) {
      Case first = sweep.first();
      blocks.add(Block.section("Results", errors));
      return new Report(
          "Sweep", "sweep", first == null ? TitleBlock.NONE : first.titleBlock(), blocks, "");
    }
    List<Column> columns = severest.outcome().columns();
    Report full = severest.outcome().full().apply(engine);
    blocks.add(
        Block.section("Results", plots(columns), rows(columns), errors, Remarks.warnings(raised)));
    blocks.add(
        Block.section(
            "The worst row in full",
            Block.text("What follows is for " + name(severest.row()) + ".")));
    blocks.addAll(full.blocks());
    return new Report("Sweep", "sweep", full.titleBlock(), blocks, "");
  }

  private void list(Sweep.Row<?> row, List<Column> columns, Phrase verdict) {
    curves.add(row.index(), row.values(), columns);
    if (listed.size() < LISTED_ROWS) {
      listed.add(new Listed(row.values(), columns, verdict));
    }
  }

  private void tally(Solved row) {
    SweepOutcome outcome = row.outcome();
    worst = worst == null || SweepOutcome.ORDER.compare(outcome, worst.outcome()) > 0 ? row : worst;
    best = best == null || SweepOutcome.ORDER.compare(outcome, best.outcome()) < 0 ? row : best;
    passes += Boolean.TRUE.equals(outcome.passed()) ? 1 : 0;
    failures += Boolean.FALSE.equals(outcome.passed()) ? 1 : 0;
    Set<String> codes = new HashSet<>();
    for (Warning warning : outcome.warnings()) {
      if (codes.add(warning.code())) {
        warnings.merge(
            warning.code(), new Raised(row.row().index() + 1, warning.message(), 1), Raised::and);
      }
    }
  }

  private Block verdict(List<Warning> raised) {
    boolean judged = passes + failures > 0;
    String headline =
        "Of "
            + count(sweep.rows())
            + (sweep.rows() == 1 ? " row: " : " rows: ")
            + (judged
                ? count(passes) + " passed, " + count(failures) + " failed"
                : count(sweep.rows() - errorCount) + " solved")
            + (errorCount > 0 ? ", " + count(errorCount) + " without a result" : "");
    Tone tone = Tone.CAUTION;
    if (errorCount + failures == 0) {
      tone = judged ? Tone.GOOD : Tone.NEUTRAL;
    } else if (errorCount + failures == sweep.rows()) {
      tone = Tone.BAD;
    }
    List<Block> details =
        List.of(extreme("Best", best), extreme("Worst", worst), Remarks.warningCount(raised));
    return new Block.Verdict(tone, headline, "", List.of(), details);
  }

  private Block extreme(String which, @Nullable Solved solved) {
    if (solved == null) {
      return Block.of();
    }
    String results =
        solved.outcome().columns().stream()
            .limit(solved.row().outcome().result() instanceof CheckResult ? 2 : 3)
            .map(column -> column.name() + " " + column.text())
            .collect(Collectors.joining("; "));
    String by = solved.outcome().passed() == null ? " in bending: " : ": ";
    return Block.text(which + by + name(solved.row()) + ". " + results + ".");
  }

  /** Plots the first two columns, and the next two if they vary. */
  private Block plots(List<Column> columns) {
    List<Block> plots = new ArrayList<>();
    for (int i = 0; i < Math.min(4, columns.size()); i += 2) {
      if (i + 1 < columns.size() && (i == 0 || curves.varies(i) || curves.varies(i + 1))) {
        plots.add(new Block.Pair(plot(i, columns.get(i)), plot(i + 1, columns.get(i + 1))));
      } else if (i + 1 == columns.size() && curves.varies(i)) {
        plots.add(plot(i, columns.get(i)));
      }
    }
    return Block.of(Block.of(plots), Block.note(curves.omissions()));
  }

  private Block plot(int index, Column column) {
    return new Block.Picture(() -> curves.plot(index, column), HEIGHT, column.name() + ".");
  }

  private Table rows(List<Column> columns) {
    List<String> heads = new ArrayList<>(List.of("Row"));
    // A zero-width space lets a long path break at its dots.
    IntStream.range(0, sweep.axes().size())
        .forEach(axis -> heads.add(curves.head(axis).replace(".", ".\u200b")));
    columns.forEach(column -> heads.add(column.name()));
    heads.add("");
    Table table = new Table("", "l" + "r".repeat(heads.size() - 2) + "l", heads);
    for (Listed row : listed) {
      List<Object> cells = new ArrayList<>(List.of(table.rows().size() + 1));
      row.values().forEach(value -> cells.add(SweepCurves.text(value)));
      for (int i = 0; i < columns.size(); i++) {
        cells.add(i < row.columns().size() ? row.columns().get(i).text() : "–");
      }
      cells.add(row.verdict());
      table.row(cells);
    }
    String more = "These are the first " + listed.size() + " rows; the CSV output has them all.";
    return table.note(sweep.rows() > listed.size() ? more : "");
  }

  private String name(Sweep.Row<?> row) {
    return "row " + (row.index() + 1) + ", with " + curves.describe(row.values(), -1);
  }

  private static String count(long number) {
    return Show.count((double) number, 12);
  }
}
