package org.shaftbench.design.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.FilletKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.table.CsvRow;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/** Makes a case of one row of a table of notches. */
final class RowCase {
  static final Key<String> NAME = CaseKeys.TITLE.named("name");
  static final Key<?> SECOND = FilletKeys.RADII.entry(1).named("r2");
  private static final Key<NotchType> TYPE =
      NotchType.among(NotchType.SHOULDER, NotchType.GROOVE, NotchType.UNDERCUT);

  /** The columns that shape a notch of some type. */
  private static final List<Key<?>> SHAPING =
      List.of(
          SECOND,
          FilletKeys.HEIGHT,
          FilletKeys.LENGTH,
          FilletKeys.ELLIPSE,
          NotchKeys.FACE_ANGLE,
          NotchKeys.WIDTH,
          NotchKeys.DEPTH,
          NotchKeys.FACE_DEPTH);

  /** The column behind each place of a case that is not named like it. */
  private static final Map<String, String> COLUMN_OF =
      Map.of("fillet", "radius", "radii[0]", "radius", "radii[1]", "r2");

  private RowCase() {}

  static Case of(CsvRow row, UnitSystem units) {
    try {
      return read(new Fields(row.object(), units));
    } catch (BadInput fault) {
      String key = fault.place().replaceFirst("^(notch\\.fillet|notch|material)\\.", "");
      throw row.located(fault.at(COLUMN_OF.getOrDefault(key, key)));
    }
  }

  private static Case read(Fields row) {
    NotchType type =
        row.get(TYPE, row.has(NotchKeys.DIN509) ? NotchType.UNDERCUT : NotchType.SHOULDER);
    Fields empty = new Fields(Node.EMPTY, row.units());
    Fields fillet = type == NotchType.SHOULDER ? fillet(row, empty) : empty;
    Fields notch = empty;
    for (Key<?> key : type.keys().keys()) {
      notch = notch.with(key, row.node(key));
    }
    notch =
        notch.with(NotchKeys.FILLET, fillet.object().members().isEmpty() ? null : fillet.object());
    Fields material = empty.with(MaterialKeys.POISSON, row.node(MaterialKeys.POISSON));
    Fields whole =
        empty
            .choosing(CaseKeys.UNITS, row.units())
            .with(CaseKeys.NOTCH, notch.choosing(TYPE, type).object())
            .with(CaseKeys.MATERIAL, material.object())
            .with(CaseKeys.TITLE, row.node(NAME))
            .with(CaseKeys.UNITS, row.node(CaseKeys.UNITS));
    Case input = CaseReader.read(Document.of(whole.object()));
    List<Warning> warnings = new ArrayList<>(input.warnings());
    for (Key<?> key : SHAPING) {
      if (isSet(row, key)
          && !notch.has(key)
          && !fillet.has(key.is(SECOND) ? FilletKeys.RADII : key)) {
        warnings.add(
            new Warning("unused-key", "The column " + key + " has no effect on this row's notch."));
      }
    }
    return input.toBuilder().notes(warnings, input.assumed()).build();
  }

  private static Fields fillet(Fields row, Fields empty) {
    Node radius = row.node(NotchKeys.RADIUS);
    Node second = row.node(SECOND);
    if (second == null || !isSet(row, SECOND)) {
      return empty
          .with(FilletKeys.RADIUS, radius)
          .with(FilletKeys.ELLIPSE, row.node(FilletKeys.ELLIPSE));
    }
    if (radius == null) {
      throw NotchKeys.RADIUS.fault("is empty, but r2 is not. Give the first radius too.");
    }
    boolean byLength = isSet(row, FilletKeys.LENGTH) && !isSet(row, FilletKeys.HEIGHT);
    Key<?> extent = byLength ? FilletKeys.LENGTH : FilletKeys.HEIGHT;
    Node radii = Node.of(List.of(radius, second));
    return empty.with(FilletKeys.RADII, radii).with(extent, row.node(extent));
  }

  /** Spreadsheets often hold 0 for a dimension that a row does not have. */
  private static boolean isSet(Fields row, Key<?> key) {
    Node cell = row.node(key);
    return cell != null && !(cell.display() + " ").startsWith("0 ");
  }
}
