package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.cli.internal.option.CaseOptions;
import org.shaftbench.cli.internal.option.LocatedBadInput;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.option.OutputFiles;
import org.shaftbench.cli.internal.option.SolverOptions;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.report.internal.export.ExportFormat.Exported;
import org.shaftbench.report.internal.json.JsonOut;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code export}. */
@Command(
    name = "export",
    description = "Write a notch for ParaView (.vtu), CAD (.dxf), or CalculiX and Abaqus (.inp).",
    footer = {
      "  shaftbench export examples/mill-shaft.json --out out/mill.vtu",
      "  shaftbench export examples/mill-shaft.json --out out/mill.dxf"
    })
final class ExportAction extends Action {
  @Parameters(paramLabel = "CASE", description = "A case file; - reads standard input.")
  String file = "";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      required = true,
      description = "The file to write; its ending chooses the format.")
  String out = "";

  @Option(names = "--json", description = "Print one JSON object that names the file.")
  boolean json;

  @Mixin NotchOption notch = new NotchOption();

  @Mixin CaseOptions changes = new CaseOptions();
  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public int run(Terminal terminal) {
    ExportFormat format = ExportFormat.ofFile(out);
    OutputFiles outputs = new OutputFiles();
    Path target = outputs.add("--out", out);
    Engine engine = solver.engine(new ProgressBar(terminal));
    Case input;
    Exported exported;
    try {
      input = CaseReader.read(changes.read(file, terminal, outputs));
      exported =
          notch.name == null
              ? format.export(input, engine)
              : format.export(OneNotchJobs.check(input, notch.name, engine), engine);
    } catch (BadInput fault) {
      throw LocatedBadInput.inFile(file, fault);
    }
    WholeFile.write(target, exported.text());
    Notes notes = input.newNotes();
    if (!exported.converged()) {
      notes.warn(
          "not-converged",
          "The solution missed its tolerance, so the file's stresses are less sure.");
    }
    if (json) {
      terminal.println(
          JsonOut.line(
              input.units(),
              line ->
                  line.put("out", out)
                      .put("contents", exported.contents())
                      .notes(notes.warnings(), notes.assumed())));
    } else {
      notes.warnings().forEach(terminal::warn);
      terminal.tell("Wrote " + out + ": " + exported.contents());
    }
    return Exit.RAN;
  }
}
