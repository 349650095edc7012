package org.shaftbench.viewer.internal.study;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.key.Value;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.report.internal.plot.Ticks;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.inputs.FormFields;

/**
 * A field that a study varies, and its values.
 *
 * @param suffix the unit or the tolerance after the field's number, which every value keeps
 */
record StudyAxis(String name, Field field, String unit, String suffix, List<Double> values) {
  /** A number, then a unit or a tolerance, but not the rest of a fraction, a range or a product. */
  private static final Pattern WRITTEN =
      Pattern.compile(
          "Ø?([-+]?\\d*\\.?\\d++(?:[eE][-+]?\\d+)?+)(?!.* to |.*\\[)"
              + "( ?(?:[a-df-z]|js)\\d\\d?| ?(?<unit>[\\p{L}°\"%][\\p{L}\\d*·/³]*)?(?: ?[-+±].*)?)");

  private static final int DIGITS = 6;

  /** The field as it stands, with round values about its present one, in so many steps at most. */
  static StudyAxis about(FormFields.Named named, Document tree, int steps) {
    Field field = named.field();
    String unit = field.unit(Trees.units(tree));
    Matcher written = WRITTEN.matcher(field.text(tree).strip());
    boolean plain = written.matches();
    double now = plain ? Double.parseDouble(written.group(1)) : bare(field, tree);
    String own = plain ? written.group("unit") : null;
    return new StudyAxis(
        named.name(),
        field,
        own == null ? unit : own,
        plain ? written.group(2) : "",
        field.slider() ? round(0.5 * now, 2.5 * now, steps) : round(0.8 * now, 1.2 * now, steps));
  }

  /** The same with evenly spaced values. */
  StudyAxis spanning(double from, double to, int count) {
    List<Double> spaced =
        IntStream.range(0, count)
            .mapToDouble(i -> (from * (count - 1 - i) + to * i) / (count - 1))
            .mapToObj(value -> Double.valueOf(text(value)))
            .distinct()
            .sorted()
            .toList();
    return new StudyAxis(name, field, unit, suffix, spaced);
  }

  /**
   * The field's value in a case, in the unit of the others; not a number if it is not so written.
   */
  double valueIn(Document tree) {
    Matcher written = WRITTEN.matcher(field.text(tree).strip());
    if (written.matches()) {
      return written.group(2).equals(suffix) ? Double.parseDouble(written.group(1)) : Double.NaN;
    }
    return suffix.isEmpty() ? bare(field, tree) : Double.NaN;
  }

  /** The tree as typing a value would leave it. */
  Document written(Document tree, int index) {
    return field.written(tree, text(values.get(index)) + suffix);
  }

  /** What the values leave out of the field's own text, such as a load's range; else empty. */
  String replaces(Document tree) {
    String text = field.text(tree).strip();
    return text.isEmpty() || WRITTEN.matcher(text).matches()
        ? ""
        : "One plain number takes the place of “" + text + "”.";
  }

  /** Its name with its unit, for an axis or a column. */
  String head() {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }

  /** A value with its unit. */
  String value(int index) {
    return (text(values.get(index)) + " " + unit).strip();
  }

  static String text(double value) {
    return Numbers.significant(value, DIGITS);
  }

  private static double bare(Field field, Document tree) {
    Measure measure = field.key().measure();
    Node node = field.key().get(tree);
    UnitSystem units = Trees.units(tree);
    try {
      Object value =
          node == null || measure == null
              ? field.key().fallback()
              : measure.read(new Value(node, units));
      return measure != null && value instanceof Double number
          ? units.fromInternal(number, measure.dimension())
          : Double.NaN;
    } catch (BadInput noOneNumber) {
      return Double.NaN;
    }
  }

  private static List<Double> round(double one, double other, int steps) {
    double span = Math.abs(other - one);
    if (!Double.isFinite(span) || span == 0) {
      return List.of();
    }
    return Ticks.multiples(Math.min(one, other), Math.max(one, other), Ticks.step(span, steps));
  }
}
