package org.shaftbench.analytic.internal.material;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shaftbench.model.internal.material.Steel;
import org.shaftbench.model.internal.material.Steel.Catalogue;

/** A steel's name as people type it, reduced to what tells steels apart. */
final class SteelName {
  /** Two tempering temperatures within this many °C are the same, as 1000 °F and 540 °C are. */
  private static final double SAME_TEMPER = 5;

  private static final Pattern FILLER =
      Pattern.compile("\\b(aisi|sae|din|en|steel|grade|at|and|oil|water|deg)(?![a-z])");
  private static final Pattern AISI =
      Pattern.compile(
          "(hr|cd|qt|normalized|annealed)?c?(\\d{4})(hr|cd|qt|normalized|annealed)?"
              + "(?:(\\d{3,4})([cf])?)?");

  /** What may follow a structural steel and changes nothing: a quality, or a usual delivery. */
  private static final String QUALITY = "((j[r02]|k2)(g\\d)?)?(n|ar)?|(j[r02]|k2)m";

  /** A band of hardenability, which leaves the listed strengths as they are. */
  private static final String HARDENABILITY = "(hh?)?";

  /** The state that the strengths are listed for; V is its older German mark. */
  private static final String TEMPERED = "(qt|v)?";

  private final String letters;

  SteelName(String typed) {
    letters =
        plain(
            FILLER
                .matcher(Normalizer.normalize(typed, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT))
                .replaceAll(""));
  }

  /** The name without case, spaces or punctuation, and with one spelling of each treatment. */
  String letters() {
    return letters;
  }

  /** Whether the name fits the steel; one that leaves the treatment open fits several. */
  boolean fits(Steel steel) {
    String listed = plain(steel.name().toLowerCase(Locale.ROOT));
    if (letters.equals(listed)) {
      return true;
    }
    if (steel.catalogue() == Catalogue.DIN743) {
      String name = family(letters);
      String grade = family(listed);
      return name.startsWith(grade) && name.substring(grade.length()).matches(suffixes(steel));
    }
    Matcher asked = AISI.matcher(letters);
    Matcher known = AISI.matcher(listed);
    return asked.matches() && known.matches() && sameTreatment(asked, known, steel);
  }

  /** Whether the name is an AISI grade with no treatment. */
  boolean leavesTreatmentOpen() {
    Matcher asked = AISI.matcher(letters);
    return asked.matches() && treatment(asked).isEmpty();
  }

  /** The AISI number, or else the whole name. */
  String grade() {
    Matcher asked = AISI.matcher(letters);
    return asked.matches() ? asked.group(2) : letters;
  }

  /** Without the marks of purity and sulphur: C45E, C45R and Ck45 are C45; 42CrMoS4 is 42CrMo4. */
  private static String family(String letters) {
    return letters
        .replaceFirst("^c[km]?(\\d\\d)[er]?", "c$1")
        .replaceFirst("(?<=cr|mo)s(?=\\d)", "");
  }

  /** What may follow the name. Another treatment, such as +N or +A, gives other strengths. */
  private static String suffixes(Steel steel) {
    return switch (Objects.requireNonNull(steel.group())) {
      case STRUCTURAL -> steel.name().matches(".*\\d") ? QUALITY : "";
      case QUENCHED_TEMPERED, NITRIDING -> HARDENABILITY + TEMPERED;
      case CASE_HARDENING, CASE_HARDENING_CRNIMO -> HARDENABILITY;
    };
  }

  private static boolean sameTreatment(Matcher asked, Matcher known, Steel steel) {
    if (!asked.group(2).equals(known.group(2))
        || !(treatment(asked).isEmpty() || treatment(asked).equals(treatment(known)))) {
      return false;
    }
    if (asked.group(4) == null) {
      return true;
    }
    String listed = steel.condition().replaceAll("\\D", "");
    double typed = Double.parseDouble(asked.group(4));
    double celsius = "f".equals(asked.group(5)) ? (typed - 32) / 1.8 : typed;
    return !listed.isEmpty() && Math.abs(celsius - Double.parseDouble(listed)) <= SAME_TEMPER;
  }

  private static String treatment(Matcher name) {
    if (name.group(3) != null) {
      return name.group(3);
    }
    return name.group(1) == null ? "" : name.group(1);
  }

  private static String plain(String lowerCase) {
    StringBuilder kept = new StringBuilder();
    lowerCase.codePoints().filter(Character::isLetterOrDigit).forEach(kept::appendCodePoint);
    return kept.toString()
        .replace("hotrolled", "hr")
        .replace("colddrawn", "cd")
        .replace("quenchedtempered", "qt")
        .replace("tempered", "qt")
        .replace("normalised", "normalized");
  }
}
