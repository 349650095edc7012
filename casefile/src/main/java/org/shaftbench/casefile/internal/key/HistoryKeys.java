package org.shaftbench.casefile.internal.key;

import org.shaftbench.model.internal.UnitSystem;

/** The keys of a load history, and of a shaft's load that follows one. */
public interface HistoryKeys {
  /** The frame in which loads across the shaft were recorded. */
  enum Frame {
    FIXED,
    ROTATING
  }

  Key<String> FILE = Word.TEXT.key("file", "File", "CSV, or OpenFAST's text output");
  Key<Double> HOURS =
      Measure.HOURS
          .key("hours", "Hours", "The service that the record stands for")
          .ifBlank("not proven");
  Key<Double> FROM =
      Measure.SECONDS.key("from", "From", "Earlier rows are passed over").ifBlank("the start");
  Key<Frame> FRAME =
      Word.choice(Frame.values())
          .key("frame", "Frame", "In which the bending was recorded")
          .ifBlank("As the columns say")
          .shownAs("Fixed in space", "Turning with the shaft");
  Key<Boolean> ROTATING = Word.FLAG.key("rotating", "Shaft rotates").orElse(true);
  Key<UnitSystem> UNITS =
      Word.choice(UnitSystem.values())
          .key("units", "Units", "Of columns that state none")
          .ifBlank("The case's");

  Key<String> TIME = column("time", "Time");
  Key<String> SPEED = column("speed", "Speed");
  Key<String> ANGLE = column("angle", "Angle");
  KeyGroup NAMES =
      KeyGroup.of(
          TIME,
          column("bendingY", "Bending about y"),
          column("bendingZ", "Bending about z"),
          column("torque", "Torque"),
          column("axial", "Axial force"),
          SPEED,
          ANGLE);
  Key<Fields> COLUMNS = NAMES.key("columns", "Columns", "The file's own names for them");
  KeyGroup GROUP =
      KeyGroup.needing(FILE)
          .and(HOURS, FROM, FRAME, ROTATING, COLUMNS, UNITS, LoadKeys.PEAK_FACTOR);

  /** A load case's; its loads name their own columns. */
  KeyGroup OF_LOAD_CASE =
      KeyGroup.needing(FILE)
          .and(
              HOURS,
              FROM,
              FRAME,
              ROTATING,
              KeyGroup.of(TIME, SPEED, ANGLE).key(COLUMNS.name(), COLUMNS.label(), COLUMNS.help()),
              UNITS);

  Key<String> COLUMN = Word.TEXT.key("column", "Column", "Of the load case's history");
  Key<Double> TIMES = Measure.NUMBER.key("times", "Factor", "On the column's values").orElse(1.0);
  KeyGroup LOAD = KeyGroup.needing(COLUMN).and(TIMES);

  private static Key<String> column(String name, String label) {
    return Word.TEXT.key(name, label, "The column's name").ifBlank("by its name");
  }
}
