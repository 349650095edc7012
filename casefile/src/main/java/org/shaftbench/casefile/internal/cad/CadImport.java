package org.shaftbench.casefile.internal.cad;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.UnitSystem;

/** Reads a DXF or STEP file as a shaft. Faults don't name the file: the caller knows it. */
public final class CadImport {
  /** The endings of the files that it reads. */
  public static final List<String> ENDINGS = List.of("dxf", "step", "stp", "p21");

  /** The endings of CAD files that it knows, and cannot read. */
  private static final List<String> FOREIGN =
      List.of("dwg", "igs", "iges", "stpz", "sldprt", "ipt", "stl");

  private static final String REMEDY = "Save it from the CAD program as ASCII DXF or as STEP.";

  private CadImport() {}

  /** Whether a file's name marks it as a drawing or a solid, and not as a case. */
  public static boolean isCad(String name) {
    String ending = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    return name.contains(".") && (ENDINGS.contains(ending) || FOREIGN.contains(ending));
  }

  /** The shaft in a file, whose content tells its format. Null units are those of the file. */
  public static ImportedShaft read(Path file, ImportOptions options, @Nullable UnitSystem units) {
    String title = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return parse(
        TextFile.read(
            file, CadLimits.BYTES, "The file is binary, as DWG and binary DXF are. " + REMEDY),
        title,
        options,
        units);
  }

  /** The same for a file's text. */
  public static ImportedShaft parse(
      String text, String title, ImportOptions options, @Nullable UnitSystem units) {
    String head = text.substring(0, Math.min(text.length(), 4096)).stripLeading();
    if (head.toUpperCase(Locale.ROOT).contains("ISO-10303-21")) {
      StepSolid solid = new StepSolid(new StepFile(text), options);
      Notes notes = new Notes(units == null ? solid.system() : units);
      if (!solid.unitStated()) {
        assumeUnit(DrawingUnit.MM, notes);
      }
      return build(() -> StepSection.of(solid, options.axis()), title, notes);
    }
    if (head.isEmpty() || !Character.isDigit(head.charAt(0))) {
      throw new BadInput("line 1", "starts neither a DXF nor a STEP file. {}", REMEDY);
    }
    DxfDrawing drawing = new DxfDrawing(text, options);
    Notes notes = new Notes(units == null ? drawing.unit().system() : units);
    if (!drawing.unitStated()) {
      assumeUnit(drawing.unit(), notes);
    }
    return build(() -> DxfSection.of(drawing, options, notes), title, notes);
  }

  private static ImportedShaft build(Supplier<TurnedSection> section, String title, Notes notes) {
    try {
      return ShaftBuilder.build(section.get(), title, notes);
    } catch (BadInput fault) {
      throw fault.in(notes.units());
    }
  }

  private static void assumeUnit(DrawingUnit unit, Notes notes) {
    notes.warn(
        "units-assumed",
        "The file names no unit of length, so its numbers are read as {}. If that is wrong, give --drawing-units.",
        unit.key());
  }
}
