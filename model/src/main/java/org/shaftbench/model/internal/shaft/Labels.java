package org.shaftbench.model.internal.shaft;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The user's names for a shaft's segments, bearings, gears and features. Letter case does not tell
 * two names apart.
 *
 * @param byPlace each under its part's path in the shaft, such as {@code segments[2]}
 */
public record Labels(Map<String, String> byPlace) {
  /** Of a shaft whose parts have no names. */
  public static final Labels NONE = new Labels(Map.of());

  /** Copies the map, and keeps its order. */
  public Labels {
    byPlace = Collections.unmodifiableMap(new LinkedHashMap<>(byPlace));
  }

  /** The label of the part at a path; empty if it has none. */
  public String of(String place) {
    return byPlace.getOrDefault(place, "");
  }

  /** That of an entry of a list, such as {@code bearings}. */
  public String of(String list, int index) {
    return of(list + "[" + index + "]");
  }

  /** The path of the feature with this label, else of the segment, which stands for its step. */
  public Optional<String> notch(String label) {
    return Stream.of("features[", "segments[")
        .flatMap(list -> byPlace.keySet().stream().filter(place -> place.startsWith(list)))
        .filter(place -> of(place).equalsIgnoreCase(label.strip()))
        .findFirst();
  }

  /** What a part is, with its label if it has one: shoulder “drive side”. */
  public static String named(String kind, String label) {
    return label.isEmpty() ? kind : kind + " “" + label + "”";
  }
}
