package org.shaftbench.viewer.internal.inputs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.form.Field;
import org.shaftbench.viewer.internal.form.Fold;
import org.shaftbench.viewer.internal.form.Row;

/** The fields of a case's forms, for what varies them. */
public final class FormFields {
  private FormFields() {}

  /**
   * A field that takes a number. Write it with {@link Field#written}.
   *
   * @param name with its element's, such as "Segment 2: Length"
   * @param element in whose form it stands; a single notch's own fields count as the shaft's
   * @param given whether the case has a value for it
   */
  public record Named(String name, Field field, Element element, boolean given) {
    @Override
    public String toString() {
      return name;
    }
  }

  /** Those that take a number, in the order of the forms. */
  public static List<Named> numeric(Document tree) {
    Map<String, Named> fields = new LinkedHashMap<>();
    forms(tree)
        .forEach(
            (element, rows) -> {
              for (Row row : Fold.opened(rows)) {
                if (row instanceof Field field
                    && field.key().measure() != null
                    && element.kind() != Kind.REPORT) {
                  fields.putIfAbsent(
                      field.path(),
                      new Named(
                          name(tree, element, field),
                          field,
                          element,
                          field.key().get(tree) != null));
                }
              }
            });
    return List.copyOf(fields.values());
  }

  /** The rows of every form of a case. */
  static Map<Element, List<Row>> forms(Document tree) {
    Map<Element, List<Row>> forms = new LinkedHashMap<>();
    boolean shaft = Trees.isShaft(tree);
    if (!shaft) {
      forms.put(
          Element.SHAFT,
          Stream.concat(NotchRows.of(tree).stream(), LoadRows.of(tree).stream()).toList());
    }
    List<Element> elements =
        shaft ? ElementRows.all(tree) : List.of(Element.MATERIAL, Element.FATIGUE, Element.REPORT);
    elements.forEach(element -> forms.put(element, ElementRows.of(tree, element)));
    return forms;
  }

  private static String name(Document tree, Element element, Field field) {
    String label = field.key().label();
    // A label that leans on the row above it says nothing alone.
    if (Trees.within(field.path(), CaseKeys.LOADS.name())
        || !Character.isLetter(label.charAt(0))
        || label.matches("(or|at) .*")) {
      return KeyWords.place(tree, field.path());
    }
    if (element.index() < 0) {
      return label;
    }
    return (element.owner().index() < 0 ? "" : element.owner().name(tree) + ", ")
        + element.name(tree)
        + ": "
        + label;
  }
}
