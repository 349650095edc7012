package org.shaftbench.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.SolverOptions;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.ProgressBar;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.report.internal.text.TerminalText;
import org.shaftbench.validation.internal.output.StudyFiles;
import org.shaftbench.validation.internal.output.StudyJson;
import org.shaftbench.validation.internal.output.StudySummary;
import org.shaftbench.validation.internal.study.ChartStudy;
import org.shaftbench.validation.internal.study.SolidStudy;
import org.shaftbench.validation.internal.study.Study;
import org.shaftbench.validation.internal.study.StudyGrid;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code compare}. */
@Command(
    name = "compare",
    description = "The study of every chart fit against FE: data, figures and one HTML page.",
    footer = {
      "  shaftbench compare --out out/study",
      "  shaftbench compare --out out/tubes --diameter-ratios 1.1,1.5 --bore-ratio 0.6"
    })
final class CompareAction extends Action {
  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      required = true,
      description = "The folder to write into.")
  String out = "";

  @Option(
      names = "--diameter-ratios",
      paramLabel = "LIST",
      description = "D/d, as A,B,C or as FROM:TO:COUNT on a logarithmic scale.")
  @Nullable String diameterRatios;

  @Option(names = "--radius-ratios", paramLabel = "LIST", description = "r/d, in the same way.")
  @Nullable String radiusRatios;

  @Option(
      names = "--bore-ratio",
      paramLabel = "RATIO",
      description = "The bore over d. Default: 0.")
  String boreRatio = "0";

  @Option(names = "--poisson", paramLabel = "RATIO", description = "Poisson's ratio. Default: 0.3.")
  String poisson = "0.3";

  @Option(
      names = "--solid",
      description =
          "Add keyseats and cross holes in 3D to a grid of your own; the default one has them.")
  boolean solid;

  @Option(names = "--json", description = "Print the summary as one JSON object.")
  boolean json;

  @Mixin SolverOptions solver = new SolverOptions();

  @Override
  public int run(Terminal terminal) {
    Path folder = Arguments.path(out);
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInput("--out", "is {}, which is a file. Name a folder.", Names.quoted(out));
    }
    StudyGrid grid =
        StudyGrid.parse(
            diameterRatios,
            radiusRatios,
            Arguments.number("--bore-ratio", boreRatio),
            Arguments.number("--poisson", poisson));
    Study study;
    try (ProgressBar bar = new ProgressBar(terminal)) {
      Engine engine = solver.engine(bar);
      study = ChartStudy.run(grid, engine);
      if (solid || (diameterRatios == null && radiusRatios == null && grid.boreRatio() == 0)) {
        study = study.with(SolidStudy.run(grid.poisson(), engine));
      }
    }
    StudyFiles.write(study, folder);
    terminal.print(
        json
            ? StudyJson.line(study, folder) + "\n"
            : TerminalText.of(StudySummary.of(study, folder)));
    return study.failures().isEmpty() ? Exit.RAN : Exit.FAILED;
  }
}
