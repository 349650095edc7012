package org.shaftbench.cli.internal.command;

import java.util.List;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The list of commands. Only the one that is asked for is loaded, which keeps a start short. */
public final class Commands {
  /** In the order of the help. */
  public static final List<String> NAMES =
      List.of(
          "scf",
          "check",
          "size",
          "optimize",
          "sweep",
          "compare",
          "validate",
          "import",
          "export",
          "view",
          "materials",
          "fit",
          "key",
          "pin",
          "setscrew",
          "ring",
          "press-fit",
          "example",
          "completion");

  private Commands() {}

  /** The parser that fills a new instance of the command. */
  public static CommandLine parser(String name) {
    return new CommandLine(create(name))
        .setExpandAtFiles(false)
        .setUsageHelpWidth(TerminalText.WIDTH)
        .setUsageHelpLongOptionsMaxWidth(26);
  }

  /** The first line of a command's help. */
  static String summary(String name) {
    return create(name).getClass().getAnnotation(Command.class).description()[0];
  }

  /** The program's own help. */
  public static String overview() {
    Table table = new Table("Commands:", "ll");
    NAMES.forEach(name -> table.row(name, summary(name)));
    return "Usage: shaftbench COMMAND [OPTIONS] [CASE...]\n\n"
        + TerminalText.of(
            Block.line(
                "Stress concentration factors of shafts by finite elements, and their fatigue safety."),
            table,
            Block.section(
                "Examples:",
                Block.text("shaftbench scf -d 700 -D 720 -r 20,5 --height 6"),
                Block.text("shaftbench example mill-shaft --out my-shaft.json"),
                Block.text("shaftbench check my-shaft.json")),
            Block.section(
                "'shaftbench COMMAND --help' shows a command's options, and --version the version.",
                Block.line(
                    "Exit status: 0 it ran; 1 not passed, with --strict; 2 bad input; 3 the calculation failed.")));
  }

  private static Action create(String name) {
    return switch (name) {
      case "scf" -> new ScfAction();
      case "check" -> new CheckAction();
      case "size" -> new SizeAction();
      case "sweep" -> new SweepAction();
      case "compare" -> new CompareAction();
      case "completion" -> new CompletionAction();
      case "optimize" -> new OptimizeAction();
      case "validate" -> new ValidateAction();
      case "import" -> new ImportAction();
      case "export" -> new ExportAction();
      case "view" -> new ViewAction();
      case "materials" -> new MaterialsAction();
      case "fit" -> new FitAction();
      case "key" -> new KeyAction();
      case "pin" -> new PinAction();
      case "setscrew" -> new SetscrewAction();
      case "ring" -> new RingAction();
      case "press-fit" -> new PressFitAction();
      case "example" -> new ExampleAction();
      default ->
          throw new BadInput(
              "",
              "{} is no command. {}'shaftbench --help' lists them.",
              Names.quoted(name),
              Names.suggestion(name, NAMES));
    };
  }
}
