package org.shaftbench.casefile.internal.key;

import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.Keyed;

/** The values of a notch's {@code type}. */
public enum NotchType implements Keyed {
  SHOULDER("shoulder", "Shoulder"),
  GROOVE("groove", "Groove"),
  UNDERCUT("undercut", "Undercut"),
  PROFILE("profile", "Free profile"),
  KEYSEAT("keyseat", "Keyseat"),
  CROSS_HOLE("crossHole", "Cross hole"),
  PRESS_FIT("pressFit", "Press fit"),
  SPLINE("spline", "Spline"),
  PLAIN("plain", "Plain section");

  private final String key;
  private final String label;

  NotchType(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** The key that names a type, where only these may stand. */
  public static Key<NotchType> among(NotchType... types) {
    String[] labels = new String[types.length];
    for (int i = 0; i < types.length; i++) {
      labels[i] = types[i].label;
    }
    return Word.choice(types).key("type", "Type").shownAs(labels);
  }

  /** The keys of each type that has some. */
  static Map<NotchType, KeyGroup> groups(Function<NotchType, @Nullable KeyGroup> keys) {
    Map<NotchType, KeyGroup> groups = new TreeMap<>();
    for (NotchType type : values()) {
      groups.computeIfAbsent(type, keys);
    }
    return Collections.unmodifiableMap(groups);
  }

  @Override
  public String key() {
    return key;
  }

  /** Every key of a notch of this type. */
  public KeyGroup keys() {
    return Objects.requireNonNull(NotchKeys.GROUPS.get(this));
  }

  /** Whether it has a small and a large diameter. */
  public boolean stepped() {
    return keys().has(NotchKeys.SMALL);
  }
}
