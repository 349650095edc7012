package org.shaftbench.casefile.internal.key;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.NumberText;
import org.shaftbench.casefile.internal.tree.KeyPath;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;

/**
 * A place in a case, with all that may stand there. It needs no valid case to read.
 *
 * @param path as the documentation spells it
 * @param forms empty if no case has the place
 */
public record KeyPlace(KeyPath path, List<ValueKind<?>> forms) {
  public static final KeyPlace ROOT = new KeyPlace(KeyPath.of(""), CaseKeys.GROUP.forms());

  /** The place of one plain value. Refuses a path that no case has, or that holds several. */
  public static KeyPlace of(KeyPath path) {
    KeyPlace place = ROOT;
    for (String step : path.steps()) {
      KeyPlace inner = place.inner(step);
      if (inner.forms.isEmpty() && Names.find(step, place.members().keySet()) == null) {
        String question = Names.suggestion(step, place.members().keySet());
        throw new BadInput(
                Names.shortened(step), "is an unknown key. {}{}", question, place.choices())
            .under(place.path.toString());
      }
      place = inner;
    }
    if (place.measure() == null && place.forms.stream().noneMatch(Word.class::isInstance)) {
      throw new BadInput(
          place.path.toString(), "holds several values: name one. {}", place.choices());
    }
    return place;
  }

  /** The place of a member or an entry. */
  public KeyPlace inner(String step) {
    Map<String, List<ValueKind<?>>> members = members();
    String key = Objects.requireNonNullElse(Names.find(step, members.keySet()), step);
    List<String> steps = new ArrayList<>(path.steps());
    steps.add(key);
    return new KeyPlace(
        new KeyPath(steps),
        NumberText.isDigits(step) ? entries() : members.getOrDefault(key, List.of()));
  }

  /** What its number measures; absent if it takes none. */
  public @Nullable Measure measure() {
    for (ValueKind<?> form : forms) {
      if (form instanceof Measure measure) {
        return measure;
      }
    }
    return null;
  }

  /** The dimension of its number; absent if that has none. */
  public @Nullable Dimension dimension() {
    Measure measure = measure();
    return measure == null || measure.dimension() == Dimension.NUMBER ? null : measure.dimension();
  }

  /** The keys that may stand here, each with its forms. */
  public Map<String, List<ValueKind<?>>> members() {
    Map<String, List<ValueKind<?>>> members = new LinkedHashMap<>();
    for (ValueKind<?> form : forms) {
      if (form instanceof KeyGroup group) {
        for (Key<?> key : group.keys()) {
          members.computeIfAbsent(key.name(), name -> new ArrayList<>()).addAll(key.kind().forms());
        }
        members.put(Names.NOTE, List.of());
      }
    }
    return members;
  }

  private List<ValueKind<?>> entries() {
    for (ValueKind<?> form : forms) {
      if (form instanceof ValueKind.ListOf<?> list) {
        return list.entry().forms();
      }
    }
    return List.of();
  }

  private String choices() {
    if (!entries().isEmpty()) {
      return "Give an entry of the list, such as [0].";
    }
    return members().isEmpty()
        ? "End the path before it."
        : "The keys here are: " + String.join(", ", members().keySet()) + ".";
  }
}
