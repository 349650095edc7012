package org.shaftbench.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.casefile.internal.read.MaterialFile;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.option.LocatedBadInput;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.report.internal.content.MaterialsContent;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.json.MaterialsJson;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code materials}. */
@Command(
    name = "materials",
    description = "List or search the steels that a case can name.",
    footer = {"  shaftbench materials 4340", "  shaftbench materials cold drawn --units US"})
final class MaterialsAction extends Action {
  @Parameters(paramLabel = "WORD", description = "A name, or words of a name or a condition.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Also list your own steels, from JSON or CSV.")
  @Nullable String file;

  @Option(
      names = "--units",
      paramLabel = "SI|US",
      description = "Units of the strengths. Default: SI.")
  @Nullable String unitsName;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    UnitSystem units = Arguments.units(unitsName);
    List<Steel> known = new ArrayList<>(Steels.all());
    if (file != null) {
      try {
        known.addAll(MaterialFile.read(Arguments.path(file), units));
      } catch (BadInput fault) {
        throw LocatedBadInput.inFile(file, fault);
      }
    }
    String query = String.join(" ", words);
    List<Steel> found = query.isBlank() ? known : Steels.search(query, known);
    if (found.isEmpty()) {
      throw new BadInput(
          "",
          "No steel matches {}. Try fewer words; 'shaftbench materials' lists all.",
          Names.quoted(query));
    }
    if (json) {
      terminal.println(JsonOut.line(units, out -> MaterialsJson.write(out, found)));
    } else {
      terminal.print(TerminalText.of(MaterialsContent.of(found, units)));
    }
    return Exit.RAN;
  }
}
