package org.shaftbench.casefile.internal.cad;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a line of a drawing is for, as its layer's name and its line type tell. */
enum LineRole {
  VISIBLE,
  HIDDEN,
  CENTRE,
  THREAD,
  HATCH,
  ANNOTATION;

  private static final Pattern OUTLINE_LAYER =
      words("outline|contour|kontur|visible|sichtbar|profil");
  private static final Pattern CENTRE_LAYER =
      words("cent(er|re)|axis|axes?\\b|achse|mittel|cl\\b|am 7\\b|symmetr");
  private static final Pattern CENTRE_TYPE =
      words("cent(er|re)|dash ?dot|mitte|strichpunkt|chain|acad iso(04|08|10)");
  private static final Pattern DASHED = words("hidden|dash|verdeckt|unsichtbar|acad iso0[23]");
  private static final Pattern OTHER_TYPE = words("phantom|divide|acad iso(05|09|12)");
  private static final Pattern THREAD_LAYER = words("thread|gewinde");
  private static final Pattern HATCH_LAYER = words("hatch|schraff|hachur|am 8\\b");
  private static final Pattern NOTE_LAYER =
      words(
          "dim|bema|ma(ss|ß)(e|linie|\\b)|cot(e|a)|text|note|anno|title|frame|border|rahmen|schriftfeld|defpoints|construction|hilfs|before\\b|am (5|6|bor)\\b");

  /** One of these at the start of a word. */
  private static Pattern words(String choices) {
    return Pattern.compile("(?<!\\p{L})(" + choices + ")");
  }

  /** The role that a line type gives, whatever the layer. */
  static LineRole ofType(String lineType) {
    if (has(CENTRE_TYPE, lineType)) {
      return CENTRE;
    }
    return has(OTHER_TYPE, lineType) ? ANNOTATION : has(DASHED, lineType) ? HIDDEN : VISIBLE;
  }

  /** The role of a continuous line on a layer. */
  static LineRole ofLayer(String layer) {
    if (has(OUTLINE_LAYER, layer)) {
      return VISIBLE;
    }
    if (has(CENTRE_LAYER, layer)) {
      return CENTRE;
    }
    if (has(THREAD_LAYER, layer)) {
      return THREAD;
    }
    if (has(HATCH_LAYER, layer)) {
      return HATCH;
    }
    return has(NOTE_LAYER, layer) ? ANNOTATION : has(DASHED, layer) ? HIDDEN : VISIBLE;
  }

  private static boolean has(Pattern words, String name) {
    return words.matcher(name.toLowerCase(Locale.ROOT).replace('_', ' ')).find();
  }
}
