package org.shaftbench.cli.internal.command;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.cli.internal.terminal.Failure;
import org.shaftbench.cli.internal.terminal.RunSummary;
import org.shaftbench.design.internal.batch.RowOutcome;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.csv.Columns;
import org.shaftbench.report.internal.csv.CsvOut;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.json.JsonOut;

/** Streams rows of inputs, each with its result or its error, as CSV or as lines of JSON. */
final class RowWriter<R> {
  private final Job<R> job;
  private final Columns<R> columns;
  private final Appendable out;
  private final RunSummary tally;
  private List<String> inputNames = List.of();
  private UnitSystem units = UnitSystem.SI;
  private @Nullable CsvOut csv;

  RowWriter(Job<R> job, Appendable out, RunSummary tally) {
    this.job = job;
    this.columns = job.columns().get();
    this.out = out;
    this.tally = tally;
  }

  Job<R> job() {
    return job;
  }

  /** The headings that follow those of the inputs. */
  List<String> resultNames() {
    List<String> names = new ArrayList<>(columns.names());
    names.add("error");
    return names;
  }

  /** Writes the header, if the rows are CSV. */
  void start(List<String> names, UnitSystem rowUnits, boolean json, boolean decimalComma) {
    inputNames = names;
    units = rowUnits;
    if (!json) {
      List<String> header = new ArrayList<>(names);
      header.addAll(resultNames());
      csv = new CsvOut(out, units, decimalComma);
      csv.row(header);
    }
  }

  void row(List<?> inputs, RowOutcome<R> outcome) {
    R result = outcome.result();
    RuntimeException thrown = outcome.failure();
    Failure failure = thrown == null ? null : Failure.of(thrown);
    if (failure != null) {
      tally.failed(failure);
    } else if (result != null) {
      tally.ran(job.passed().test(result));
      tally.warned(job.warnings().apply(result));
    }
    if (csv == null) {
      line(inputs, result, failure);
      return;
    }
    List<@Nullable Object> cells = new ArrayList<>(inputs);
    cells.addAll(columns.cells(result));
    cells.add(failure == null ? "" : failure.message());
    csv.row(cells);
  }

  private void line(List<?> inputs, @Nullable R result, @Nullable Failure failure) {
    Map<String, Object> named = new LinkedHashMap<>();
    for (int column = 0; column < inputs.size(); column++) {
      named.putIfAbsent(inputNames.get(column), inputs.get(column));
    }
    String line =
        JsonOut.line(
            units,
            json -> {
              json.put("row", named);
              if (failure != null) {
                failure.write(json);
              } else if (result != null) {
                job.json().accept(json, result);
              }
            });
    try {
      out.append(line + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
