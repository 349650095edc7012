package org.shaftbench.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The list {@code promises.txt}, whose head explains its lines. */
final class Promises {
  private static final Map<Pattern, List<String>> PLACEHOLDERS =
      Map.of(
          Pattern.compile("(?<![a-z0-9])LOAD"), List.of("axial", "bending", "torsion"),
          Pattern.compile("(?<=[a-z0-9])LOAD"), List.of("Axial", "Bending", "Torsion"),
          Pattern.compile("FIT"), List.of("norton", "pilkey", "roark", "tipton", "din743"));

  /** A JSON field, a CSV column or a flag, with the types that it may have. */
  record Field(String shape, String name, boolean optional, List<String> types) {
    @Override
    public String toString() {
      return shape + ": " + name;
    }
  }

  /** A part of the manual, the fields that it names, and the other words in its tables. */
  record Part(String page, String heading, List<Field> fields, Set<String> otherWords) {}

  /** A run's arguments or a file's name, and the shape of what it holds. */
  record Sample(String shape, boolean file, List<String> words) {}

  private final List<Part> parts = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final Map<String, List<Field>> own = new HashMap<>();
  private final Map<String, List<String>> included = new HashMap<>();

  private Promises() {}

  static Promises read() throws IOException {
    Promises promises = new Promises();
    try (InputStream list = Promises.class.getResourceAsStream("promises.txt")) {
      new String(Objects.requireNonNull(list).readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .forEach(line -> promises.add(List.of(line.strip().split(" +"))));
    }
    return promises;
  }

  /** The names for which one with a placeholder stands. */
  static Stream<String> expanded(String name) {
    for (Map.Entry<Pattern, List<String>> placeholder : PLACEHOLDERS.entrySet()) {
      Matcher found = placeholder.getKey().matcher(name);
      if (found.find()) {
        return placeholder.getValue().stream().flatMap(word -> expanded(found.replaceAll(word)));
      }
    }
    return Stream.of(name);
  }

  List<Part> parts() {
    return parts;
  }

  List<Sample> samples() {
    return samples;
  }

  List<Field> fields() {
    return parts.stream().flatMap(part -> part.fields().stream()).toList();
  }

  /** The fields of a shape by name, with those of the shapes that it includes; none if unknown. */
  Map<String, Field> fields(String shape) {
    Map<String, Field> fields = new LinkedHashMap<>();
    included.getOrDefault(shape, List.of()).forEach(other -> fields.putAll(fields(other)));
    own.getOrDefault(shape, List.of()).forEach(field -> fields.put(field.name(), field));
    return fields;
  }

  private void add(List<String> words) {
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    List<String> tail = rest.subList(1, rest.size());
    switch (first) {
      case "@" ->
          parts.add(
              new Part(
                  rest.get(0), String.join(" ", tail), new ArrayList<>(), new LinkedHashSet<>()));
      case "also" -> lastPart().otherWords().addAll(rest);
      case "$", "<" -> samples.add(new Sample(rest.get(0), first.equals("<"), tail));
      default -> declare(first.replaceFirst(":$", ""), rest);
    }
  }

  private void declare(String shape, List<String> words) {
    if (words.stream().allMatch(word -> word.startsWith("+"))) {
      List<String> others = included.computeIfAbsent(shape, unused -> new ArrayList<>());
      words.forEach(word -> others.add(word.substring(1)));
      return;
    }
    int sign = words.size() - 2;
    if (sign < 1 || !words.get(sign).equals("=")) {
      throw new IllegalArgumentException(
          "In promises.txt, write SHAPE: NAME... = TYPE, not " + shape + ": " + words);
    }
    List<String> types = List.of(words.get(sign + 1).split("\\|"));
    for (String name : words.subList(0, sign).stream().flatMap(Promises::expanded).toList()) {
      Field field = new Field(shape, name.replace("?", ""), name.endsWith("?"), types);
      own.computeIfAbsent(shape, unused -> new ArrayList<>()).add(field);
      lastPart().fields().add(field);
    }
  }

  private Part lastPart() {
    return parts.get(parts.size() - 1);
  }
}
