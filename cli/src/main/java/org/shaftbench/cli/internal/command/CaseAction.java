package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.CaseOptions;
import org.shaftbench.cli.internal.option.OutputFiles;
import org.shaftbench.cli.internal.option.SolverOptions;
import org.shaftbench.cli.internal.terminal.Failure;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.RunSummary;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.engine.InOrder;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Detail;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that does one job on each of its cases. A bad case does not stop the others. */
abstract class CaseAction extends Action {
  @Parameters(paramLabel = "CASE", description = "A case file; - reads standard input.")
  List<String> files = new ArrayList<>();

  @Option(
      names = "--json",
      order = 700,
      description = "Print one JSON object for each case, one a line.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 701,
      description = "Also write a report.")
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

  final OutputFiles outputs = new OutputFiles();

  /** Where a case comes from; the name is empty for one made of flags. */
  record Source(String name, Supplier<Document> document) {}

  /** A case's output, or what went wrong. */
  private record Done(
      Source source,
      String output,
      @Nullable Page sheet,
      boolean passed,
      @Nullable Throwable thrown) {}

  /** The job to do on this case, which was read from the document. */
  abstract Job<?> job(Case input, Document document);

  /** The cases to work on. */
  List<Source> sources(Terminal terminal) {
    if (files.isEmpty()) {
      throw new BadInput(
          "", "No case was given. Name a case file; 'shaftbench example' lists starter files.");
    }
    if (Collections.frequency(files, Arguments.STANDARD_INPUT) > 1) {
      throw new BadInput("", "Standard input holds only one case. Give - once.");
    }
    return files.stream()
        .map(file -> new Source(file, () -> changes.read(file, terminal, outputs)))
        .toList();
  }

  /** What is said of a file that is no case. */
  record Drawn(UnitSystem units, Consumer<JsonOut> json, Block content, boolean passed) {}

  /** The result for a drawing or a solid; null for a case, or if the command takes none. */
  @Nullable Drawn drawn(String file, Engine engine) {
    return null;
  }

  /** A fault in the terms in which the user gave the case. */
  InputException reworded(BadInput fault) {
    return fault;
  }

  @Override
  public int run(Terminal terminal) {
    Path reportFile = report == null ? null : outputs.report(report);
    files.forEach(outputs::spare);
    if (reportFile != null) {
      terminal.deferLoss();
    }
    List<Source> sources = sources(terminal);
    boolean many = sources.size() > 1;
    RunSummary tally = new RunSummary(strict);
    List<Page> sheets = new ArrayList<>();
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Engine engine = solver.engine(bar);
      InOrder.stream(
          sources.iterator(),
          Math.min(engine.threads(), sources.size()),
          source -> attempt(source, many ? engine.serial() : engine, many),
          done -> {
            show(terminal, done, tally);
            if (done.sheet != null) {
              sheets.add(done.sheet);
            }
            if (many) {
              bar.report("cases", tally.count(), sources.size());
            }
          });
    }
    if (many && !json) {
      terminal.println("\n" + tally.summary());
    }
    if (reportFile != null && tally.errors() < tally.count()) {
      outputs.requireUnrefused();
      WholeFile.write(reportFile, Page.joined(sheets).html());
    }
    return tally.status();
  }

  private void show(Terminal terminal, Done done, RunSummary tally) {
    if (!done.output.isEmpty()) {
      terminal.print(json || tally.count() == tally.errors() ? done.output : "\n" + done.output);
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
      Drawn drawn = drawn(source.name, report == null ? engine : engine.keepingFields());
      if (drawn != null) {
        return answer(drawn, source, many);
      }
      Document document = source.document.get();
      units = CaseReader.units(document);
      Case input = CaseReader.read(document, engine.progress().ofShare("history"));
      Engine solving = report == null ? engine : engine.keepingFields();
      return answer(job(input, document), input, document, source, solving, many);
    } catch (RuntimeException | VirtualMachineError caught) {
      Throwable thrown = caught instanceof BadInput fault ? reworded(fault) : caught;
      Failure failure = Failure.of(thrown);
      String line = JsonOut.line(units, out -> failure.write(named(out, source)));
      Page sheet =
          report == null ? null : Page.refused(Arguments.shown(source.name), failure.message());
      return new Done(source, json ? line + "\n" : "", sheet, false, thrown);
    }
  }

  private <R> Done answer(
      Job<R> job, Case input, Document document, Source source, Engine engine, boolean many) {
    R result = job.run(input, engine);
    String output;
    if (json) {
      output =
          JsonOut.line(input.units(), out -> job.json().accept(named(out, source), result)) + "\n";
    } else {
      String name = many ? "==== " + Arguments.shown(source.name) + " ====" : "";
      output =
          TerminalText.of(Block.line(name))
              + job.text(result, engine, verbose ? Detail.FULL : Detail.USUAL);
    }
    Page sheet =
        report == null ? null : job.page(result, Arguments.origin(document, engine, source.name));
    return new Done(source, output, sheet, job.passed().test(result), null);
  }

  private Done answer(Drawn drawn, Source source, boolean many) {
    String output =
        json
            ? JsonOut.line(drawn.units, out -> drawn.json.accept(named(out, source))) + "\n"
            : TerminalText.of(
                Block.line(many ? "==== " + source.name + " ====" : ""),
                Block.of(drawn.content.at(verbose ? Detail.FULL : Detail.USUAL)));
    return new Done(
        source,
        output,
        report == null ? null : Page.of(source.name, List.of(drawn.content)),
        drawn.passed,
        null);
  }

  private static JsonOut named(JsonOut out, Source source) {
    return source.name.isEmpty() ? out : out.put("file", source.name);
  }
}
