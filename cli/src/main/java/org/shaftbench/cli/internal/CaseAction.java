package org.shaftbench.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.design.internal.Case;
import org.shaftbench.design.internal.Engine;
import org.shaftbench.design.internal.batch.InOrder;
import org.shaftbench.design.internal.input.CaseReader;
import org.shaftbench.design.internal.input.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TextPage;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that does one job on each of its cases. A bad case does not stop the others. */
abstract class CaseAction extends Action {
  @Parameters(paramLabel = "CASE", description = "A case file; - reads standard input.")
  List<String> files = new ArrayList<>();

  @Option(names = "--json", order = 700, description = "Print one JSON object for each case, one a line.")
  boolean json;

  @Option(names = "--report", paramLabel = "FILE.html", order = 701, description = "Also write a report.")
  @Nullable String report;

  @Option(names = "--strict", order = 702, description = "Exit with 1 unless every case passes.")
  boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      order = 703,
      description = "Also print the mesh's convergence, and each formula's inputs and source.")
  boolean verbose;

  @Mixin CaseOptions changes = new CaseOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  /** Where a case comes from; the name is empty for one made of flags. */
  record Source(String name, Supplier<Document> document) {}

  /** A case's output, or what went wrong. */
  private record Done(Source source, String output, boolean passed, @Nullable Throwable thrown) {}

  /** The job to do on this case. */
  abstract Job<?> job(Case input);

  /** The cases to work on. */
  List<Source> sources(Terminal terminal) {
    if (files.isEmpty()) {
      throw new BadInput(
          "", "No case was given. Name a case file; 'shaftbench example' lists starter files.");
    }
    if (Collections.frequency(files, Arguments.STANDARD_INPUT) > 1) {
      throw new BadInput("", "Standard input holds only one case. Give - once.");
    }
    return files.stream().map(file -> new Source(file, () -> changes.read(file, terminal))).toList();
  }

  /** A fault in the terms in which the user gave the case. */
  BadInput reworded(BadInput fault) {
    return fault;
  }

  @Override
  int run(Terminal terminal) {
    List<Source> sources = sources(terminal);
    Tally tally = new Tally(strict);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Engine engine = solver.engine(bar);
      boolean many = sources.size() > 1;
      Engine each = many ? engine.serial() : engine;
      InOrder.stream(
          sources.iterator(),
          Math.min(engine.threads(), sources.size()),
          source -> attempt(source, each, many),
          done -> {
            show(terminal, done, tally);
            if (many) {
              bar.report("cases", tally.count(), sources.size());
            }
          });
    }
    if (sources.size() > 1 && !json) {
      terminal.println("\n" + tally.summary("cases"));
    }
    return tally.status();
  }

  private void show(Terminal terminal, Done done, Tally tally) {
    if (!done.output.isEmpty()) {
      terminal.print(json || tally.count() == 0 ? done.output : "\n" + done.output);
    }
    if (done.thrown == null) {
      tally.ran(done.passed);
    } else {
      Failure.tell(terminal, Arguments.shown(done.source.name), done.thrown);
      tally.failed(Failure.of(done.thrown));
    }
  }

  private Done attempt(Source source, Engine engine, boolean many) {
    UnitSystem units = UnitSystem.SI;
    try {
      Document document = source.document.get();
      units = CaseReader.units(document);
      Case input = CaseReader.read(document);
      return answer(job(input), input, source, engine, many);
    } catch (RuntimeException | VirtualMachineError caught) {
      Throwable thrown = caught instanceof BadInput fault ? reworded(fault) : caught;
      String line = JsonOut.line(units, out -> ErrorLine.write(named(out, source), Failure.of(thrown)));
      return new Done(source, json ? line + "\n" : "", false, thrown);
    }
  }

  private <R> Done answer(Job<R> job, Case input, Source source, Engine engine, boolean many) {
    R result = job.calculation().apply(input, engine);
    String output;
    if (json) {
      output = JsonOut.line(input.units(), out -> job.json().accept(named(out, source), result)) + "\n";
    } else {
      TextPage page = new TextPage(input.units(), verbose);
      if (many) {
        page.line("==== " + Arguments.shown(source.name) + " ====");
      }
      job.text().accept(page, result);
      output = page.toString();
    }
    return new Done(source, output, job.passed().test(result), null);
  }

  private static JsonOut named(JsonOut out, Source source) {
    return source.name.isEmpty() ? out : out.put("file", source.name);
  }
}
