package org.shaftbench.cli.internal.command;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Transmission;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.cli.internal.option.Arguments;
import org.shaftbench.cli.internal.terminal.Exit;
import org.shaftbench.cli.internal.terminal.Terminal;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.content.ConnectionContent;
import org.shaftbench.report.internal.json.ConnectionJson;
import org.shaftbench.report.internal.json.JsonOut;
import org.shaftbench.report.internal.text.TerminalText;
import picocli.CommandLine.Option;

/** What the commands for keys, pins, setscrews, rings and fits share: flags in, a sheet out. */
abstract class ConnectionAction extends Action {
  @Option(
      names = {"-d", "--diameter"},
      paramLabel = "LENGTH",
      order = 0,
      description = "Of the shaft.")
  @Nullable String diameter;

  @Option(
      names = "--units",
      paramLabel = "SI|US",
      order = 900,
      description = "Units of bare numbers and of results. Default: SI.")
  @Nullable String unitsName;

  @Option(names = "--json", order = 901, description = "Print one JSON object.")
  boolean json;

  /** Does the calculation. Bad input names the key of a line, which becomes the flag. */
  abstract Connection calculate(Notes notes);

  @Override
  public final int run(Terminal terminal) {
    UnitSystem units = Arguments.units(unitsName);
    Connection sheet;
    try {
      sheet = calculate(new Notes(units));
    } catch (BadInput fault) {
      throw fault.at(flag(fault.place())).in(units);
    }
    terminal.print(
        json
            ? JsonOut.line(units, out -> ConnectionJson.write(out, sheet)) + "\n"
            : TerminalText.of(ConnectionContent.of(sheet, units)));
    return Exit.RAN;
  }

  final double diameter() {
    return required("diameter", diameter, Dimension.LENGTH);
  }

  /** The value of a flag that must be there, in the internal unit. */
  final double required(String key, @Nullable String text, Dimension dimension) {
    if (text == null) {
      throw new BadInput(key, "is missing. Give it; --help shows an example.");
    }
    return Value.typed(text, Arguments.units(unitsName))
        .read(key, value -> value.quantity(dimension));
  }

  final @Nullable Double optional(String key, @Nullable String text, Dimension dimension) {
    return text == null ? null : Double.valueOf(required(key, text, dimension));
  }

  /** The value of a flag, or a default, which is noted. */
  final double assumed(String key, @Nullable String text, Quantity usual, Notes notes) {
    return text == null
        ? notes.assume(flag(key), usual).value()
        : required(key, text, usual.dimension());
  }

  /** What a key or a pin has to carry. */
  final Transmission transmission(double diameter, PinLoad load, Notes notes) {
    if (load.safety == null) {
      notes.warn(
          "no-required-safety", "No --safety is given, so 1 is used, which leaves no margin.");
    }
    double strength = required("yield", load.yieldStrength, Dimension.STRESS);
    Require.within("yield", Quantity.stress(strength), 10, 5000);
    return new Transmission(
        diameter,
        Math.abs(required("torque", load.torque, Dimension.MOMENT)),
        strength,
        assumed("requiredSafety", load.safety, Dimension.NUMBER.of(1), notes));
  }

  private static String flag(String key) {
    if (key.isEmpty() || key.startsWith("-")) {
      return key;
    }
    return "--"
        + key.replace("requiredSafety", "safety")
            .replaceAll("(?=[A-Z])", "-")
            .toLowerCase(Locale.ROOT);
  }

  /** The flags that say what a key or a pin carries. */
  static final class PinLoad {
    @Option(
        names = {"-T", "--torque"},
        paramLabel = "TORQUE",
        description = "The largest torque.")
    @Nullable String torque;

    @Option(
        names = "--yield",
        paramLabel = "STRESS",
        description = "Yield strength of the weakest of the parts.")
    @Nullable String yieldStrength;

    @Option(
        names = {"-n", "--safety"},
        paramLabel = "N",
        description = "The required safety. Default: 1.")
    @Nullable String safety;

    boolean given() {
      return torque != null || yieldStrength != null || safety != null;
    }
  }
}
