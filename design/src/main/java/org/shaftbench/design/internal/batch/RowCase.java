package org.shaftbench.design.internal.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.table.CsvRow;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.Node.Members;
import org.shaftbench.model.Warning;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;

/** Makes a case of one row of a table of notches. */
final class RowCase {
  private static final List<NotchType> TYPES =
      List.of(NotchType.SHOULDER, NotchType.GROOVE, NotchType.UNDERCUT);

  /** The columns that shape a notch of some type. */
  private static final List<String> SHAPING =
      List.of("r2", "height", "length", "ellipse", "faceAngle", "width", "depth", "faceDepth");

  /** The column behind each place of a case that is not named like it. */
  private static final Map<String, String> COLUMN_OF =
      Map.of("fillet", "radius", "radii[0]", "radius", "radii[1]", "r2");

  private RowCase() {}

  static Case of(CsvRow row, UnitSystem units) {
    try {
      return read(row.object(), units);
    } catch (BadInput fault) {
      String key = fault.place().replaceFirst("^(notch\\.fillet|notch|material)\\.", "");
      throw row.located(fault.at(COLUMN_OF.getOrDefault(key, key)));
    }
  }

  private static Case read(Members row, UnitSystem units) {
    Fields fields = new Fields(row, units);
    NotchType usual = fields.has("din509") ? NotchType.UNDERCUT : NotchType.SHOULDER;
    NotchType type = fields.optional("type", name -> name.choice(TYPES, NotchType::key), usual);
    Members notch = Node.EMPTY;
    for (String key : type.keys()) {
      notch = with(notch, key, row.get(key));
    }
    Members fillet = type == NotchType.SHOULDER ? fillet(row) : Node.EMPTY;
    notch = with(notch, "fillet", fillet.members().isEmpty() ? null : fillet);
    Members whole =
        Node.EMPTY
            .with("units", Node.of(units.name()))
            .with("notch", notch.with("type", Node.of(type.key())))
            .with("material", with(Node.EMPTY, "poisson", row.get("poisson")));
    whole = with(with(whole, "title", row.get("name")), "units", row.get("units"));
    Case input = CaseReader.read(Document.of(whole));
    List<Warning> warnings = new ArrayList<>(input.warnings());
    for (String key : SHAPING) {
      boolean used = notch.get(key) != null || fillet.get(key.equals("r2") ? "radii" : key) != null;
      if (isSet(row.get(key)) && !used) {
        warnings.add(
            new Warning("unused-key", "The column " + key + " has no effect on this row's notch."));
      }
    }
    return input.toBuilder().notes(warnings, input.assumed()).build();
  }

  private static Members fillet(Members row) {
    Node radius = row.get("radius");
    Node second = row.get("r2");
    if (second == null || !isSet(second)) {
      return with(with(Node.EMPTY, "radius", radius), "ellipse", row.get("ellipse"));
    }
    if (radius == null) {
      throw new BadInput("radius", "is empty, but r2 is not. Give the first radius too.");
    }
    String extent = isSet(row.get("length")) && !isSet(row.get("height")) ? "length" : "height";
    return with(
        Node.EMPTY.with("radii", Node.of(List.of(radius, second))), extent, row.get(extent));
  }

  /** Spreadsheets often hold 0 for a dimension that a row does not have. */
  private static boolean isSet(@Nullable Node cell) {
    return cell != null && !(cell.display() + " ").startsWith("0 ");
  }

  private static Members with(Members object, String key, @Nullable Node value) {
    return value == null ? object : object.with(key, value);
  }
}
