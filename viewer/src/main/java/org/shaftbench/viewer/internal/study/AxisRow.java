package org.shaftbench.viewer.internal.study;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.GridBagConstraints;
import java.awt.Insets;
import java.util.List;
import java.util.Optional;
import javax.swing.DefaultComboBoxModel;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.inputs.FormFields;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The controls that choose a field of a study, and its values. */
final class AxisRow {
  private static final String NOTHING = "Nothing else";

  private final CaseDocument document;
  private final int steps;
  private final int most;
  private final boolean optional;
  private final JComboBox<String> field = new JComboBox<>();
  private final JTextField from = new JTextField(5);
  private final JTextField to = new JTextField(5);
  private final JTextField count = new JTextField(2);
  private final JLabel unit = Widgets.label("");
  private final JLabel lead;
  private List<FormFields.Named> fields = List.of();

  /** The path and the unit of the field whose values are shown. */
  private String filledFor = "";

  /** Whether the program, not the user, is changing the list. */
  private boolean refilling;

  /** The row of the field along the plot's axis. */
  static AxisRow first(CaseDocument document) {
    return new AxisRow("Vary", document, 12, 100, false);
  }

  /** The row of the field that gives a curve for each value, which may be left out. */
  static AxisRow second(CaseDocument document) {
    return new AxisRow("and", document, 5, 8, true);
  }

  private AxisRow(String name, CaseDocument document, int steps, int most, boolean optional) {
    this.document = document;
    this.steps = steps;
    this.most = most;
    this.optional = optional;
    lead = Widgets.label(name);
    lead.setLabelFor(field);
    if (optional) {
      field.addItem(NOTHING);
    }
    field.setName("study " + name);
    field.setRenderer(Widgets.plain(new DefaultListCellRenderer()));
    field.setMaximumRowCount(20);
    field.setPrototypeDisplayValue(NOTHING);
    field.addActionListener(event -> fill());
    from.setName("study " + name + " from");
    to.setName("study " + name + " to");
    count.setName("study " + name + " points");
    for (JTextField number : List.of(from, to, count)) {
      number.putClientProperty(FlatClientProperties.MINIMUM_WIDTH, 0);
      number.putClientProperty(
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
      number.putClientProperty(FlatClientProperties.SELECT_ALL_ON_MOUSE_CLICK, true);
      number.setMinimumSize(number.getPreferredSize());
    }
  }

  /** Puts the controls into a row of a grid. Enter in a number runs the study. */
  void addTo(JPanel grid, int row, Runnable run) {
    List.of(from, to, count).forEach(number -> number.addActionListener(event -> run.run()));
    GridBagConstraints cell = new GridBagConstraints();
    cell.gridy = row;
    cell.insets = new Insets(3, 5, 0, 0);
    cell.fill = GridBagConstraints.HORIZONTAL;
    for (JComponent control :
        List.of(
            lead,
            field,
            Widgets.label("from"),
            from,
            Widgets.label("to"),
            to,
            unit,
            count,
            Widgets.label("points"))) {
      cell.weightx = control.equals(field) ? 1 : 0;
      grid.add(control, cell);
    }
  }

  /** Lists the case's fields. The choice stays if it can, and else is the one preferred. */
  void offer(List<FormFields.Named> all, Optional<FormFields.Named> preferred) {
    String kept = chosen().map(named -> named.field().path()).orElse("");
    List<String> before = fields.stream().map(FormFields.Named::name).toList();
    fields = all;
    refilling = true;
    if (!before.equals(all.stream().map(FormFields.Named::name).toList())) {
      DefaultComboBoxModel<String> names = new DefaultComboBoxModel<>();
      if (optional) {
        names.addElement(NOTHING);
      }
      for (FormFields.Named named : all) {
        // A list finds its entries by their text, so two of one name must differ.
        String name = named.name();
        while (names.getIndexOf(name) >= 0) {
          name += " ";
        }
        names.addElement(name);
      }
      field.setModel(names);
    }
    choose(
        all.stream()
            .filter(named -> named.field().path().equals(kept))
            .findFirst()
            .or(() -> preferred));
  }

  /** Chooses a field, or none. */
  void choose(Optional<FormFields.Named> named) {
    refilling = true;
    field.setSelectedIndex(named.map(fields::indexOf).orElse(-1) + (optional ? 1 : 0));
    refilling = false;
    fill();
  }

  /** Forgets the choice, for another case. */
  void clear() {
    choose(Optional.empty());
  }

  Optional<FormFields.Named> chosen() {
    int index = field.getSelectedIndex() - (optional ? 1 : 0);
    return index < 0 ? Optional.empty() : Optional.of(fields.get(index));
  }

  /** The axis as it is typed; empty if no field is chosen. Refuses bad numbers. */
  Optional<StudyAxis> read() {
    return chosen()
        .map(
            named -> {
              double low = number(from, "from");
              double high = number(to, "to");
              double points = number(count, "points");
              if (points < 2 || points > most || points != Math.rint(points)) {
                throw refusal(count, "needs a whole number of points from 2 to " + most);
              }
              StudyAxis axis =
                  StudyAxis.about(named, document.tree(), steps).spanning(low, high, (int) points);
              if (axis.values().size() < 2) {
                throw refusal(to, "runs from and to the same value. Give two that differ");
              }
              return axis;
            });
  }

  private void fill() {
    if (refilling) {
      return;
    }
    Optional<StudyAxis> axis =
        chosen().map(named -> StudyAxis.about(named, document.tree(), steps));
    String shown = axis.map(found -> found.field().path() + " " + found.unit()).orElse("");
    List.of(from, to, count).forEach(number -> number.setEnabled(axis.isPresent()));
    if (!shown.equals(filledFor)) {
      filledFor = shown;
      List<Double> values = axis.map(StudyAxis::values).orElse(List.of());
      boolean known = values.size() > 1;
      unit.setText(axis.map(StudyAxis::unit).orElse(""));
      from.setText(known ? StudyAxis.text(values.get(0)) : "");
      to.setText(known ? StudyAxis.text(values.get(values.size() - 1)) : "");
      count.setText(axis.isEmpty() ? "" : String.valueOf(known ? values.size() : steps - 1));
    }
  }

  private double number(JTextField typed, String name) {
    String text = typed.getText().strip();
    if (!text.matches("[-+]?(\\d{1,20}\\.?\\d{0,20}|\\.\\d{1,20})([eE][-+]?\\d\\d?)?")) {
      throw refusal(typed, "needs a plain number such as 2.5 under “" + name + "”");
    }
    return Double.parseDouble(text);
  }

  private BadInput refusal(JTextField at, String problem) {
    at.requestFocusInWindow();
    return new BadInput("", "{} {}.", chosen().orElseThrow().name(), problem);
  }
}
