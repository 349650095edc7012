package org.shaftbench.cli.internal.command;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.optimize.NotchSetting;
import org.shaftbench.design.internal.optimize.OptimizeJob;
import org.shaftbench.design.internal.optimize.OptimizeResult;
import org.shaftbench.design.internal.optimize.RepairJob;
import org.shaftbench.design.internal.optimize.RepairResult;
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
      names = "--repair-depth",
      paramLabel = "LENGTH",
      order = 7,
      description = "Repair: only remove metal, and at least so much all along the old fillet.")
  @Nullable String repairDepth;

  @Option(
      names = "--repair-length",
      paramLabel = "LENGTH",
      order = 8,
      description = "How far before the old face a repair may start.")
  @Nullable String repairLength;

  @Option(
      names = "--repair-face-depth",
      paramLabel = "LENGTH",
      order = 9,
      description = "How far into the old face it may reach. Default: its depth.")
  @Nullable String repairFaceDepth;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      order = 10,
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
    set("repair.depth", repairDepth);
    set("repair.length", repairLength);
    set("repair.faceDepth", repairFaceDepth);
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
    if (input.optimize().repair() == null) {
      return Job.optimize(
          (each, engine) -> {
            OptimizeResult result = OptimizeJob.run(each, engine);
            save(
                () -> NotchEdits.fillet(CaseReader.inlined(document), result.notch().fillet()),
                format -> format.export(result.optimized(), engine).text());
            return result;
          });
    }
    return Job.repair(
        (each, engine) -> {
          RepairResult result = RepairJob.run(each, NotchSetting.ALONE, engine);
          save(
              () -> NotchEdits.repaired(CaseReader.inlined(document), result.notch()),
              format ->
                  format == ExportFormat.DXF
                      ? ExportFormat.repair(result)
                      : format.export(result.scf().input(), engine).text());
          return result;
        });
  }

  private void save(Supplier<Document> asCase, Function<ExportFormat, String> exported) {
    if (out != null) {
      ExportFormat format = format(out);
      WholeFile.write(
          Arguments.path(out), format == null ? asCase.get().text() : exported.apply(format));
    }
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
