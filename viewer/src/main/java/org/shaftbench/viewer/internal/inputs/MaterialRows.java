package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.FatigueKeys;
import org.shaftbench.casefile.internal.key.Fields;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.MaterialKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Finish;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the steel and its surface. */
final class MaterialRows {
  private static final Key<?> MATERIAL = CaseKeys.MATERIAL;
  private static final Key<?> NAME = MaterialKeys.NAME.in(MATERIAL);

  private static final Row STEEL =
      new Choice(MATERIAL, catalogue(), MaterialRows::name, MaterialRows::named);

  private MaterialRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>(List.of(STEEL));
    Optional<Steel> steel = listed(name(tree));
    steel.ifPresent(found -> rows.add(Fixed.hint(describe(found, Trees.units(tree)))));
    if (MATERIAL.get(tree) instanceof Node.Text) {
      rows.add(
          Fixed.button(
              "Override values",
              "Give your own strengths or elastic constants for this steel",
              now -> NAME.set(now, Node.of(name(now)))));
    } else {
      String blank = steel.isPresent() ? "as listed" : "";
      Key<?> group = MaterialKeys.STEEL_GROUP;
      rows.addAll(
          Row.in(
              MATERIAL,
              MaterialKeys.ULTIMATE.ifBlank(blank),
              MaterialKeys.YIELD.ifBlank(blank),
              steel.isPresent() ? group.ifBlank("As listed, or the part") : group,
              MaterialKeys.POISSON,
              MaterialKeys.MODULUS,
              MaterialKeys.DENSITY));
    }
    rows.add(Fixed.heading("Surface"));
    rows.add(Row.of(FatigueKeys.FINISH));
    rows.add(Fixed.hint("DIN 743 takes the roughness Rz instead: see the Fatigue tab."));
    return rows;
  }

  private static List<Choice.Option> catalogue() {
    List<Choice.Option> options = Choice.options("", "Own values");
    Steels.all().forEach(steel -> options.add(new Choice.Option(steel.name(), steel.name())));
    return options;
  }

  private static String name(Document tree) {
    return Trees.text(tree, MATERIAL.get(tree) instanceof Node.Members ? NAME : MATERIAL);
  }

  /** A steel replaces the strengths that were given; own values start from the steel's. */
  private static Document named(Document tree, String name) {
    Node.Members given = MATERIAL.get(tree) instanceof Node.Members own ? own : Node.EMPTY;
    Fields rest = new Fields(given, Trees.units(tree)).without(MaterialKeys.NAME);
    if (!name.isEmpty()) {
      rest = rest.without(MaterialKeys.ULTIMATE, MaterialKeys.YIELD, MaterialKeys.STEEL_GROUP);
      Node both = rest.with(MaterialKeys.NAME, Node.of(name)).object();
      return MATERIAL.set(tree, rest.object().equals(Node.EMPTY) ? Node.of(name) : both);
    }
    Steel steel = listed(name(tree)).orElse(null);
    if (steel != null && !rest.has(MaterialKeys.ULTIMATE) && !rest.has(MaterialKeys.YIELD)) {
      rest = rest.with(MaterialKeys.ULTIMATE, whole(steel.ultimate(), rest.units()));
      rest = rest.with(MaterialKeys.YIELD, whole(steel.yieldStrength(), rest.units()));
      // Without its group, a small bar's strength would pass for that of the part.
      rest = steel.group() == null ? rest : rest.choosing(MaterialKeys.STEEL_GROUP, steel.group());
    }
    // The rough surface is a default of the name, and would go with it.
    boolean rough = steel != null && steel.hotRolled() && FatigueKeys.FINISH.get(tree) == null;
    Document surfaced =
        rough ? FatigueKeys.FINISH.set(tree, Node.of(Finish.HOT_ROLLED.key())) : tree;
    return MATERIAL.set(surfaced, rest.object());
  }

  private static Node whole(double stress, UnitSystem units) {
    return Node.of((double) Math.round(units.fromInternal(stress, STRESS)));
  }

  private static Optional<Steel> listed(String name) {
    try {
      return name.isBlank() ? Optional.empty() : Steels.find(name, List.of());
    } catch (BadInput ambiguous) {
      return Optional.empty();
    }
  }

  private static String describe(Steel steel, UnitSystem units) {
    return "Ultimate %s, yield %s, %s: %s."
        .formatted(
            units.format(Quantity.stress(steel.ultimate()), 4),
            units.format(Quantity.stress(steel.yieldStrength()), 4),
            steel.condition(),
            steel.catalogue().meaning());
  }
}
