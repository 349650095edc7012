package org.shaftbench.viewer.internal.inputs;

import static org.shaftbench.model.internal.Dimension.STRESS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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
import org.shaftbench.viewer.internal.form.EntryGrid;
import org.shaftbench.viewer.internal.form.FileField;
import org.shaftbench.viewer.internal.form.Fixed;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;

/** The form of the steel and its surface. */
final class MaterialRows {
  private static final Key<?> MATERIAL = CaseKeys.MATERIAL;
  private static final Key<?> NAME = MaterialKeys.NAME.in(MATERIAL);

  private static final Key<?> OWN = CaseKeys.MATERIALS;

  private MaterialRows() {}

  static List<Row> of(Document tree) {
    List<Row> rows =
        new ArrayList<>(
            List.of(
                new Choice(MATERIAL, catalogue(tree), MaterialRows::name, MaterialRows::named)));
    Optional<Steel> steel = listed(name(tree));
    steel.ifPresent(found -> rows.add(Fixed.hint(describe(found, Trees.units(tree)))));
    if (MATERIAL.get(tree) instanceof Node.Text) {
      if (OWN.get(tree) instanceof Node.Text) {
        rows.add(Row.of(NAME.named(MATERIAL.name())));
      }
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
              MaterialKeys.DENSITY,
              MaterialKeys.NAME));
    }
    if (FatigueKeys.FINISH.isFor(FatigueRows.method(tree))
        || Trees.holds(tree, FatigueKeys.FINISH)) {
      rows.add(Row.of(FatigueKeys.FINISH));
    } else {
      rows.add(Fixed.hint("This method takes the surface's roughness Rz: see Fatigue."));
    }
    rows.addAll(Fold.of(OWN.label(), ownSteels(tree)));
    return rows;
  }

  private static List<Row> ownSteels(Document tree) {
    Node first = Node.EMPTY.with(MaterialKeys.NAME.name(), Node.of("My steel"));
    Function<Document, String> kept =
        now -> !Trees.holds(now, OWN) ? "" : OWN.get(now) instanceof Node.Items ? "list" : "file";
    Row where =
        new Choice(
            OWN.labelled("Kept"),
            Choice.options("", "None", "list", "In this case", "file", "In a CSV or JSON file"),
            kept,
            (now, way) ->
                way.isEmpty()
                    ? now.without(OWN.name())
                    : OWN.set(now, way.equals("list") ? Node.of(List.of(first)) : new Node.Null()));
    List<Key<?>> columns =
        List.of(
            MaterialKeys.NAME,
            MaterialKeys.ULTIMATE.labelled("Ultimate"),
            MaterialKeys.YIELD.labelled("Yield"));
    return switch (kept.apply(tree)) {
      case "list" ->
          List.of(
              where,
              new EntryGrid(
                  OWN,
                  columns,
                  steel -> Row.in(steel, MaterialKeys.STEEL_GROUP, MaterialKeys.CONDITION),
                  first));
      case "file" -> List.of(where, new FileField(OWN.labelled("File")));
      default -> List.of(where);
    };
  }

  private static List<Choice.Option> catalogue(Document tree) {
    List<Choice.Option> options = Choice.options("", "Own values");
    IntStream.range(0, Trees.size(tree, OWN))
        .mapToObj(i -> Trees.text(tree, OWN + "[" + i + "]." + MaterialKeys.NAME))
        .filter(name -> !name.isBlank())
        .forEach(name -> options.add(new Choice.Option(name, name)));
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
