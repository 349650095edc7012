package org.shaftbench.cli.internal.command;

import org.jspecify.annotations.Nullable;
import org.shaftbench.analytic.internal.connection.Connection;
import org.shaftbench.analytic.internal.connection.Keys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command {@code key}. */
@Command(
    name = "key",
    description = "The standard parallel key for a shaft, and the length that it needs.",
    footer = {
      "  shaftbench key -d 40",
      "  shaftbench key -d 1.4375 --torque 4200 --yield 54 --safety 1.5 --units US"
    })
final class KeyAction extends ConnectionAction {
  @Mixin PinLoad load = new PinLoad();

  @Option(
      names = "--series",
      paramLabel = "NAME",
      description = "metric (for SI), or in inches square (for US) or rectangular.")
  @Nullable String series;

  @Option(names = "--width", paramLabel = "LENGTH", description = "Of your own key, with --height.")
  @Nullable String width;

  @Option(names = "--height", paramLabel = "LENGTH", description = "Of your own key, with --width.")
  @Nullable String height;

  @Option(
      names = "--length",
      paramLabel = "LENGTH",
      description = "A bearing length whose safety you want.")
  @Nullable String length;

  @Override
  Connection calculate(Notes notes) {
    double shaft = diameter();
    Connection key =
        width == null && height == null
            ? Keys.standard(shaft, series(notes), notes)
            : Keys.own(
                shaft,
                required("width", width, Dimension.LENGTH),
                required("height", height, Dimension.LENGTH),
                notes);
    if (load.given() || length != null) {
      Keys.carry(
          key, transmission(shaft, load, notes), optional("length", length, Dimension.LENGTH));
    }
    return key;
  }

  private Keys.Series series(Notes notes) {
    if (series == null) {
      return notes.units() == UnitSystem.SI ? Keys.Series.METRIC : Keys.Series.SQUARE;
    }
    return Value.typed(series, notes.units())
        .read("series", name -> name.choice(Keys.Series.class));
  }
}
