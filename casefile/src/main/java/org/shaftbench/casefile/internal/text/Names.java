package org.shaftbench.casefile.internal.text;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Keys and names, matched however they are capitalised or joined. */
public final class Names {
  /** The key that any object may have, for the user's own remarks. */
  public static final String NOTE = "note";

  private static final int LONGEST_QUOTE = 60;
  private static final int SHORTEST_PART = 3;

  /** In a shorter name, such as ka, one letter is the whole meaning. */
  private static final int SHORTEST_MISSPELT = 4;

  private static final int SHORTEST_TWICE_MISSPELT = 9;

  /** The unlikeness under which two names look related. */
  private static final double ALIKE = 0.55;

  /** What people write for a key that is spelt nothing like it. */
  private static final Map<String, String> OTHER_WORDS =
      Map.ofEntries(
          Map.entry("torque", "torsion"),
          Map.entry("torsion", "torque"),
          Map.entry("moment", "bending"),
          Map.entry("bendingmoment", "bending"),
          Map.entry("axialforce", "axial"),
          Map.entry("thrust", "axial"),
          Map.entry("d", "diameter smallDiameter"),
          Map.entry("D", "diameter largeDiameter"),
          Map.entry("filletradius", "fillet radius"),
          Map.entry("r", "radius fillet"),
          Map.entry("radius", "fillet"),
          Map.entry("sut", "ultimate"),
          Map.entry("tensile", "ultimate"),
          Map.entry("tensilestrength", "ultimate"),
          Map.entry("ultimatestrength", "ultimate"),
          Map.entry("uts", "ultimate"),
          Map.entry("rm", "ultimate"),
          Map.entry("sy", "yield"),
          Map.entry("yieldstrength", "yield"),
          Map.entry("modulus", "youngsModulus"),
          Map.entry("poissonratio", "poisson"),
          Map.entry("poissonsratio", "poisson"),
          Map.entry("borediameter", "bore"),
          Map.entry("safety", "requiredSafety"),
          Map.entry("position", "at"),
          Map.entry("surfacefinish", "finish"),
          Map.entry("forged", "as-forged"),
          Map.entry("e", "youngsModulus"),
          Map.entry("innerdiameter", "bore"),
          Map.entry("safetyfactor", "requiredSafety"),
          Map.entry("rpm", "speed"),
          Map.entry("name", "title"),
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
    // A sweep asks this of every absent key in every row, so neither is copied.
    for (int i = 0, j = 0; ; i++, j++) {
      i = nextLetter(one, i);
      j = nextLetter(other, j);
      if (i == one.length() || j == other.length()) {
        return i == one.length() && j == other.length();
      }
      if (Character.toLowerCase(one.charAt(i)) != Character.toLowerCase(other.charAt(j))) {
        return false;
      }
    }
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
    for (String name : known) {
      if (same(word, name)) {
        return name;
      }
    }
    return null;
  }

  /**
   * A question, with a space after it, that offers the known name which means what the word does: a
   * synonym, or the one that it misspells or cuts short. A name that only looks alike is not
   * offered, because the user's value would be read as something else.
   */
  public static String suggestion(String word, Collection<String> known) {
    String folded = fold(shortened(word));
    for (String meant :
        OTHER_WORDS.getOrDefault(word.equals("D") ? word : folded, "").split(" ", -1)) {
      if (known.contains(meant) || meant.equals(NOTE)) {
        return "Did you mean \"" + meant + "\"? ";
      }
    }
    List<String> meant = known.stream().filter(name -> misspells(folded, fold(name))).toList();
    if (meant.isEmpty()) {
      meant = known.stream().filter(name -> abbreviates(folded, name)).toList();
    }
    return meant.size() == 1 ? "Did you mean \"" + meant.get(0) + "\"? " : "";
  }

  /** Whether the word looks like one of the known names, whatever it means. */
  public static boolean resembles(String word, Collection<String> known) {
    String folded = fold(shortened(word));
    return known.stream().anyMatch(name -> unlikeness(folded, fold(name)) < ALIKE);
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
    if (c > ' ' && c <= '~') {
      return c == '-' || c == '_';
    }
    return Character.isSpaceChar(c) || Character.isWhitespace(c);
  }

  private static int nextLetter(String name, int from) {
    int at = from;
    while (at < name.length() && joins(name.charAt(at))) {
      at++;
    }
    return at;
  }

  /**
   * One slip, or two inside a long name. Another first letter (weight, height) or an added axis or
   * number (bendingY, radius2) makes another word.
   */
  private static boolean misspells(String word, String name) {
    if (name.length() < SHORTEST_MISSPELT
        || word.length() < SHORTEST_PART
        || word.charAt(0) != name.charAt(0)
        || (word.startsWith(name) && word.substring(name.length()).matches("[xyz\\d]+"))) {
      return false;
    }
    boolean inside =
        name.length() >= SHORTEST_TWICE_MISSPELT
            && word.startsWith(name.substring(0, 3))
            && word.endsWith(name.substring(name.length() - 2));
    return edits(word, name) <= (inside ? 2 : 1);
  }

  /** Cut short inside its last word: diam is diameter, but pitch is not pitchDiameter. */
  private static boolean abbreviates(String word, String name) {
    int cut = name.length() - (fold(name).length() - word.length());
    return word.length() >= SHORTEST_PART
        && fold(name).startsWith(word)
        && name.substring(cut - 1).matches("[A-Za-z][a-z]+");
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
