package org.shaftbench.analytic.internal.material;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.material.Steel;

/** Finds steels in the catalogues by their names, however people type them. */
public final class Steels {
  private static final int SUGGESTIONS = 6;

  private Steels() {}

  /** Every steel of the three catalogues. */
  public static List<Steel> all() {
    return SteelTables.ALL;
  }

  /** The steels that the query names, or whose name or condition holds each of its words. */
  public static List<Steel> search(String query, List<Steel> among) {
    SteelName name = new SteelName(query);
    List<String> words = new ArrayList<>();
    for (String word : query.toLowerCase(Locale.ROOT).split("\\s+", -1)) {
      words.add(word.equals("aisi") || word.equals("sae") ? "" : word);
    }
    return among.stream().filter(steel -> name.fits(steel) || mentions(steel, words)).toList();
  }

  /**
   * The steel of this name, the user's own coming first; none if the name is unknown. Refuses a
   * name that leaves the heat treatment open.
   */
  public static Optional<Steel> find(String typed, List<Steel> own) {
    SteelName name = new SteelName(typed);
    for (Steel steel : own) {
      if (steel.name().equalsIgnoreCase(typed.strip())) {
        return Optional.of(steel);
      }
    }
    for (Steel steel : own) {
      if (!name.letters().isEmpty()
          && new SteelName(steel.name()).letters().equals(name.letters())) {
        return Optional.of(steel);
      }
    }
    for (Steel steel : all()) {
      if (steel.name().equals(typed)) {
        return Optional.of(steel);
      }
    }
    List<Steel> fitting = all().stream().filter(name::fits).toList();
    for (Steel steel : fitting) {
      // S355N is a steel of its own, besides being S355 as it is delivered.
      if (new SteelName(steel.name()).letters().equals(name.letters())) {
        return Optional.of(steel);
      }
    }
    if (fitting.size() > 1 || (!fitting.isEmpty() && name.leavesTreatmentOpen())) {
      throw new BadInput(
          "",
          "\"{}\" leaves the heat treatment open, and the strength depends on it. Name one of: {};"
              + " or give ultimate and yield.",
          typed,
          names(fitting));
    }
    return fitting.stream().findFirst();
  }

  /** The steel of this name; refuses an unknown name with the nearest known ones. */
  public static Steel named(String typed, List<Steel> own) {
    return find(typed, own).orElseThrow(() -> unknown(typed, own));
  }

  private static BadInput unknown(String typed, List<Steel> own) {
    List<Steel> known = new ArrayList<>(own);
    known.addAll(all());
    String grade = new SteelName(typed).grade();
    Comparator<Steel> byLikeness = Comparator.comparingInt(steel -> likeness(grade, steel));
    int best = likeness(grade, known.stream().max(byLikeness).orElseThrow());
    List<Steel> nearest =
        known.stream().filter(s -> likeness(grade, s) == best).limit(SUGGESTIONS).toList();
    return new BadInput(
        "",
        "\"{}\" is in no catalogue.{} The materials command lists the steels; or give ultimate and"
            + " yield.",
        typed,
        best < 2
            ? ""
            : " Nearest: "
                + names(nearest)
                + "; but another steel or heat treatment has other strengths.");
  }

  /** How many pairs of neighbouring letters, counting both ends, two names share. */
  private static int likeness(String grade, Steel steel) {
    String listed = "^" + new SteelName(steel.name()).grade() + "$";
    String typed = "^" + grade + "$";
    int shared = 0;
    for (int i = 0; i + 2 <= listed.length(); i++) {
      shared += typed.contains(listed.substring(i, i + 2)) ? 1 : 0;
    }
    return shared;
  }

  private static boolean mentions(Steel steel, List<String> words) {
    String text =
        String.join(" ", steel.name(), steel.condition(), steel.catalogue().key())
            .toLowerCase(Locale.ROOT)
            .replace("rolled-drawn", "");
    return words.stream()
        .allMatch(word -> text.contains(word) || word.equals(steel.catalogue().key()));
  }

  private static String names(List<Steel> steels) {
    return steels.stream().map(s -> "\"" + s.name() + "\"").collect(Collectors.joining(", "));
  }
}
