package org.shaftbench.casefile.internal.read;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.io.TextFile;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.KeyGroup;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.table.Column;
import org.shaftbench.casefile.internal.table.CsvTable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.StrippedJson;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.SteelGroup;

/** The user's own steels, from a JSON file or a spreadsheet's CSV. */
public final class MaterialFile {
  private static final List<Column> COLUMNS =
      List.of(
          Column.of(MaterialKeys.NAME, "steel", "material", "grade").required(),
          Column.of(MaterialKeys.ULTIMATE, "ultimateStrength", "tensileStrength", "Sut", "Rm")
              .required(),
          Column.of(MaterialKeys.YIELD, "yieldStrength", "Sy", "Re", "Rp0.2").required(),
          Column.of(MaterialKeys.STEEL_GROUP),
          Column.of(MaterialKeys.CONDITION));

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
      Fields top = root.fields(KeyGroup.of(CaseKeys.FORMAT, CaseKeys.UNITS, CaseKeys.MATERIALS));
      UnitSystem own = top.optional(CaseKeys.UNITS, CaseReader::unitSystem, units);
      steels = new Fields(top.object(), own).required(CaseKeys.MATERIALS, MaterialFile::steels);
    } else {
      steels = root.read("", MaterialFile::steels);
    }
    return Node.of(steels.stream().map(steel -> entry(steel, units)).toList());
  }

  static List<Steel> steels(Value list) {
    Set<String> names = new HashSet<>();
    return list.list(
        FileLimits.STEELS,
        entry -> {
          Steel steel = steel(entry);
          if (!names.add(Names.fold(steel.name()))) {
            throw MaterialKeys.NAME.fault(
                "{} is listed twice. Rename one of the two.", Names.quoted(steel.name()));
          }
          return steel;
        });
  }

  private static Steel steel(Value value) {
    Fields steel = value.fields(MaterialKeys.STEEL);
    return new Steel(
        steel.get(MaterialKeys.NAME).strip(),
        Steel.Catalogue.OWN,
        steel.get(MaterialKeys.CONDITION, ""),
        steel.required(MaterialKeys.ULTIMATE, UnitMistakes::strength),
        steel.required(MaterialKeys.YIELD, UnitMistakes::strength),
        steel.optional(MaterialKeys.STEEL_GROUP));
  }

  private static Node entry(Steel steel, UnitSystem units) {
    SteelGroup group = steel.group();
    return new Fields(Node.EMPTY, units)
        .with(MaterialKeys.NAME, Node.of(steel.name()))
        .with(MaterialKeys.ULTIMATE, steel.ultimate())
        .with(MaterialKeys.YIELD, steel.yieldStrength())
        .with(MaterialKeys.STEEL_GROUP, group == null ? null : Node.of(group.key()))
        .with(
            MaterialKeys.CONDITION, steel.condition().isEmpty() ? null : Node.of(steel.condition()))
        .object();
  }
}
