package org.shaftbench.cli.internal.command;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.WholeFile;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.read.Examples.Example;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.block.Block;
import org.shaftbench.report.internal.block.Table;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code example}. */
@Command(
    name = "example",
    description = "List the starter files, or print or write one.",
    footer = {
      "  shaftbench example",
      "  shaftbench example mill-shaft --out out/my-shaft.json",
      "  shaftbench example --schema"
    })
final class ExampleAction extends Action {
  @Parameters(paramLabel = "NAME", arity = "0..1", description = "The starter file to print.")
  @Nullable String name;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write it to this file, or into this folder.")
  @Nullable String out;

  @Option(names = "--force", description = "Replace a file that is there already.")
  boolean force;

  @Option(
      names = "--schema",
      description = "The JSON Schema of a case, in place of a starter file.")
  boolean schema;

  @Option(names = "--json", description = "Print the list as one JSON object.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    if (schema) {
      deliver(terminal, "case.schema.json", Examples.schema(), false);
    } else if (name != null) {
      Example example = Examples.named(name);
      deliver(terminal, example.fileName(), example.text(), example.hasRecord());
    } else if (out != null) {
      throw new BadInput("--out", "needs an example's name. 'shaftbench example' lists them.");
    } else {
      terminal.print(json ? JsonOut.line(UnitSystem.SI, ExampleAction::list) + "\n" : list());
    }
    return Exit.RAN;
  }

  private void deliver(Terminal terminal, String fileName, String text, boolean withRecord) {
    if (out == null) {
      terminal.print(text);
      return;
    }
    Path file = Arguments.path(out);
    if (Files.isDirectory(file) || out.endsWith("/")) {
      file = file.resolve(fileName);
    }
    Map<Path, String> files = new LinkedHashMap<>(Map.of(file, text));
    Path record = file.resolveSibling(Examples.RECORD);
    if (withRecord && files.putIfAbsent(record, Examples.record()) != null) {
      throw new BadInput("--out", "is the name of the example's record. Name another file.");
    }
    for (Path each : files.keySet()) {
      if (Files.isRegularFile(each) && !force) {
        throw new BadInput(
            "--out",
            "{} is there already. Name another {}, or add --force.",
            Names.quoted(each.toString()),
            each.equals(file) ? "file" : "folder");
      }
    }
    files.forEach(
        (each, content) -> {
          WholeFile.write(each, content);
          terminal.tell("Wrote " + each);
        });
  }

  private static String list() {
    Table table = new Table("Starter files", "lll", "Name", "Try it with", "What it shows");
    Examples.list().forEach(each -> table.row(each.name(), each.command(), each.summary()));
    return TerminalText.of(
        table, Block.line("Write one with: shaftbench example mill-shaft --out my-shaft.json"));
  }

  private static void list(JsonOut json) {
    json.objects(
            "examples",
            Examples.list(),
            each ->
                json.put("name", each.name())
                    .put("file", each.fileName())
                    .put("command", each.command())
                    .put("summary", each.summary()))
        .notes(List.of(), List.of());
  }
}
