package org.shaftbench.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.NotchOption;
import org.shaftbench.cli.internal.option.OutputFiles;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code view}. */
@Command(
    name = "view",
    description = "Open the desktop workbench, with the stresses in 3D.",
    footer = {
      "  shaftbench view examples/mill-shaft.json",
      "  shaftbench view examples/mill-shaft.json --snapshot out/mill.png --size 1280x800"
    })
final class ViewAction extends Action {

  @Parameters(paramLabel = "CASE", arity = "0..1", description = "The case file to open.")
  @Nullable String file;

  @Option(
      names = "--snapshot",
      paramLabel = "FILE.png",
      description = "Draw the window to a file and exit.")
  @Nullable String snapshot;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      description = "The snapshot's size in pixels. Default: 1600x1000.")
  String size = "1600x1000";

  @Option(
      names = "--benchmark",
      description = "Measure how fast the window follows a slider and orbits, and exit.")
  boolean benchmark;

  @Mixin NotchOption notch = new NotchOption();

  @Override
  public int run(Terminal terminal) {
    if (Arguments.STANDARD_INPUT.equals(file)) {
      throw new BadInput(
          "", "The workbench saves what it opens, so it needs a file in place of -.");
    }
    Path input = file == null ? null : Arguments.path(file);
    if (notch.name != null && (input == null || benchmark)) {
      throw new BadInput(
          "--notch",
          "needs the case file of a shaft, and no --benchmark. Name one, or leave it out.");
    }
    if (benchmark) {
      terminal.println(Workbench.benchmark(input).stripTrailing());
    } else if (snapshot == null) {
      Workbench.open(input, notch.name);
    } else {
      snapshot(input, snapshot);
    }
    return Exit.RAN;
  }

  private void snapshot(@Nullable Path input, String name) {
    if (!name.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new BadInput("--snapshot", "is {}, but must end in .png.", Names.quoted(name));
    }
    Matcher pixels = Pattern.compile("(\\d{1,5})[xX×](\\d{1,5})").matcher(size);
    if (!pixels.matches()) {
      throw new BadInput(
          "--size",
          "is {}, but must be a width and a height in pixels, as in 1280x800.",
          Names.quoted(size));
    }
    int width = Integer.parseInt(pixels.group(1));
    int height = Integer.parseInt(pixels.group(2));
    OutputFiles outputs = new OutputFiles();
    Path picture = outputs.add("--snapshot", name);
    if (input != null) {
      outputs.spare(List.of(input));
      outputs.spare(namedFiles(input));
    }
    Workbench.snapshot(input, notch.name, picture, width, height);
  }

  private static List<Path> namedFiles(Path input) {
    try {
      return CaseReader.namedFiles(Document.read(input));
    } catch (BadInput toldByTheWorkbench) {
      return List.of();
    }
  }
}
