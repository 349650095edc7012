package org.shaftbench.casefile.internal.key;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.Node.Members;
import org.shaftbench.model.internal.UnitSystem;

/** Makes the JSON Schema of a case from the declared keys. */
final class SchemaWriter {
  private final Map<ValueKind<?>, String> names = new HashMap<>();
  private Members definitions =
      Node.EMPTY.with(Names.NOTE, described(Node.EMPTY, CaseKeys.NOTE.help()));

  private SchemaWriter() {}

  static String text() {
    SchemaWriter writer = new SchemaWriter();
    Map<String, Node> schema = new LinkedHashMap<>();
    schema.put("$schema", Node.of("https://json-schema.org/draft/2020-12/schema"));
    schema.put("title", Node.of("A shaftbench case"));
    schema.putAll(writer.object(CaseKeys.GROUP).members());
    schema.put("$defs", writer.definitions);
    return Document.of(new Members(schema)).text();
  }

  private Members key(Key<?> key) {
    StringJoiner words = new StringJoiner(". ").add(key.label());
    Stream.of(key.help()).filter(help -> !help.isEmpty()).forEach(words::add);
    key.methods().forEach(method -> words.add("For the method " + method.key()));
    String blank = key.blank();
    if (blank != null && !blank.isEmpty()) {
      words.add("If left out: " + blank);
    }

    Members schema = described(reference(key.kind(), key.name()), words.toString());
    return blank != null || key.fallback() == null
        ? schema
        : schema.with("default", Node.typed(Word.spelling(key.fallback())));
  }

  /** A word in place; any other kind by a definition, which is named after its first use. */
  private Members reference(ValueKind<?> kind, String use) {
    if (kind instanceof Word<?> word) {
      if (Word.TEXT.equals(word) || Word.FLAG.equals(word)) {
        return typed(word.options().isEmpty() ? "string" : "boolean");
      }
      return Node.EMPTY.with("enum", Node.of(word.names().stream().map(Node::typed).toList()));
    }
    if (!names.containsKey(kind)) {
      String name =
          kind instanceof Measure measure
              ? Names.of(measure)
              : kind instanceof Range range ? Names.of(range.measure()) + "Range" : use;
      for (int count = 2; names.containsValue(name); count++) {
        name = use + count;
      }
      names.put(kind, name);
      Members definition = definition(kind, name);
      definitions = definitions.with(name, definition);
    }
    return ref(Objects.requireNonNull(names.get(kind)));
  }

  private Members definition(ValueKind<?> kind, String name) {
    if (kind.forms().size() > 1) {
      List<Members> forms = kind.forms().stream().map(form -> inPlace(form, name)).toList();
      return Node.EMPTY.with("anyOf", Node.of(forms));
    }
    if (kind instanceof Measure measure) {
      Node types = Node.of(List.of(Node.of("number"), Node.of("string")));
      String units =
          Stream.of(UnitSystem.values())
              .map(measure::symbol)
              .distinct()
              .collect(Collectors.joining(" or "));
      String words = units.isEmpty() ? "A number" : units + ", or a string with its own unit";
      return described(Node.EMPTY.with("type", types), words);
    }
    return inPlace(kind, name);
  }

  private Members inPlace(ValueKind<?> kind, String name) {
    if (kind instanceof ValueKind.ListOf<?> list) {
      return typed("array")
          .with("items", inPlace(list.entry(), name + "Entry"))
          .with("maxItems", Node.of(list.limit()));
    }
    return kind instanceof KeyGroup group ? object(group) : reference(kind, name);
  }

  private Members object(KeyGroup group) {
    Members properties = Node.EMPTY;
    for (Key<?> key : group.keys()) {
      properties = properties.with(key.name(), key(key));
    }
    Members object =
        typed("object").with("properties", properties.with(Names.NOTE, ref(Names.NOTE)));
    if (!group.needed().isEmpty()) {
      object =
          object.with(
              "required",
              Node.of(group.needed().stream().map(key -> Node.of(key.name())).toList()));
    }
    return object.with("additionalProperties", Node.of(false));
  }

  private static Members typed(String type) {
    return Node.EMPTY.with("type", Node.of(type));
  }

  private static Members ref(String name) {
    return Node.EMPTY.with("$ref", Node.of("#/$defs/" + name));
  }

  private static Members described(Members schema, String words) {
    return schema.with("description", Node.of(words));
  }
}
