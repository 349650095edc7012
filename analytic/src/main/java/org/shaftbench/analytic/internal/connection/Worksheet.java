package org.shaftbench.analytic.internal.connection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.model.internal.Message;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Step;

/** The lines of a small calculation, with its warnings. */
public final class Worksheet {
  private final String title;
  private final String source;
  private final Notes notes;
  private final List<Step> steps = new ArrayList<>();
  private final Map<String, String> labels = new LinkedHashMap<>();

  Worksheet(String title, String source, Notes notes) {
    this.title = title;
    this.source = source;
    this.notes = notes;
  }

  /** What is calculated. */
  public String title() {
    return title;
  }

  /** Where the rules come from. */
  public String source() {
    return source;
  }

  /** The values, given ones first. */
  public List<Step> steps() {
    return List.copyOf(steps);
  }

  /** The results that are names, such as a screw's size, by their keys. */
  public Map<String, String> labels() {
    return Collections.unmodifiableMap(labels);
  }

  /** The warnings and defaults. */
  public Notes notes() {
    return notes;
  }

  /** The result of the step with this key. */
  public double value(String key) {
    return steps.stream()
        .filter(s -> s.key().equals(key))
        .findFirst()
        .orElseThrow()
        .result()
        .value();
  }

  /** Adds a value that the user gave, refusing one that is not positive. */
  double given(String key, String name, String symbol, Quantity value) {
    Require.positive(key, value);
    return add(key, name, symbol, "", value);
  }

  double add(String key, String name, String symbol, String formula, Quantity result) {
    steps.add(new Step(key, name, symbol, formula, Message.of(""), result, source));
    return result.value();
  }

  void label(String key, String text) {
    labels.put(key, text);
  }
}
