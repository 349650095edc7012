package org.shaftbench.cli.internal.command;

import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.read.HistoryFiles;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.write.NotchEdits;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.report.internal.job.Job;
import org.shaftbench.report.internal.job.OneNotch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code optimize}. */
@Command(
    name = "optimize",
    description = "The best fillet in the room given, or the best repair of a cracked one.",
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

  @Mixin NotchOption notch = new NotchOption();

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
    boolean repair = input.optimize().repair() != null;
    if (notch.name != null) {
      return repair
          ? repair(new OneNotch(notch.name), document)
          : fillet(new OneNotch(notch.name), document);
    }
    if (input.shaft() != null) {
      throw new BadInput(
          "--notch",
          "is missing: the case is a whole shaft. Name the shoulder by its label, or as in --notch 'segments[2]'.");
    }
    return repair ? repair(document) : fillet(document);
  }

  private Job<?> fillet(Document document) {
    return Job.optimize()
        .then(
            (result, engine) ->
                save(
                    document,
                    tree -> NotchEdits.fillet(tree, result.notch().fillet()),
                    format -> format.export(result.optimized(), engine).text(),
                    result));
  }

  private Job<?> fillet(OneNotch one, Document document) {
    return one.optimize()
        .then(
            (placed, engine) ->
                save(
                    document,
                    tree ->
                        NotchEdits.fillet(
                            tree, placed.segment().orElseThrow(), placed.result().notch().fillet()),
                    format -> format.export(placed, engine).text(),
                    placed));
  }

  private Job<?> repair(Document document) {
    return Job.repair()
        .then(
            (result, engine) ->
                save(
                    document,
                    tree -> NotchEdits.repaired(tree, result.notch()),
                    format ->
                        format == ExportFormat.DXF
                            ? ExportFormat.repair(result)
                            : format.export(result.scf().input(), engine).text(),
                    result));
  }

  private Job<?> repair(OneNotch one, Document document) {
    return one.repair()
        .then(
            (placed, engine) ->
                save(
                    document,
                    tree ->
                        NotchEdits.repaired(
                            tree,
                            placed.segment().orElseThrow(),
                            placed.mirrored(),
                            placed.result().notch()),
                    format ->
                        format == ExportFormat.DXF
                            ? ExportFormat.repair(placed.result())
                            : format.export(placed, engine).text(),
                    placed));
  }

  private <R> R save(
      Document document,
      UnaryOperator<Document> edit,
      Function<ExportFormat, String> exported,
      R result) {
    if (out != null) {
      ExportFormat format = format(out);
      WholeFile.write(
          Arguments.path(out),
          format == null
              ? HistoryFiles.savedAs(Arguments.path(out), edit.apply(CaseReader.inlined(document)))
                  .text()
              : exported.apply(format));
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
