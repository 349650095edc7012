package org.shaftbench.casefile.internal.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keys and names, matched however they are capitalised or joined. */
public final class Names {
  /** The key that any object may have, for the user's own remarks. */
  public static final String NOTE = "note";

  private static final int LONGEST_QUOTE = 60;
  private static final int SHORTEST_PART = 3;

  /** What people write for a key that is spelt nothing like it. */
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("torque", "torsion"),
          Map.entry("torsion", "torque"),
          Map.entry("moment", "bending"),
          Map.entry("force", "axial"),
          Map.entry("d", "diameter smallDiameter"),
          Map.entry("r", "radius fillet"),
          Map.entry("radius", "fillet"),
          Map.entry("sut", "ultimate"),
          Map.entry("tensile", "ultimate"),
          Map.entry("sy", "yield"),
          Map.entry("e", "youngsModulus"),
          Map.entry("innerdiameter", "bore"),
          Map.entry("safetyfactor", "requiredSafety"),
          Map.entry("rpm", "speed"),
          Map.entry("name", "title"),
          Map.entry("time", "hours"),
          Map.entry("duration", "hours"),
          Map.entry("remark", "note"),
          Map.entry("remarks", "note"),
          Map.entry("notes", "note"),
          Map.entry("comment", "note"),
          Map.entry("description", "note"));

  private Names() {}

  /** In lower case and without spaces, hyphens or underscores. */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder(name.length());
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (!joins(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Whether two spellings are one name. */
  public static boolean same(String one, String other) {
    // A sweep asks this of every absent key in every row, and the first letters mostly settle it.
    if (!one.isEmpty() && !other.isEmpty() && differ(one.charAt(0), other.charAt(0))) {
      return false;
    }
    return one.equals(other) || fold(one).equals(fold(other));
  }

  /** A constant as a case file spells it: {@code HOT_ROLLED} is {@code hot-rolled}. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The known name that the word is, in any spelling. */
  public static @Nullable String find(String word, Collection<String> known) {
    if (known.contains(word)) {
      return word;
    }
    String folded = fold(word);
    for (String name : known) {
      if (fold(name).equals(folded)) {
        return name;
      }
    }
    return null;
  }

  /**
   * A question that offers the nearest known name, with a space after it; empty if none is near.
   */
  public static String suggestion(String word, Collection<String> known) {
    String folded = fold(shortened(word));
    for (String meant : OTHER_WORDS.getOrDefault(folded, "").split(" ", -1)) {
      if (known.contains(meant) || meant.equals(NOTE)) {
        return "Did you mean \"" + meant + "\"? ";
      }
    }
    String nearest = null;
    double least = 0.55;
    for (String name : known) {
      double unlikeness = unlikeness(folded, fold(name));
      if (unlikeness < least) {
        least = unlikeness;
        nearest = name;
      }
    }
    return nearest == null ? "" : "Did you mean \"" + nearest + "\"? ";
  }

  /** The user's text for a message: in quotes, on one line, and cut short if it is long. */
  public static String quoted(String text) {
    return '"' + shortened(text) + '"';
  }

  public static String shortened(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return text.length() > LONGEST_QUOTE ? shown + "..." : shown.toString();
  }

  private static boolean joins(char c) {
    return c == '-' || c == '_' || Character.isSpaceChar(c) || Character.isWhitespace(c);
  }

  private static boolean differ(char one, char other) {
    return Character.toLowerCase(one) != Character.toLowerCase(other)
        && !joins(one)
        && !joins(other);
  }

  /** From 0 to 1: the share of letters to change, halved if one name is part of the other. */
  private static double unlikeness(String one, String other) {
    double share = edits(one, other) / (double) Math.max(one.length(), other.length());
    boolean part =
        Math.min(one.length(), other.length()) >= SHORTEST_PART
            && (one.contains(other) || other.contains(one));
    return part ? share / 2 : share;
  }

  /** The edit distance, with a swap of two neighbours as one edit. */
  private static int edits(String one, String other) {
    int[][] cost = new int[one.length() + 1][other.length() + 1];
    for (int i = 0; i <= one.length(); i++) {
      for (int j = 0; j <= other.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && one.charAt(i - 1) == other.charAt(j - 2)
            && one.charAt(i - 2) == other.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[one.length()][other.length()];
  }
}
