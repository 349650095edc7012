package org.shaftbench.design.internal.shaft;

import java.util.Comparator;
import java.util.List;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.shaft.Labels;

/** Finds the notch of a shaft that the user names. */
final class NotchNames {
  /** After a segment's place, it names the step in its bore. */
  private static final String IN_BORE = ".boreFillet";

  private static final int LISTED = 30;

  private NotchNames() {}

  /** The one with this label, or at this place; a segment's outer step comes before its bore's. */
  static ShaftNotch find(String name, List<ShaftNotch> sites, Labels labels, UnitSystem units) {
    List<ShaftNotch> notches =
        sites.stream()
            .filter(site -> site.window() != null || site.place().key().startsWith("features"))
            .map(site -> site.labelled(labels))
            .toList();
    String place = labels.notch(name).orElse(name.strip().replaceFirst("(?i)^shaft\\.", ""));
    for (String wanted : List.of(place, place + IN_BORE)) {
      for (ShaftNotch notch : notches) {
        if (path(notch).equalsIgnoreCase(wanted)) {
          return notch;
        }
      }
    }
    List<String> known =
        notches.stream()
            .sorted(Comparator.comparingDouble(notch -> notch.place().at()))
            .limit(LISTED)
            .map(notch -> path(notch) + ", the " + notch.place().describe(units))
            .toList();
    throw new BadInput(
        "--notch",
        "is \"{}\", {}. {}",
        name,
        labels.notch(name).isPresent()
            ? "a segment with no notch at its right end"
            : "which is no notch of this shaft",
        known.isEmpty()
            ? "It has none."
            : "Give the label or the place of one of these: "
                + String.join("; ", known)
                + (notches.size() > LISTED ? "; and more." : "."));
  }

  /** The one that a result's place stands for; a segment's weakest plain section has no x yet. */
  static ShaftNotch at(NotchResult.Place place, List<ShaftNotch> sites) {
    return sites.stream()
        .filter(site -> site.place().sameAs(place))
        .filter(site -> site.safeguard() || site.place().at() == place.at())
        .min(Comparator.comparing(ShaftNotch::safeguard))
        .orElseThrow();
  }

  private static String path(ShaftNotch notch) {
    String key = notch.place().key();
    return notch.place().name().equals(ShaftNotches.BORE_STEP) && !key.endsWith(IN_BORE)
        ? key + IN_BORE
        : key;
  }
}
