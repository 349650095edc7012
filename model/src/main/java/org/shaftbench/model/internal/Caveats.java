package org.shaftbench.model.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.shaftbench.model.Warning;

/** What a warning's code means for the verdict, and how much weight it is given. */
public final class Caveats {
  /** Each says that the case leaves out something that its safety rests on, and names the key. */
  private static final Set<String> UNPROVEN =
      Set.of(
          "bore-step",
          "case-crack",
          "contact-unsettled",
          "corrosive-curve",
          "corrosive-life",
          "history-hours",
          "history-speed",
          "hub-slips",
          "hub-with-flange",
          "own-strengths",
          "spline-root");

  /** These are true of nearly every case of their kind. */
  private static final Set<String> NOTES =
      Set.of("contact-bounded", "keyseat-governs", "solid-available");

  /** So are these, but programs look for them among the warnings, where release 1 put them. */
  private static final Set<String> SHOWN_AS_NOTES =
      Set.of("no-slope-limit", "sized-under-present-loads", "strength-reduced");

  private Caveats() {}

  /** Those that a reader is shown as warnings. */
  public static List<Warning> warnings(List<Warning> all) {
    return all.stream().filter(warning -> !shownAsNote(warning)).toList();
  }

  /** Those that a reader is shown as notes. */
  public static List<Warning> notes(List<Warning> all) {
    return all.stream().filter(Caveats::shownAsNote).toList();
  }

  /** The warnings of JSON, CSV and the library. */
  public static List<Warning> dataWarnings(List<Warning> all) {
    return all.stream().filter(warning -> !NOTES.contains(warning.code())).toList();
  }

  /** The notes of JSON. */
  public static List<Warning> dataNotes(List<Warning> all) {
    return all.stream().filter(warning -> NOTES.contains(warning.code())).toList();
  }

  private static boolean shownAsNote(Warning warning) {
    return NOTES.contains(warning.code()) || SHOWN_AS_NOTES.contains(warning.code());
  }

  /** The same with those first that say that a rule is used outside its range. */
  static List<Warning> rangesFirst(Collection<Warning> all) {
    List<Warning> sorted = new ArrayList<>(all.size());
    int ranges = 0;
    for (Warning warning : all) {
      boolean range = warning.code().endsWith("-range") || warning.code().equals("thick-section");
      sorted.add(range ? ranges++ : sorted.size(), warning);
    }
    return List.copyOf(sorted);
  }

  /** Those of the warnings that leave a design not proven, whatever its figures. */
  public static List<Warning> unproven(List<Warning> warnings) {
    return warnings.stream().filter(warning -> UNPROVEN.contains(warning.code())).toList();
  }
}
