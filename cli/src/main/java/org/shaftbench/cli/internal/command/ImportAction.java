package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.option.DrawingOptions;
import org.shaftbench.cli.internal.option.LocatedBadInput;
import org.shaftbench.cli.internal.option.OutputFiles;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.report.internal.content.ImportContent;
import org.shaftbench.report.internal.json.ImportJson;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code import}. */
@Command(
    name = "import",
    description = "Make a case of the shaft in a DXF drawing or a STEP solid.",
    footer = {"  shaftbench import examples/drawings/pinion-shaft.dxf --out out/pinion-shaft.json"})
final class ImportAction extends Action {
  @Parameters(paramLabel = "FILE", description = "An ASCII DXF file, or a STEP file.")
  String file = "";

  @Option(
      names = {"-o", "--out"},
      paramLabel = "CASE.json",
      description = "The case file to write. Without it, the shaft is only shown.")
  @Nullable String out;

  @Mixin DrawingOptions drawing = new DrawingOptions();

  @Option(names = "--json", order = 700, description = "Print one JSON object.")
  boolean json;

  @Option(
      names = "--units",
      paramLabel = "SI|US",
      order = 801,
      description = "The case's units. Default: those of the file.")
  @Nullable String units;

  @Override
  public int run(Terminal terminal) {
    OutputFiles outputs = new OutputFiles();
    Path target = out == null ? null : outputs.add("--out", out);
    outputs.spare(file);
    if (out != null && CadImport.isCad(out)) {
      throw new BadInput(
          "--out", "is {}, but a case is JSON. Name it as in shaft.json.", Names.quoted(out));
    }
    ImportedShaft shaft;
    try {
      shaft = drawing.read(file, units);
    } catch (BadInput fault) {
      throw LocatedBadInput.inFile(file, fault);
    }
    if (target != null) {
      WholeFile.write(target, shaft.document().text());
    }
    if (json) {
      terminal.println(
          JsonOut.line(
              shaft.units(),
              line -> ImportJson.write(line.put("file", file).putIfPresent("out", out), shaft)));
    } else {
      terminal.print(TerminalText.of(ImportContent.shaft(shaft)));
      terminal.tell(
          out == null
              ? "Nothing was written. Name a case file with --out."
              : "Wrote " + out + ". Before a check, add its bearings, loads and material.");
    }
    return Exit.RAN;
  }
}
