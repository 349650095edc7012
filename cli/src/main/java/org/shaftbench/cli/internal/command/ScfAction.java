package org.shaftbench.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.DrawingOptions;
import org.shaftbench.cli.internal.option.LocatedBadInput;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.option.RowOptions;
import org.shaftbench.cli.internal.option.ShoulderFlags;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.RunSummary;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.batch.DrawingScf;
import org.shaftbench.design.internal.batch.NotchTable;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.scf.ScfResult;
import org.shaftbench.model.InputException;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.content.ImportContent;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.job.OneNotch;
import org.shaftbench.report.internal.json.ImportJson;
import org.shaftbench.viewer.internal.window.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code scf}: on cases and drawings, on flags, or on a table. */
@Command(
    name = "scf",
    description = "Stress concentration factors by finite elements, beside the chart fits.",
    footer = {
      "  shaftbench scf examples/mill-shaft.json",
      "  shaftbench scf -d 700 -D 720 -r 20,5 --height 6",
      "  shaftbench scf examples/drawings/pinion-shaft.dxf",
      "  shaftbench scf --table examples/shoulders.csv --out out/factors.csv"
    })
final class ScfAction extends CaseAction {
  @Mixin ShoulderFlags flags = new ShoulderFlags();

  @Option(
      names = "--table",
      paramLabel = "FILE.csv",
      order = 20,
      description =
          "Solve each row of a spreadsheet, with columns d, D, r and optionally name, r2, height, bore.")
  @Nullable String table;

  @Mixin NotchOption notch = new NotchOption();

  @Mixin RowOptions rows = new RowOptions();
  @Mixin DrawingOptions drawing = new DrawingOptions();

  @Override
  @Nullable Drawn drawn(String file, Engine engine) {
    if (!CadImport.isCad(file)) {
      return null;
    }
    ImportedShaft shaft = drawing.read(file, changes.units);
    DrawingScf result = DrawingScf.run(shaft, changes.changed(shaft.document(), outputs), engine);
    return new Drawn(
        shaft.units(),
        out -> ImportJson.write(out, result),
        ImportContent.factors(result, engine),
        result.passed());
  }

  @Override
  Job<?> job(Case input, Document document) {
    return notch.name == null ? Job.scf() : new OneNotch(notch.name).scf();
  }

  @Override
  List<Source> sources(Terminal terminal) {
    if (!flags.given()) {
      return super.sources(terminal);
    }
    UnitSystem units = Arguments.units(changes.units);
    return List.of(new Source("", () -> changes.changed(flags.document(units), outputs)));
  }

  @Override
  InputException reworded(BadInput fault) {
    return flags.given() ? ShoulderFlags.naming(fault) : fault;
  }

  @Override
  public int run(Terminal terminal) {
    int ways = (files.isEmpty() ? 0 : 1) + (flags.given() ? 1 : 0) + (table == null ? 0 : 1);
    if (ways != 1) {
      throw new BadInput(
          "",
          "Give the notch in one way: as case files, as flags (-d 50 -D 60 -r 2), or with --table.");
    }
    if (drawing.given() && files.stream().noneMatch(CadImport::isCad)) {
      throw new BadInput(
          "",
          "--layer, --axis and --drawing-units are for a DXF or STEP file. Name one, or leave them out.");
    }
    if (notch.name != null && (files.isEmpty() || files.stream().anyMatch(CadImport::isCad))) {
      throw new BadInput(
          "--notch",
          "is for a case file of a whole shaft. Leave it out; a drawing gives all its notches.");
    }
    if (table == null) {
      if (rows.given()) {
        throw new BadInput(
            "", "--out and --decimal-comma are for --table. For a file, use --report.");
      }
      return super.run(terminal);
    }
    if (report != null || !changes.settings.isEmpty()) {
      throw new BadInput("--table", "takes neither --report nor --set. Use a case file, or sweep.");
    }
    return runTable(terminal, table);
  }

  private int runTable(Terminal terminal, String file) {
    UnitSystem units = Arguments.units(changes.units);
    rows.addTo(outputs);
    outputs.spare(file);
    NotchTable notches;
    try {
      notches =
          file.equals(Arguments.STANDARD_INPUT)
              ? NotchTable.read(terminal.in(), units)
              : NotchTable.read(Arguments.path(file), units);
    } catch (BadInput fault) {
      throw LocatedBadInput.inFile(file, fault);
    }
    notches.warnings().stream()
        .filter(warning -> !warning.message().contains("\"single_radius\""))
        .forEach(terminal::warn);
    RunSummary tally = new RunSummary(strict);
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Engine engine = solver.engine(bar);
      rows.write(
          terminal, out -> solve(notches, engine, new RowWriter<>(Job.scf(), out, tally), units));
    }
    rows.tellFaults(terminal, tally);
    return tally.status();
  }

  private void solve(
      NotchTable notches, Engine engine, RowWriter<ScfResult> writer, UnitSystem units) {
    List<String> header = notches.header();
    // A table that this command wrote gets new results in place of its old ones.
    List<String> stale = header.contains("kt_error") ? writer.resultNames() : List.of();
    int[] kept =
        IntStream.range(0, header.size()).filter(at -> !stale.contains(header.get(at))).toArray();
    List<String> results = writer.resultNames();
    List<String> names = pick(header, kept);
    // Of two columns with one name, a spreadsheet's look-up would take the user's old one.
    names.replaceAll(name -> results.contains(name) ? name + " (input)" : name);
    writer.start(names, units, json, rows.decimalComma);
    notches.run(engine, row -> writer.row(pick(row.cells(), kept), row.outcome()));
  }

  private static List<String> pick(List<String> cells, int[] kept) {
    List<String> picked = new ArrayList<>();
    for (int at : kept) {
      picked.add(cells.get(at));
    }
    return picked;
  }
}
