package org.shaftbench.model.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.shaftbench.model.Warning;

/** Collects the warnings and assumed defaults of one job, each once, for its result to carry. */
public final class Notes {
  private final UnitSystem units;
  private final Set<Warning> warnings = new LinkedHashSet<>();
  private final Set<Assumption> assumed = new LinkedHashSet<>();

  /** Warnings will give their values in these units. */
  public Notes(UnitSystem units) {
    this.units = units;
  }

  /** Adds a warning; the template and its values are a {@link Message}. */
  public void warn(String code, String template, Object... values) {
    warnings.add(new Warning(code, Message.of(template, values).in(units)));
  }

  /** Records that a default was used, and returns it. */
  public <T> T assume(String key, T value) {
    assumed.add(new Assumption(key, value));
    return value;
  }

  /** Adds the notes of an earlier step. */
  public void addAll(List<Warning> moreWarnings, List<Assumption> moreAssumed) {
    warnings.addAll(moreWarnings);
    assumed.addAll(moreAssumed);
  }

  /** The units of the messages. */
  public UnitSystem units() {
    return units;
  }

  /** The warnings so far: those of range, then the others, each in order. */
  public List<Warning> warnings() {
    return Caveats.rangesFirst(warnings);
  }

  /** The defaults so far, in order. */
  public List<Assumption> assumed() {
    return List.copyOf(assumed);
  }
}
