package org.shaftbench.analytic.internal.connection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.shaftbench.analytic.internal.Worksheet;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.Require;
import org.shaftbench.model.internal.Step;

/**
 * The calculation of a key, a pin, a setscrew, a ring or a press fit.
 *
 * @param source where the rules come from
 * @param labels the results that are names, such as a screw's size, by their keys
 */
public record Connection(String title, String source, Worksheet sheet, Map<String, String> labels) {
  Connection(String title, String source, Notes notes) {
    this(title, source, new Worksheet(notes), new LinkedHashMap<>());
  }

  /** The values, given ones first. */
  public List<Step> steps() {
    return sheet.steps();
  }

  /** The warnings and defaults. */
  public Notes notes() {
    return sheet.notes();
  }

  boolean has(String key) {
    return steps().stream().anyMatch(step -> step.key().equals(key));
  }

  /** The result of the step with this key. */
  public double value(String key) {
    return steps().stream()
        .filter(s -> s.key().equals(key))
        .findFirst()
        .orElseThrow()
        .result()
        .value();
  }

  /** Adds a value that the user gave, refusing one that is not positive. */
  void given(String key, String name, String symbol, Quantity value) {
    Require.positive(key, value);
    add(key, name, symbol, "", value);
  }

  double add(String key, String name, String symbol, String formula, Quantity result) {
    return sheet.step(key, name, symbol).formula(formula).result(result, source);
  }
}
