package org.shaftbench.cli.internal;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.shaftbench.cli.internal.Promises.Field;

/** Compares what the program wrote with the promised shapes, and notes which fields it met. */
final class OutputAudit {
  private static final Set<String> PLAIN_TYPES =
      Set.of("number", "text", "boolean", "object", "null");

  private final Promises promises;
  private final Set<String> faults = new TreeSet<>();
  private final Set<Field> met = new HashSet<>();

  OutputAudit(Promises promises) {
    this.promises = promises;
  }

  /** Takes in one object. A missing node in it stands for an empty cell, which has no type. */
  void add(String shape, JsonNode object) {
    Map<String, Field> fields = promises.fields(shape);
    for (Map.Entry<String, JsonNode> entry : object.properties()) {
      Field field = fields.get(entry.getKey());
      JsonNode value = entry.getValue();
      if (field == null) {
        faults.add(shape + ": " + entry.getKey() + " = " + kind(value) + " is not listed");
        continue;
      }
      if (value.isMissingNode()) {
        continue;
      }
      if (!value.isNull()) {
        met.add(field);
      }
      if (field.types().stream().noneMatch(type -> fits(type, value))) {
        faults.add(field + " is " + kind(value) + ", not " + String.join("|", field.types()));
      }
    }
    fields.values().stream()
        .filter(field -> !field.optional() && !object.has(field.name()))
        .forEach(field -> faults.add(shape + ": " + field.name() + " is missing"));
  }

  /** What was written without a promise, with another type, or not at all where it is due. */
  Set<String> faults() {
    return faults;
  }

  /** The promised fields to which nothing gave a value. */
  List<Field> unmet() {
    return promises.fields().stream().filter(field -> !met.contains(field)).toList();
  }

  private boolean fits(String type, JsonNode value) {
    if (type.endsWith("[]")) {
      String item = type.substring(0, type.length() - "[]".length());
      return value.isArray() && value.valueStream().allMatch(each -> fits(item, each));
    }
    if (PLAIN_TYPES.contains(type)) {
      return type.equals(kind(value));
    }
    if (value.isObject()) {
      add(type, value);
    }
    return value.isObject();
  }

  private static String kind(JsonNode value) {
    return switch (value.getNodeType()) {
      case NUMBER -> "number";
      case STRING, BINARY -> "text";
      case BOOLEAN -> "boolean";
      case OBJECT, POJO -> "object";
      case ARRAY -> value.isEmpty() ? "[]" : kind(value.get(0)) + "[]";
      case NULL -> "null";
      case MISSING -> "empty";
    };
  }
}
