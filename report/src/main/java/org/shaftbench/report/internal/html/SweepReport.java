package org.shaftbench.report.internal.html;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.batch.Sweep;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.design.internal.shaft.ShaftResult;
import org.shaftbench.design.internal.shaft.ShaftSize;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.input.TitleBlock;
import org.shaftbench.report.internal.content.ShaftVerdict;
import org.shaftbench.report.internal.content.SweepOutcome;
import org.shaftbench.report.internal.figure.SweepCurves;
import org.shaftbench.report.internal.figure.SweepCurves.Column;
import org.shaftbench.report.internal.format.Shown;
import org.shaftbench.report.internal.format.Words;

/** The report of a sweep. It takes the rows as they stream by, and keeps only a bounded few. */
public final class SweepReport {
  private static final int LISTED_ROWS = 200;
  private static final int LISTED_ERRORS = 10;
  private static final int HEIGHT = 260;

  private final Sweep sweep;
  private final Origin origin;
  private final String flags;
  private final SweepCurves curves;
  private final List<Kept> listed = new ArrayList<>();
  private final List<Kept> errors = new ArrayList<>();
  private final Map<String, Raised> warnings = new LinkedHashMap<>();
  private @Nullable Solved worst;
  private @Nullable Solved best;
  private long passes;
  private long failures;
  private long errorCount;

  private record Kept(
      long number, List<Node> values, @Nullable SweepOutcome outcome, String error) {}

  private record Solved(long number, List<Node> values, SweepOutcome outcome, Object result) {}

  private record Raised(long firstRow, String message, long rows) {}

  /** Takes the sweep's own arguments too, such as --vary and its value, to print the command. */
  public SweepReport(Sweep sweep, Origin origin, List<String> arguments) {
    this.sweep = sweep;
    this.origin = origin;
    this.flags = arguments.stream().map(SweepReport::quoted).collect(Collectors.joining(" "));
    this.curves = new SweepCurves(sweep);
  }

  /** Takes the next row, whose result is that of scf, check or size, for a notch or a shaft. */
  public void add(Sweep.Row<?> row) {
    Object result = row.outcome().result();
    SweepOutcome outcome = result == null ? null : SweepOutcome.of(result);
    Kept kept = new Kept(row.index() + 1, row.values(), outcome, row.outcome().error());
    curves.add(row.index(), row.values(), outcome == null ? List.of() : outcome.columns());
    if (listed.size() < LISTED_ROWS) {
      listed.add(kept);
    }
    if (result != null && outcome != null) {
      count(new Solved(kept.number(), row.values(), outcome, result));
    } else if (errorCount++ < LISTED_ERRORS) {
      errors.add(kept);
    }
  }

  /** The report of the rows so far. */
  public Page page() {
    Solved severest = worst;
    Case first = severest == null ? sweep.first() : severest.outcome().input();
    Page page =
        ReportHead.page("Sweep", first == null ? TitleBlock.NONE : first.titleBlock(), origin);
    List<Warning> raised = new ArrayList<>();
    warnings.forEach((code, how) -> raised.add(new Warning(code, describe(how))));
    verdict(page, raised);
    page.section("Results");
    if (severest != null) {
      plots(page, severest.outcome().columns());
      rows(page, severest.outcome().columns());
    }
    Table refused = new Table("Rows without a result", "Why");
    errors.forEach(
        row -> refused.row(Shown.free(name(row.number(), row.values())), Shown.free(row.error())));
    page.table(refused);
    if (severest != null) {
      detail(page, severest);
    }
    ReportEnd.notes(
        page, raised, severest == null ? List.of() : severest.outcome().assumed(), sweep.units());
    ReportEnd.record(page, origin, "sweep", flags);
    return page;
  }

  private void count(Solved row) {
    SweepOutcome outcome = row.outcome();
    worst = worst == null || SweepOutcome.ORDER.compare(outcome, worst.outcome()) > 0 ? row : worst;
    best = best == null || SweepOutcome.ORDER.compare(outcome, best.outcome()) < 0 ? row : best;
    passes += Boolean.TRUE.equals(outcome.passed()) ? 1 : 0;
    failures += Boolean.FALSE.equals(outcome.passed()) ? 1 : 0;
    Map<String, String> messages = new LinkedHashMap<>();
    outcome.warnings().forEach(warning -> messages.putIfAbsent(warning.code(), warning.message()));
    messages.forEach(
        (code, message) ->
            warnings.merge(
                code,
                new Raised(row.number(), message, 1),
                (before, now) ->
                    new Raised(before.firstRow(), before.message(), before.rows() + 1)));
  }

  private void verdict(Page page, List<Warning> raised) {
    boolean judged = passes + failures > 0;
    String headline =
        "Of "
            + count(sweep.rows())
            + (sweep.rows() == 1 ? " row: " : " rows: ")
            + (judged
                ? count(passes) + " passed, " + count(failures) + " failed"
                : count(sweep.rows() - errorCount) + " solved")
            + (errorCount > 0 ? ", " + count(errorCount) + " without a result" : "");
    Verdict verdict = Verdict.CAUTION;
    if (errorCount + failures == 0) {
      verdict = judged ? Verdict.PASSED : Verdict.NEUTRAL;
    } else if (errorCount + failures == sweep.rows()) {
      verdict = Verdict.FAILED;
    }
    page.verdict(
        verdict,
        headline,
        extreme("Best", best),
        extreme("Worst", worst),
        ReportHead.warningCount(raised));
  }

  private Html extreme(String which, @Nullable Solved row) {
    if (row == null) {
      return Html.EMPTY;
    }
    String results =
        row.outcome().columns().stream()
            .limit(row.result() instanceof CheckResult ? 2 : 3)
            .map(column -> column.name() + " " + column.text())
            .collect(Collectors.joining("; "));
    String by = row.result() instanceof ScfResult ? " in bending: " : ": ";
    return Html.tag(
        "p",
        Html.tag("b", which, by),
        Shown.free(name(row.number(), row.values())),
        ". ",
        results,
        ".");
  }

  /** Plots the first two columns, and the next two if they vary. */
  private void plots(Page page, List<Column> columns) {
    for (int i = 0; i < Math.min(4, columns.size()); i += 2) {
      if (i + 1 < columns.size() && (i == 0 || curves.varies(i) || curves.varies(i + 1))) {
        page.figures(
            curves.plot(i, columns.get(i)),
            columns.get(i).name() + ".",
            curves.plot(i + 1, columns.get(i + 1)),
            columns.get(i + 1).name() + ".",
            HEIGHT);
      } else if (i + 1 == columns.size() && curves.varies(i)) {
        page.figure(curves.plot(i, columns.get(i)), HEIGHT, columns.get(i).name() + ".");
      }
    }
    if (!curves.omissions().isEmpty()) {
      page.note(curves.omissions());
    }
  }

  private void rows(Page page, List<Column> columns) {
    List<String> heads = new ArrayList<>(List.of("Row"));
    // A zero-width space lets a long path break at its dots.
    IntStream.range(0, sweep.axes().size())
        .forEach(axis -> heads.add(curves.head(axis).replace(".", ".\u200b")));
    columns.forEach(column -> heads.add(column.name()));
    heads.add("");
    Table table = new Table(heads).numbers(1, heads.size() - 2);
    for (Kept row : listed) {
      SweepOutcome outcome = row.outcome();
      List<Object> cells = new ArrayList<>(List.of(row.number()));
      row.values().forEach(value -> cells.add(Shown.free(SweepCurves.text(value))));
      for (int i = 0; i < columns.size(); i++) {
        cells.add(
            outcome != null && i < outcome.columns().size()
                ? outcome.columns().get(i).text()
                : "–");
      }
      Boolean passed = outcome == null ? null : outcome.passed();
      Html none = outcome == null ? Verdict.CAUTION.badge("no result") : Html.EMPTY;
      cells.add(passed == null ? none : Verdict.of(passed).badge(passed ? "passed" : "failed"));
      table.row(cells.toArray());
    }
    page.table(table);
    if (sweep.rows() > listed.size()) {
      page.note("These are the first ", listed.size(), " rows; the CSV output has them all.");
    }
  }

  private void detail(Page page, Solved row) {
    Object result = row.result() instanceof SizeResult size ? size.check() : row.result();
    String headline = "The worst row in full";
    Html which =
        Html.tag("p", "What follows is for ", Shown.free(name(row.number(), row.values())), ".");
    if (result instanceof CheckResult check) {
      page.verdict(Verdict.of(check.passed()), headline, which, CheckVerdict.details(check));
      Reports.body(page, check, origin.engine());
    } else if (result instanceof ScfResult scf) {
      page.verdict(Verdict.NEUTRAL, headline, which);
      Reports.body(page, scf, origin.engine());
    } else if (result instanceof ShaftResult shaft) {
      page.verdict(
          Verdict.of(shaft.passed()), headline, which, ShaftReport.findings(List.of(), shaft));
      ShaftReport.body(page, shaft, origin.engine());
    } else if (result instanceof ShaftSize size) {
      List<Html> findings = ShaftReport.findings(ShaftVerdict.needs(size), size.check());
      page.verdict(Verdict.of(size.check().passed()), headline, which, findings);
      ShaftReport.sizes(page, size);
      ShaftReport.body(page, size.check(), origin.engine());
    }
  }

  private String name(long number, List<Node> values) {
    return "row " + number + ", with " + curves.describe(values, -1);
  }

  private static String describe(Raised raised) {
    return raised.rows() == 1
        ? "In row " + raised.firstRow() + ": " + raised.message()
        : "In "
            + count(raised.rows())
            + " rows, first in row "
            + raised.firstRow()
            + ": "
            + raised.message();
  }

  private static String count(long number) {
    return Words.count((double) number, 12);
  }

  /** The argument as a POSIX shell needs it. */
  private static String quoted(String argument) {
    return argument.matches("[\\w.,:=/+-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
