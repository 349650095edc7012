package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.NotchWriter;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.report.internal.job.Job;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The command {@code optimize}. */
@Command(
    name = "optimize",
    description = "The best fillet in the room given.",
    footer = {
      "  shaftbench optimize examples/best-fillet.json --out out/best.dxf",
      "  shaftbench optimize examples/mill-shaft.json --shape ellipse --length 10 --height 6"
    })
final class OptimizeAction extends CaseAction {
  @Option(
      names = "--shape",
      paramLabel = "SHAPE",
      order = 1,
      description = "two-arc, three-arc, ellipse or free.")
  @Nullable String shape;

  @Option(
      names = "--length",
      paramLabel = "LENGTH",
      order = 2,
      description = "The room along the axis.")
  @Nullable String length;

  @Option(
      names = "--height",
      paramLabel = "LENGTH",
      order = 3,
      description = "The room above the small cylinder.")
  @Nullable String height;

  @Option(
      names = "--min-radius",
      paramLabel = "LENGTH",
      order = 4,
      description = "The smallest radius that can be cut. Default: a tenth of the height.")
  @Nullable String minRadius;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      order = 5,
      description =
          "fatigue, bending, torsion or axial. Default: fatigue if the case has loads, else bending.")
  @Nullable String objective;

  @Option(
      names = "--radius-error",
      paramLabel = "LENGTH",
      order = 6,
      description =
          "How far machining may miss each radius. Default: 2 %% of the largest single radius.")
  @Nullable String radiusError;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = 7,
      description = "Write the fillet found as a case (.json), or as .dxf, .vtu or .inp.")
  @Nullable String out;

  @Override
  public int run(Terminal terminal) {
    set("shape", shape);
    set("length", length);
    set("height", height);
    set("minRadius", minRadius);
    set("objective", objective);
    set("radiusError", radiusError);
    if (out != null) {
      if (files.size() > 1) {
        throw new BadInput("--out", "takes the result of one case. Give only one.");
      }
      // A wrong name is refused before the search, not after it.
      format(out);
      outputs.add("--out", out);
    }
    return super.run(terminal);
  }

  @Override
  Job<?> job(Case input, Document document) {
    return Job.optimize((each, engine) -> kept(OptimizeJob.run(each, engine), document, engine));
  }

  private OptimizeResult kept(OptimizeResult result, Document document, Engine engine) {
    if (out != null) {
      Path file = Arguments.path(out);
      ExportFormat format = format(out);
      WholeFile.write(
          file,
          format == null
              ? HistoryFiles.savedAs(file, CaseReader.inlined(document))
                  .with(
                      "notch.fillet",
                      NotchWriter.fillet(result.notch().fillet(), result.input().units()))
                  .without("notch.radiusRatio")
                  .text()
              : format.export(result.optimized(), engine).text());
    }
    return result;
  }

  /** Null for a case file. */
  private static @Nullable ExportFormat format(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".json") ? null : ExportFormat.ofFile(name);
  }

  private void set(String key, @Nullable String value) {
    if (value != null) {
      changes.settings.add("optimize." + key + "=" + value);
    }
  }
}
