package org.shaftbench.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.write.UnitSwitch;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import picocli.CommandLine.Option;

/** The flags that change a case for one run. */
public final class CaseOptions {
  @Option(
      names = "--set",
      paramLabel = "PATH=VALUE",
      order = 800,
      description = "Change a key of the case for this run; an empty value removes it. Repeatable.")
  public List<String> settings = new ArrayList<>();

  @Option(
      names = "--units",
      paramLabel = "SI|US",
      order = 801,
      description = "Units of the results, and of bare numbers in flags. Default: the case's.")
  public @Nullable String units;

  /** The case in the file, or on standard input for "-", with the changes made. */
  public Document read(String file, Terminal terminal, OutputFiles outputs) {
    if (CadImport.isCad(file)) {
      throw new BadInput(
          "", "This is a CAD file, not a case. Make a case of it with 'shaftbench import'.");
    }
    outputs.spare(file);
    Document original =
        file.equals(Arguments.STANDARD_INPUT)
            ? Document.read(terminal.in())
            : Document.read(Arguments.path(file));
    outputs.spare(CaseReader.namedFiles(original));
    return changed(original, outputs);
  }

  /** The document with the changes made. */
  public Document changed(Document original, OutputFiles outputs) {
    Document document = units == null ? original : UnitSwitch.to(Arguments.units(units), original);
    for (String setting : settings) {
      int equals = setting.indexOf('=');
      if (equals < 1) {
        throw new BadInput(
            "--set",
            "is {}, but needs a key and a value, as in notch.fillet.radius=8.",
            Names.quoted(setting));
      }
      String path = setting.substring(0, equals).strip();
      String value = setting.substring(equals + 1).strip();
      document =
          value.isEmpty() ? document.without(path) : CaseReader.edited(document, path, node(value));
    }
    outputs.spare(CaseReader.namedFiles(document));
    return document;
  }

  private static Node node(String value) {
    if (!value.startsWith("{") && !value.startsWith("[")) {
      return Node.typed(value);
    }
    try {
      return Document.parse(value).root();
    } catch (BadInput fault) {
      throw fault.at("--set " + Names.quoted(value));
    }
  }
}
