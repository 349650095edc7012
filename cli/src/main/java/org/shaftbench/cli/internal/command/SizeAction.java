package org.shaftbench.cli.internal.command;

import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.check.CheckResult;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.shaft.InShaft;
import org.shaftbench.design.internal.shaft.OneNotchJobs;
import org.shaftbench.design.internal.size.SizeResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.job.OneNotch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code size}. */
@Command(
    name = "size",
    description = "The smallest diameter that meets the required safety.",
    footer = {
      "  shaftbench size examples/size-shoulder.json",
      "  shaftbench size examples/mill-shaft.json --set size.hold=step"
    })
final class SizeAction extends CaseAction {
  @Mixin NotchOption notch = new NotchOption();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE.json",
      order = 691,
      description = "With --notch: write the shaft with that step at its next preferred size.")
  @Nullable String out;

  @Override
  public int run(Terminal terminal) {
    if (out != null) {
      if (notch.name == null
          || files.size() > 1
          || !out.toLowerCase(Locale.ROOT).endsWith(".json")) {
        throw new BadInput(
            "--out",
            "saves one shaft with one step sized. Give one case, --notch, and a name that ends in .json.");
      }
      outputs.add("--out", out);
    }
    return super.run(terminal);
  }

  @Override
  Job<?> job(Case input, Document document) {
    return notch.name == null
        ? Job.size(input)
        : new OneNotch(notch.name).size().then((placed, engine) -> saved(placed, document, engine));
  }

  /** New diameters change the notch's neighbours and loads, so the new shaft is checked again. */
  private InShaft<SizeResult> saved(InShaft<SizeResult> placed, Document document, Engine engine) {
    if (out == null) {
      return placed;
    }
    SizeResult.Trial preferred = placed.result().preferred();
    Notch found = preferred == null ? placed.result().check().scf().notch() : preferred.notch();
    Document sized =
        placed.segment().stream()
            .mapToObj(
                segment ->
                    NotchEdits.sized(
                        CaseReader.inlined(document), segment, placed.mirrored(), found))
            .flatMap(Optional::stream)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInput(
                        "--out",
                        "can write only a shoulder or an undercut between two cylinders. Leave it out, and change the segment by hand."));
    CheckResult check;
    try {
      check =
          OneNotchJobs.check(CaseReader.read(sized), placed.notch().place().key(), engine).result();
    } catch (BadInput fault) {
      throw new BadInput(
          "--out",
          "is not written, since the new diameters do not suit the rest of the shaft. Leave it out, and redraw the shaft by hand. The fault: {}",
          fault.getMessage());
    }
    WholeFile.write(Arguments.path(out), HistoryFiles.savedAs(Arguments.path(out), sized).text());
    return placed.withSaved(check);
  }
}
