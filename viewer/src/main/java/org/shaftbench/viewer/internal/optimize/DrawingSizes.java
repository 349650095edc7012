package org.shaftbench.viewer.internal.optimize;

import static org.shaftbench.model.internal.Dimension.LENGTH;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.design.internal.size.PreferredSizes;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.drawing.DrawingTolerance;
import org.shaftbench.model.internal.drawing.NotchLengths;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Notch;

/** Rounds lengths, in mm, to figures that a drawing in these units would give. */
record DrawingSizes(UnitSystem units) {
  /** Relative: a length that is so near to a round one is that one. */
  private static final double NOISE = 1e-9;

  private static final int DIAMETER_DIGITS = 3;
  private static final int RADIUS_DIGITS = 2;
  private static final Pattern FIT = Pattern.compile(".*[\\d\\s]([a-zA-Z]{1,2}\\d\\d?)");

  /**
   * The ways to round a fillet, to be tried in turn: up, which is the safe way; down, where it
   * would not fit; and then with more digits.
   */
  static final List<Rounding> ROUNDINGS =
      Stream.of(0, 1, 3)
          .flatMap(
              more ->
                  Stream.of(RoundingMode.CEILING, RoundingMode.FLOOR)
                      .map(mode -> new Rounding(more, mode)))
          .toList();

  /** How many digits more than usual are kept, and which way radii go. */
  record Rounding(int more, RoundingMode radii) {}

  double preferred(double diameter) {
    return PreferredSizes.next(diameter, units);
  }

  /** The next diameter of three digits. */
  double up(double diameter) {
    return digits(diameter, DIAMETER_DIGITS, RoundingMode.CEILING);
  }

  double radius(double length, Rounding how) {
    return digits(length, RADIUS_DIGITS + how.more, how.radii);
  }

  /** The notch with those lengths rounded that differ from the old one's, but for its diameter. */
  Notch rounded(Notch notch, Notch old, Rounding how) {
    Map<String, Double> before = NotchLengths.of(old);
    double own = notch.drawnDiameter();
    return notch.withLengths(
        (key, length) -> {
          if (length == 0 || isSame(length, own) || isSame(length, before.getOrDefault(key, 0.0))) {
            return length;
          }
          if (key.startsWith("fillet") || NotchLengths.isRadius(key)) {
            return radius(length, how);
          }
          if (NotchLengths.isOuterDiameter(key)) {
            // A shallow step keeps two digits of its own height.
            int finer = Math.max(0, decade(length) - decade(Math.abs(length - own)) - 1);
            return digits(length, DIAMETER_DIGITS + finer + how.more, RoundingMode.HALF_UP);
          }
          boolean weakens = key.matches("bore|depth|holeDiameter");
          int digits =
              key.matches("depth|faceDepth|width|hub.chamfer") ? RADIUS_DIGITS : DIAMETER_DIGITS;
          return digits(
              length, digits + how.more, weakens ? RoundingMode.FLOOR : RoundingMode.HALF_UP);
        });
  }

  /** A length as a bare number of the case. */
  Node bare(double length) {
    return Node.of(units.fromInternal(length, LENGTH));
  }

  /** The edited case with the fits and tolerances that its rewritten lengths had before. */
  Document withTolerances(Document edited, Document before, Case old) {
    String prefix = (old.shaft() == null ? CaseKeys.NOTCH : CaseKeys.SHAFT) + ".";
    Document next = edited;
    for (DrawingTolerance tolerance : old.tolerances()) {
      String path = prefix + tolerance.key();
      if (next.get(path) instanceof Node.Numeral length && !length.equals(before.get(path))) {
        Matcher fit = FIT.matcher(before.get(path) instanceof Node.Text text ? text.text() : "");
        String band = deviation(tolerance.upper()) + "/" + deviation(tolerance.lower());
        next =
            next.with(
                path, Node.of(length.display() + " " + (fit.matches() ? fit.group(1) : band)));
      }
    }
    if (CaseReader.read(next).tolerances().size() < old.tolerances().size()) {
      throw new BadInput("", "A tolerance could not be carried over to the new sizes.");
    }
    return next;
  }

  static boolean isSame(double one, double other) {
    return Math.abs(one - other) <= NOISE * Math.abs(one);
  }

  private String deviation(double length) {
    return (length < 0 ? "-" : "+")
        + Numbers.significant(Math.abs(units.fromInternal(length, LENGTH)), 10);
  }

  private int decade(double length) {
    return (int) Math.floor(Math.log10(units.fromInternal(length, LENGTH) * (1 + NOISE)));
  }

  private double digits(double length, int count, RoundingMode mode) {
    BigDecimal shown = new BigDecimal(units.fromInternal(length, LENGTH), new MathContext(10));
    return units.toInternal(shown.round(new MathContext(count, mode)).doubleValue(), LENGTH);
  }
}
