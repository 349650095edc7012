package org.shaftbench.casefile.internal.read;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.table.Column;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.StrippedJson;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** The user's own steels, from a JSON file or a spreadsheet's CSV. */
public final class MaterialFile {
  private static final List<Column> COLUMNS =
      List.of(
          Column.text("name", "steel", "material", "grade").required(),
          Column.of("ultimate", STRESS, "ultimateStrength", "tensileStrength", "Sut", "Rm")
              .required(),
          Column.of("yield", STRESS, "yieldStrength", "Sy", "Re", "Rp0.2").required(),
          Column.text("group"),
          Column.text("condition"));

  private MaterialFile() {}

  /** The file's steels. Bare numbers are in these units, unless the file states its own. */
  public static List<Steel> read(Path file, UnitSystem units) {
    return new Value(entries(file, units), units).read("", MaterialFile::steels);
  }

  /** The file as the list that a case's {@code materials} key would hold. */
  static Node entries(Path file, UnitSystem units) {
    String text = TextFile.read(file, FileLimits.CASE_BYTES);
    String start = StrippedJson.of(text).json().stripLeading();
    if (!start.startsWith("{") && !start.startsWith("[")) {
      return CsvTable.parse(text, COLUMNS, units).objects(FileLimits.STEELS, MaterialFile::steel);
    }
    Value root = new Value(Document.parse(text).root(), units);
    List<Steel> steels;
    if (root.isObject()) {
      Fields top = root.fields("format", "units", "materials");
      UnitSystem own = top.optional("units", CaseReader::unitSystem, units);
      steels = new Fields(top.object(), own).required("materials", MaterialFile::steels);
    } else {
      steels = root.read("", MaterialFile::steels);
    }
    List<Node> entries = new ArrayList<>();
    for (Steel steel : steels) {
      entries.add(entry(steel, units));
    }
    return Node.of(entries);
  }

  static List<Steel> steels(Value list) {
    Set<String> names = new HashSet<>();
    return list.list(
        FileLimits.STEELS,
        entry -> {
          Steel steel = steel(entry);
          if (!names.add(Names.fold(steel.name()))) {
            throw new BadInput(
                "name", "{} is listed twice. Rename one of the two.", Names.quoted(steel.name()));
          }
          return steel;
        });
  }

  private static Steel steel(Value value) {
    Fields steel = value.fields("name", "ultimate", "yield", "group", "condition");
    return new Steel(
        steel.required("name", Value::text).strip(),
        Steel.Catalogue.OWN,
        steel.optional("condition", Value::text, ""),
        steel.required("ultimate", UnitMistakes::strength),
        steel.required("yield", UnitMistakes::strength),
        steel.optional("group", name -> name.keyed(SteelGroup.class)));
  }

  private static Node entry(Steel steel, UnitSystem units) {
    Node.Members entry =
        Node.EMPTY
            .with("name", Node.of(steel.name()))
            .with("ultimate", Node.of(units.fromInternal(steel.ultimate(), STRESS)))
            .with("yield", Node.of(units.fromInternal(steel.yieldStrength(), STRESS)));
    SteelGroup group = steel.group();
    entry = group == null ? entry : entry.with("group", Node.of(group.key()));
    return steel.condition().isEmpty()
        ? entry
        : entry.with("condition", Node.of(steel.condition()));
  }
}
