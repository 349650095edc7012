package org.shaftbench.casefile.internal.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.io.FileLimits;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.text.Units;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;

/**
 * A column of a record, as its heading describes it.
 *
 * @param index from 0
 * @param name the heading without its unit
 * @param unit empty if none is stated
 */
public record RecordColumn(int index, String heading, String name, String unit) {
  private static final Pattern BRACKETED =
      Pattern.compile("(?s)(.+?)[(\\[{]([^(\\[{]*)[)\\]}]\\s*");
  private static final Pattern LATERAL =
      Pattern.compile("(?i)[-_m]?LSS(?:Tip|Gag|hft)[MF][yz]([as])");
  private static final Map<String, Double> SECONDS = seconds();

  /**
   * Reads {@code torque}, {@code torque [kN·m]}, {@code torque / kNm}, {@code torque_kNm} and the
   * like.
   */
  static RecordColumn of(int index, String cell) {
    String heading = index == 0 ? cell.replaceFirst("^[#%]+ *", "") : cell;
    if (heading.length() > FileLimits.QUANTITY_LENGTH
        || heading.chars().noneMatch(Character::isLetter)) {
      return new RecordColumn(index, heading, heading, "");
    }
    Matcher bracketed = BRACKETED.matcher(heading);
    if (bracketed.matches()) {
      return new RecordColumn(index, heading, bare(bracketed.group(1)), "").in(bracketed.group(2));
    }
    for (int cut = 1; cut < heading.length() - 1; cut++) {
      if (" _/,-\n\r".indexOf(heading.charAt(cut)) >= 0) {
        String unit = heading.substring(cut).replaceFirst("^[\\s_/,-]+(?:in +(?!lb|kip))?", "");
        if (isUnit(unit)) {
          return new RecordColumn(index, heading, bare(heading.substring(0, cut)), unit);
        }
      }
    }
    return new RecordColumn(index, heading, bare(heading), "");
  }

  /** The same with a unit, which may stand in brackets. */
  RecordColumn in(String written) {
    String stated = written.replaceAll("[()\\[\\]]", "").strip();
    return List.of("", "-", "–", "1").contains(stated)
        ? this
        : new RecordColumn(index, heading, name, stated);
  }

  /** Whether it has this name, with or without its unit. */
  public boolean isNamed(String wanted) {
    return Names.same(name, wanted) || Names.same(heading, wanted);
  }

  /** Whether it is one of OpenFAST's channels, where a leading -, _ or m turns the sign. */
  boolean isChannel(String channel) {
    return name.equalsIgnoreCase(channel) || isNegated(channel);
  }

  /**
   * -1 where the channel's sign is the other way round: OpenFAST's thrust acts downwind, and so
   * compresses the shaft of an upwind rotor.
   */
  public double sign(Channel channel) {
    for (String known : channel.openFast()) {
      if (isChannel(known)) {
        return isNegated(known) == (channel == Channel.AXIAL) ? 1 : -1;
      }
    }
    return LATERAL.matcher(name).matches() && !name.regionMatches(true, 0, "L", 0, 1) ? -1 : 1;
  }

  /** Whether OpenFAST's name says that it turns with the shaft; absent for any other name. */
  public Optional<Boolean> turns() {
    Matcher lateral = LATERAL.matcher(name);
    return lateral.matches()
        ? Optional.of(lateral.group(1).equalsIgnoreCase("a"))
        : Optional.empty();
  }

  /** The size of its unit, in seconds. */
  double inSeconds() {
    Double size = unit.isEmpty() ? Double.valueOf(1) : SECONDS.get(Names.fold(unit));
    if (size == null) {
      throw new BadInput(
          "", "has the unknown unit {}. Use s, ms, min, h or d.", Names.quoted(unit));
    }
    return size;
  }

  /** The size of its unit, in the internal one. */
  double size(Dimension dimension, UnitSystem bare) {
    if (unit.equalsIgnoreCase("INVALID")) {
      throw new BadInput(
          "",
          "is marked INVALID: OpenFAST did not compute it, and wrote zeros. Take another channel.");
    }
    return unit.isEmpty() ? bare.toInternal(1, dimension) : Units.toInternal(1, unit, dimension);
  }

  private boolean isNegated(String channel) {
    return name.length() == channel.length() + 1
        && "-_mM".indexOf(name.charAt(0)) >= 0
        && name.substring(1).equalsIgnoreCase(channel);
  }

  private static String bare(String name) {
    return name.replaceFirst("[\\s:*./,]+$", "");
  }

  private static boolean isUnit(String text) {
    return SECONDS.containsKey(Names.fold(text))
        || Stream.of(Dimension.values()).anyMatch(dimension -> Units.measures(text, dimension));
  }

  private static Map<String, Double> seconds() {
    Map<String, Double> sizes = new HashMap<>();
    Map.of(
            "s sec secs second seconds",
            1.0,
            "ms msec millisecond milliseconds",
            1e-3,
            "us µs μs",
            1e-6,
            "min minute minutes",
            60.0,
            "h hr hrs hour hours",
            3600.0,
            "d day days",
            86_400.0)
        .forEach(
            (names, size) ->
                Stream.of(names.split(" ", -1)).forEach(name -> sizes.put(name, size)));
    return Map.copyOf(sizes);
  }
}
