package org.shaftbench.model.internal.drawing;

import java.util.LinkedHashMap;
import java.util.Map;
import org.shaftbench.model.internal.notch.Notch;

/** The lengths of any notch, by the keys that a case file has for them. */
public final class NotchLengths {
  private NotchLengths() {}

  /** Whether the key is that of a corner's radius, or of an ellipse's half-axis. */
  public static boolean isRadius(String key) {
    return key.endsWith("radius") || key.contains("radii[") || key.contains("ellipse.");
  }

  /** Whether the key is that of a diameter of the outer surface, or of a bolt circle. */
  public static boolean isOuterDiameter(String key) {
    return (key.endsWith("diameter") && !key.startsWith("borePoints"))
        || key.equals("flange.boltCircle")
        || key.equals("hub.outerDiameter")
        || key.equals("rootDiameter")
        || key.equals("smallDiameter")
        || key.equals("largeDiameter");
  }

  /** Every length of the notch by its key. */
  public static Map<String, Double> of(Notch notch) {
    Map<String, Double> lengths = new LinkedHashMap<>();
    notch.withLengths(
        (key, length) -> {
          lengths.put(key, length);
          return length;
        });
    return lengths;
  }
}
