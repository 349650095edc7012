package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import java.util.regex.Matcher;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.CaseOptions;
import org.shaftbench.cli.internal.option.LocatedBadInput;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.option.OutputFiles;
import org.shaftbench.cli.internal.option.RowOptions;
import org.shaftbench.cli.internal.option.SolverOptions;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.RunSummary;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.batch.Sweep;
import org.shaftbench.design.internal.batch.SweepAxis;
import org.shaftbench.design.internal.check.CheckJob;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.content.SweepContent;
import org.shaftbench.report.internal.html.Origin;
import org.shaftbench.report.internal.html.Page;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.job.OneNotch;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The command {@code sweep}. */
@Command(
    name = "sweep",
    description = "Vary inputs of a case, and write a CSV row for each combination.",
    footer = {
      "  shaftbench sweep examples/mill-shaft.json --vary notch.fillet.height=5.5:9:8",
      "  shaftbench sweep examples/size-shoulder.json --vary finish=ground,machined --job size"
    })
final class SweepAction extends Action {
  @Parameters(paramLabel = "CASE", description = "A case file; - reads standard input.")
  String file = "";

  @Option(
      names = "--vary",
      paramLabel = "PATH=VALUES",
      required = true,
      parameterConsumer = Axes.class,
      order = 1,
      description =
          "A key and its values, as FROM:TO:COUNT or A,B,C. Repeatable; the last changes fastest.")
  List<String> varied = new ArrayList<>();

  @Option(
      names = "--job",
      paramLabel = "JOB",
      order = 2,
      description =
          "scf, check or size. Default: check if the case has loads, size if it has no diameter, else scf.")
  @Nullable String jobName;

  @Mixin NotchOption notch = new NotchOption();

  @Mixin RowOptions rows = new RowOptions();

  @Option(
      names = "--json",
      order = 700,
      description = "Write each row's whole result as a line of JSON.")
  boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      order = 701,
      description = "Also write a report with plots.")
  @Nullable String report;

  @Option(
      names = "--strict",
      order = 702,
      description = "Exit with 1 unless every row passes, and with 2 or 3 if one has an error.")
  boolean strict;

  @Mixin CaseOptions changes = new CaseOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  /** One {@code --vary} takes all the arguments after it that have the form PATH=VALUES. */
  static final class Axes implements IParameterConsumer {
    @Override
    @SuppressWarnings("JdkObsolete")
    public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
      if (args.isEmpty()) {
        throw new ParameterException(command.commandLine(), "--vary needs PATH=VALUES");
      }
      List<String> axes = option.getValue();
      do {
        axes.add(args.pop());
      } while (!args.isEmpty() && args.peek().matches("\\w[^/=]*=.*(?<!\\.json)"));
    }
  }

  @Override
  public int run(Terminal terminal) {
    OutputFiles outputs = new OutputFiles();
    rows.addTo(outputs);
    Path reportFile = report == null ? null : outputs.report(report);
    if (reportFile != null) {
      terminal.deferLoss();
    }
    Document document;
    Sweep sweep;
    try {
      document = changes.read(file, terminal, outputs);
      sweep = Sweep.of(document, notch.name == null ? varied : inPlace(document, notch.name));
      outputs.spare(sweep.namedFiles());
    } catch (BadInput fault) {
      throw LocatedBadInput.inFile(file, fault);
    }
    Job<?> job = job(sweep);
    RunSummary tally = new RunSummary(strict);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Engine engine = solver.engine(bar);
      SweepContent summary = reportFile == null ? null : new SweepContent(sweep);
      rows.write(terminal, out -> solve(sweep, engine, new RowWriter<>(job, out, tally), summary));
      if (reportFile != null && summary != null) {
        Origin origin = Arguments.origin(document, engine, file);
        WholeFile.write(reportFile, Page.of(summary.report(engine), origin, flags()).html());
      }
    }
    rows.tellFaults(terminal, tally);
    // A range may well reach into shapes that cannot be made.
    return strict || tally.errors() == tally.count() ? tally.status() : Exit.RAN;
  }

  private Job<?> job(Sweep sweep) {
    Case first = sweep.first();
    Case sample = first == null ? Case.builder().build() : first;
    boolean loaded = sample.duty() != null || sample.shaft() != null;
    String usual = !loaded ? "scf" : sample.size().ratiosOnly() ? "size" : "check";
    String name =
        Value.typed(jobName == null ? usual : jobName, sweep.units())
            .read("--job", value -> value.oneOf(List.of("scf", "check", "size")));
    if (notch.name != null) {
      return new OneNotch(notch.name).row(name);
    }
    return switch (name) {
      case "check" ->
          Job.check(sample, json || report != null ? CheckJob::withoutAdvice : CheckJob::brief);
      case "size" -> Job.size(sample);
      default -> Job.scf();
    };
  }

  /**
   * The axes, with {@code notch.} standing for the chosen notch's place. Refuses an unknown one.
   */
  private List<String> inPlace(Document document, String name) {
    String place = "shaft." + OneNotchJobs.find(CaseReader.read(document), name).key() + ".";
    return varied.stream()
        .map(axis -> axis.replaceFirst("(?i)^notch\\.", Matcher.quoteReplacement(place)))
        .toList();
  }

  /** The flags that repeat this sweep. */
  private String flags() {
    List<String> flags = new ArrayList<>();
    varied.forEach(axis -> flags.addAll(List.of("--vary", axis)));
    if (jobName != null) {
      flags.addAll(List.of("--job", jobName));
    }
    if (notch.name != null) {
      flags.addAll(List.of("--notch", notch.name));
    }
    return flags.stream().map(SweepAction::quoted).collect(Collectors.joining(" "));
  }

  /** The argument as a POSIX shell needs it. */
  private static String quoted(String argument) {
    return argument.matches("[\\w.,:=/+-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }

  private <R> void solve(
      Sweep sweep, Engine engine, RowWriter<R> writer, @Nullable SweepContent summary) {
    writer.start(
        sweep.axes().stream().map(SweepAxis::path).toList(),
        sweep.units(),
        json,
        rows.decimalComma);
    sweep.run(
        engine,
        writer.job().calculation(),
        row -> {
          writer.row(row.values().stream().map(SweepAction::cell).toList(), row.outcome());
          if (summary != null) {
            summary.add(row);
          }
        });
  }

  private static Object cell(Node value) {
    if (value instanceof Node.Numeral number) {
      return Double.valueOf(number.literal());
    }
    return value instanceof Node.Flag flag ? (Object) flag.value() : value.display();
  }
}
