package org.shaftbench.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.cad.CadImport;
import org.shaftbench.casefile.internal.cad.DrawingUnit;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.casefile.internal.cad.ImportedShaft;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.model.internal.UnitSystem;
import picocli.CommandLine.Option;

/** The flags that say how to read a DXF or STEP file. */
public final class DrawingOptions {
  @Option(
      names = "--layer",
      paramLabel = "NAME",
      order = 40,
      description = "A DXF layer that holds the outline, or a STEP file's solid. Repeatable.")
  List<String> layers = new ArrayList<>();

  @Option(
      names = "--axis",
      paramLabel = "AXIS",
      order = 41,
      description = "In DXF a layer, y=N, x=N or X1,Y1,X2,Y2; in STEP x, y or z.")
  @Nullable String axis;

  @Option(
      names = "--drawing-units",
      paramLabel = "UNIT",
      order = 42,
      description = "The unit of the file's numbers: mm, cm, m, in or ft. Default: the file's.")
  @Nullable String unit;

  /** Whether any of them was given. */
  public boolean given() {
    return !layers.isEmpty() || axis != null || unit != null;
  }

  /** The shaft in the file, in the units that {@code --units} names, or else in the file's. */
  public ImportedShaft read(String file, @Nullable String units) {
    DrawingUnit own =
        unit == null
            ? null
            : Value.typed(unit.replaceFirst("(?i)^inch(es)?$", "in"), UnitSystem.SI)
                .read(
                    "--drawing-units",
                    value -> value.choice(List.of(DrawingUnit.values()), DrawingUnit::key));
    return CadImport.read(
        Arguments.path(file),
        new ImportOptions(layers, axis, own),
        units == null ? null : Arguments.units(units));
  }
}
