package org.shaftbench.analytic.internal.connection;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.model.internal.BadInput;

/** An ISO 286 fit: the zones of a hole and of a shaft at one size. */
public record Fit(Zone hole, Zone shaft) {
  private static final Map<String, String> PREFERRED =
      Map.of(
          "H11/c11", "loose running",
          "H9/d9", "free running",
          "H8/f7", "close running",
          "H7/g6", "sliding",
          "H7/h6", "locational clearance",
          "H7/k6", "locational transition",
          "H7/n6", "locational transition",
          "H7/p6", "locational interference",
          "H7/s6", "medium drive",
          "H7/u6", "force");

  /** The fit of a designation such as H7/g6. The hole comes first, in either letter case. */
  public static Fit of(double size, String designation) {
    Matcher zones =
        Pattern.compile("([A-Za-z]+\\d+)[-/ ]*([A-Za-z]+\\d+)").matcher(designation.strip());
    if (!zones.matches()) {
      throw new BadInput(
          "",
          "\"{}\" is no fit. Write the hole's zone and the shaft's, such as H7/g6.",
          designation);
    }
    boolean swapped =
        Character.isLowerCase(zones.group(1).charAt(0))
            && Character.isUpperCase(zones.group(2).charAt(0));
    return new Fit(
        Zone.of(size, zones.group(swapped ? 2 : 1).toUpperCase(Locale.ROOT)),
        Zone.of(size, zones.group(swapped ? 1 : 2).toLowerCase(Locale.ROOT)));
  }

  /** Such as H7/g6. */
  public String designation() {
    return hole.name() + "/" + shaft.name();
  }

  /** What a preferred fit is called. */
  public Optional<String> preferredName() {
    return Optional.ofNullable(PREFERRED.get(designation()));
  }

  /** The least clearance on the diameter; negative where it is an interference. */
  public double minClearance() {
    return hole.lower() - shaft.upper();
  }

  /** The greatest clearance; negative where it is an interference. */
  public double maxClearance() {
    return hole.upper() - shaft.lower();
  }

  /** {@code clearance}, {@code transition} or {@code interference}. */
  public String kind() {
    return minClearance() >= 0 ? "clearance" : maxClearance() <= 0 ? "interference" : "transition";
  }
}
