package org.shaftbench.casefile.internal.key;

import java.util.ArrayList;
import java.util.List;
import org.shaftbench.model.internal.BadInput;

/** The values of a notch's {@code type}, each with the keys that describe it. */
public enum NotchType {
  SHOULDER("shoulder", "fillet", "faceAngle", "diameterRatio", "radiusRatio"),
  GROOVE("groove", "radius", "width", "ring", "diameterRatio", "radiusRatio"),
  UNDERCUT("undercut", "din509", "radius", "depth", "width", "faceDepth"),
  PROFILE("profile", "points"),
  KEYSEAT("keyseat", "radius", "length", "count", "form"),
  CROSS_HOLE("crossHole", "holeDiameter"),
  PRESS_FIT("pressFit"),
  SPLINE("spline", "form"),
  PLAIN("plain");

  private final String key;
  private final String own;

  NotchType(String key, String... own) {
    this.key = key;
    this.own = String.join(" ", own);
  }

  /** As a case file spells it. */
  public String key() {
    return key;
  }

  /** Every key of a notch of this type. */
  public List<String> keys() {
    List<String> keys = new ArrayList<>(List.of("type"));
    if (stepped()) {
      keys.addAll(List.of("smallDiameter", "largeDiameter"));
    } else if (this != PROFILE) {
      keys.add("diameter");
    }
    if (!own.isEmpty()) {
      keys.addAll(List.of(own.split(" ", -1)));
    }
    keys.add("bore");
    return keys;
  }

  /** Whether it has a small and a large diameter. */
  public boolean stepped() {
    return this == SHOULDER || this == GROOVE || this == UNDERCUT;
  }

  /** The type that the object names, among those allowed. */
  public static NotchType of(Value notch, List<NotchType> allowed) {
    Fields fields = notch.anyFields();
    if (!fields.has("type")) {
      throw new BadInput(
          "type",
          "is missing. Choose from: {}.",
          String.join(", ", allowed.stream().map(NotchType::key).toList()));
    }
    return fields.required("type", type -> type.choice(allowed, NotchType::key));
  }
}
