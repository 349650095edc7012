package org.shaftbench.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Fit;
import org.shaftbench.analytic.internal.connection.Zone;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.content.ConnectionContent;
import org.shaftbench.report.internal.json.ConnectionJson;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command {@code fit}. */
@Command(
    name = "fit",
    description = "The ISO 286 limits of a fit or of one zone, up to 3150 mm.",
    footer = {
      "  shaftbench fit 34 H11/c11",
      "  shaftbench fit 2 H7/s6 --units US",
      "  shaftbench fit 50 k6"
    })
final class FitAction extends Action {
  private static final String ZONE = "((?:js|cd|ef|fg|z[abc]|[a-z])\\d+)";
  private static final Pattern SIZE_AND_ZONES =
      Pattern.compile("(?i)(.*?(?:\\d|mm|in|\\s|\"))\\s*" + ZONE + "(?:[-/ ]*" + ZONE + ")?");

  @Parameters(paramLabel = "SIZE FIT", description = "The nominal size, then a fit or one zone.")
  List<String> words = new ArrayList<>();

  @Option(
      names = "--units",
      paramLabel = "SI|US",
      description = "Units of a bare size and of the limits. Default: SI.")
  @Nullable String unitsName;

  @Option(names = "--json", description = "Print one JSON object.")
  boolean json;

  @Override
  public int run(Terminal terminal) {
    UnitSystem units = Arguments.units(unitsName);
    String given = String.join(" ", words).strip();
    Matcher parts =
        SIZE_AND_ZONES.matcher(given.length() > FileLimits.QUANTITY_LENGTH ? "" : given);
    if (!parts.matches()) {
      throw new BadInput(
          "", "{} is not a size and a fit. Write them as in: fit 34 H11/c11", Names.quoted(given));
    }
    double size = Value.typed(parts.group(1), units).read("size", Value::length);
    List<Zone> zones;
    try {
      if (parts.group(3) == null) {
        zones = List.of(Zone.of(size, parts.group(2)));
      } else {
        Fit fit = Fit.of(size, parts.group(2) + "/" + parts.group(3));
        zones = List.of(fit.hole(), fit.shaft());
      }
    } catch (BadInput fault) {
      throw fault.at(fault.place().isEmpty() ? "" : "size").in(units);
    }
    terminal.print(
        json
            ? JsonOut.line(units, out -> ConnectionJson.write(out, zones)) + "\n"
            : TerminalText.of(ConnectionContent.of(zones, units)));
    return Exit.RAN;
  }
}
