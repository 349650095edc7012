package org.shaftbench.casefile.internal.key;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/**
 * What the JSON Schema knows of each key, without a valid case to read. A number refers to the
 * definition that is named for what it measures, such as {@code #/$defs/length}.
 */
public final class CaseSchema {
  private static final String DEFINITIONS = "#/$defs/";
  private static final List<String> PLAIN = List.of("number", "percent", "cycles", "hours", "rz");
  private static final Node ROOT = Document.parse(Examples.schema()).root();

  /**
   * A key of a case.
   *
   * @param path as the documentation spells it
   * @param measure the name of its number's definition; empty if it takes no number
   */
  public record Key(KeyPath path, String measure) {
    /** Whether it takes a number. */
    public boolean numeric() {
      return !measure.isEmpty();
    }

    /** What its number measures; absent if that is the same in every system of units. */
    public @Nullable Dimension dimension() {
      return PLAIN.contains(measure) ? null : dimensionNamed(measure);
    }

    /** Reads a number that has no dimension, with any unit that this key allows. */
    public double plainNumber(Value value) {
      return switch (measure) {
        case "percent" -> value.percent();
        case "cycles" -> value.cycles();
        case "hours" -> value.hours();
        case "rz" -> value.micrometres();
        default -> value.number();
      };
    }
  }

  /** All that may stand at one place, whichever of its alternatives is taken. */
  public record Shape(
      Map<String, List<Node>> members, List<Node> items, String measure, boolean plain) {
    static Shape of(List<Node> schemas) {
      Map<String, List<Node>> members = new LinkedHashMap<>();
      List<Node> items = new ArrayList<>();
      String measure = "";
      boolean plain = false;
      List<Node> open = new ArrayList<>(schemas);
      for (int next = 0; next < open.size(); next++) {
        Node.Members schema = (Node.Members) open.get(next);
        if (schema.get("$ref") instanceof Node.Text reference) {
          String name = reference.text().substring(DEFINITIONS.length());
          boolean measures = PLAIN.contains(name) || dimensionNamed(name) != null;
          measure = measures ? name : measure;
          open.add(new KeyPath(List.of("$defs", name)).get(ROOT));
        }
        if (schema.get("anyOf") instanceof Node.Items alternatives) {
          open.addAll(alternatives.items());
        }
        if (schema.get("properties") instanceof Node.Members properties) {
          properties
              .members()
              .forEach(
                  (key, inner) -> members.computeIfAbsent(key, k -> new ArrayList<>()).add(inner));
        }
        if (schema.get("items") instanceof Node.Members item) {
          items.add(item);
        }
        plain |= takesPlainValue(schema);
      }
      return new Shape(members, items, measure, plain);
    }

    /** The shape of a member or an entry; one that allows nothing if the step is not known. */
    public Shape inner(String step) {
      String key = Names.find(step, members.keySet());
      return of(NumberText.isDigits(step) ? items : members.getOrDefault(key, List.of()));
    }

    private static boolean takesPlainValue(Node.Members schema) {
      Node type = schema.get("type");
      return schema.get("enum") != null
          || schema.get("const") != null
          || (type != null && !List.of("object", "array").contains(type.display()));
    }
  }

  private CaseSchema() {}

  /** The key at the path. Refuses one that no case has, or that takes no plain value. */
  public static Key key(KeyPath path) {
    Shape shape = root();
    List<String> steps = new ArrayList<>();
    for (String step : path.steps()) {
      boolean entry = NumberText.isDigits(step) && !shape.items().isEmpty();
      String known = entry ? step : Names.find(step, shape.members().keySet());
      if (known == null) {
        throw new BadInput(
                Names.shortened(step),
                "is an unknown key. {}{}",
                Names.suggestion(step, shape.members().keySet()),
                choices(shape))
            .under(new KeyPath(steps).toString());
      }
      steps.add(known);
      shape = shape.inner(known);
    }
    if (!shape.plain()) {
      throw new BadInput(
          new KeyPath(steps).toString(), "holds several values: name one. {}", choices(shape));
    }
    return new Key(new KeyPath(steps), shape.measure());
  }

  public static Shape root() {
    return Shape.of(List.of(ROOT));
  }

  private static String choices(Shape shape) {
    if (!shape.items().isEmpty()) {
      return "Give an entry of the list, such as [0].";
    }
    return shape.members().isEmpty()
        ? "End the path before it."
        : "The keys here are: " + String.join(", ", shape.members().keySet()) + ".";
  }

  private static @Nullable Dimension dimensionNamed(String name) {
    for (Dimension dimension : Dimension.values()) {
      if (Names.of(dimension).equals(name)) {
        return dimension;
      }
    }
    return null;
  }
}
