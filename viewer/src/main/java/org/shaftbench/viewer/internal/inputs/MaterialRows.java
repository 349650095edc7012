package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.shaftbench.analytic.internal.material.Steels;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Choice;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the steel and its surface. */
final class MaterialRows {
  private static final String MATERIAL = "material";
  private static final String NAME = "material.name";

  private static final Row STEEL =
      new Choice("Steel", MATERIAL, catalogue(), MaterialRows::name, MaterialRows::named);

  private MaterialRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows = new ArrayList<>(List.of(STEEL));
    Optional<Steel> steel = listed(name(tree));
    steel.ifPresent(found -> rows.add(Fixed.hint(describe(found, Trees.units(tree)))));
    if (tree.get(MATERIAL) instanceof Node.Text) {
      rows.add(
          Fixed.button(
              "Override values",
              "Give your own strengths or elastic constants for this steel",
              now -> now.with(MATERIAL, Node.EMPTY.with("name", Node.of(name(now))))));
    } else {
      String blank = steel.isPresent() ? "as listed" : "";
      rows.add(Field.of("Ultimate strength", "material.ultimate", STRESS).optional(blank));
      rows.add(Field.of("Yield strength", "material.yield", STRESS).optional(blank));
      rows.add(
          Choice.of(
              "Strengths are of",
              "material.group",
              "",
              steel.isPresent() ? "As listed, or the part" : "The part itself",
              "structural",
              "Small bar, structural",
              "quenched-tempered",
              "Small bar, Q&T",
              "case-hardening",
              "Small bar, case-hardening",
              "case-hardening-CrNiMo",
              "Small bar, CrNiMo",
              "nitriding",
              "Small bar, nitriding"));
      rows.add(Field.of("Poisson's ratio", "material.poisson", "").optional("0.3"));
      rows.add(Field.of("Young's modulus", "material.youngsModulus", STRESS).optional("steel's"));
      rows.add(Field.of("Density", "material.density", Dimension.DENSITY).optional("steel's"));
    }
    rows.add(Fixed.heading("Surface"));
    rows.add(
        Choice.of(
            "Finish",
            "finish",
            "",
            "As the steel comes",
            "ground",
            "Ground",
            "machined",
            "Machined",
            "cold-drawn",
            "Cold-drawn",
            "hot-rolled",
            "Hot-rolled",
            "as-forged",
            "As forged"));
    rows.add(Fixed.hint("DIN 743 takes the roughness Rz instead: see the Fatigue tab."));
    return rows;
  }

  private static List<Choice.Option> catalogue() {
    List<Choice.Option> options = Choice.options("", "Own values");
    Steels.all().forEach(steel -> options.add(new Choice.Option(steel.name(), steel.name())));
    return options;
  }

  private static String name(Document tree) {
    return Trees.text(tree, tree.get(MATERIAL) instanceof Node.Members ? NAME : MATERIAL);
  }

  /** A steel replaces the strengths that were given; own values start from the steel's. */
  private static Document named(Document tree, String name) {
    Node.Members rest = tree.get(MATERIAL) instanceof Node.Members given ? given : Node.EMPTY;
    if (!name.isEmpty()) {
      rest = rest.without("name").without("ultimate").without("yield").without("group");
      return tree.with(
          MATERIAL, rest.equals(Node.EMPTY) ? Node.of(name) : rest.with("name", Node.of(name)));
    }
    Optional<Steel> steel = listed(name(tree));
    if (steel.isPresent() && rest.get("ultimate") == null && rest.get("yield") == null) {
      UnitSystem units = Trees.units(tree);
      rest =
          rest.with(
                  "ultimate",
                  Node.of((double) Math.round(units.fromInternal(steel.get().ultimate(), STRESS))))
              .with(
                  "yield",
                  Node.of(
                      (double)
                          Math.round(units.fromInternal(steel.get().yieldStrength(), STRESS))));
      // Without its group, a small bar's strength would pass for that of the part.
      var group = steel.get().group();
      rest = group == null ? rest : rest.with("group", Node.of(group.key()));
    }
    // The rough surface is a default of the name, and would go with it.
    boolean rough = steel.filter(Steel::hotRolled).isPresent() && tree.get("finish") == null;
    return (rough ? tree.with("finish", Node.of("hot-rolled")) : tree)
        .with(MATERIAL, rest.without("name"));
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
