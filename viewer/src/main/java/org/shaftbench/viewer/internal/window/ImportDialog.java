package org.shaftbench.viewer.internal.window;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.Dimension;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.shaftbench.casefile.internal.cad.DrawingUnit;
import org.shaftbench.casefile.internal.cad.ImportOptions;
import org.shaftbench.model.Warning;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Widgets;

/** What an import has to say, and the choices that a drawing or a solid may leave open. */
final class ImportDialog {
  private static final int MOST_REMARKS = 12;

  /** The import's messages name the command line's flags; here they name the fields. */
  private static final Map<String, String> FIELDS =
      Map.of("--drawing-units", "“Unit”", "--axis", "“Axis”", "--layer", "“Layer”");

  private static final Pattern PLACE = Pattern.compile(" as (shaft\\.[\\w.\\[\\]]*[\\w\\]])");

  private ImportDialog() {}

  /** Whether a choice of unit, axis or layer would answer this fault or remark. */
  static boolean answers(String message) {
    return FIELDS.keySet().stream().anyMatch(message::contains);
  }

  /** Shows what was left out or assumed, and says whether the user wants other choices. */
  static boolean remark(Component owner, Source source) {
    List<String> all = source.remarks().stream().map(Warning::message).toList();
    List<Object> lines = new ArrayList<>();
    for (String remark : all.subList(0, Math.min(all.size(), MOST_REMARKS))) {
      String placed =
          PLACE
              .matcher(remark)
              .replaceAll(
                  place ->
                      Matcher.quoteReplacement(
                          " at " + Element.at(place.group(1)).name(source.tree())));
      lines.add(Faults.message(worded(placed)));
    }
    if (all.size() > MOST_REMARKS) {
      lines.add(
          Faults.message(
              "The command \"shaftbench import\" lists " + (all.size() - MOST_REMARKS) + " more."));
    }
    String[] answers = {"OK", "Unit, Axis and Layer…"};
    return JOptionPane.showOptionDialog(
            owner,
            lines.toArray(),
            "Imported, with remarks",
            JOptionPane.DEFAULT_OPTION,
            JOptionPane.WARNING_MESSAGE,
            null,
            answers,
            answers[0])
        == 1;
  }

  /** Asks for the choices, starting from those last tried; empty if the user gives up. */
  static Optional<ImportOptions> ask(Component owner, Path file, String why, ImportOptions tried) {
    boolean drawing = file.toString().toLowerCase(Locale.ROOT).endsWith(".dxf");
    List<DrawingUnit> units = List.of(DrawingUnit.values());
    JComboBox<String> unit = new JComboBox<>(new String[] {"As in the file"});
    units.forEach(each -> unit.addItem(each.key()));
    unit.setSelectedIndex(tried.unit() == null ? 0 : units.indexOf(tried.unit()) + 1);
    JTextField axis = new JTextField(Objects.requireNonNullElse(tried.axis(), ""));
    JTextField layer = new JTextField(String.join(", ", tried.layers()));
    axis.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        drawing ? "A layer, y=N, x=N, or two points as X1,Y1,X2,Y2" : "x, y or z");
    layer.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT,
        drawing
            ? "Those that hold the outline, with commas between"
            : "The solid's number or name");
    Object[] parts = {
      Faults.message(worded(why)), row("Unit", unit), row("Axis", axis), row("Layer", layer)
    };
    String[] answers = {"Import", "Cancel"};
    int answer =
        JOptionPane.showOptionDialog(
            owner,
            parts,
            "Import " + file.getFileName(),
            JOptionPane.OK_CANCEL_OPTION,
            JOptionPane.QUESTION_MESSAGE,
            null,
            answers,
            answers[0]);
    if (answer != 0) {
      return Optional.empty();
    }
    Stream<String> layers =
        drawing ? Stream.of(layer.getText().split(",", -1)) : Stream.of(layer.getText());
    return Optional.of(
        new ImportOptions(
            layers.map(String::strip).filter(name -> !name.isEmpty()).toList(),
            axis.getText().isBlank() ? null : axis.getText().strip(),
            unit.getSelectedIndex() == 0 ? null : units.get(unit.getSelectedIndex() - 1)));
  }

  private static String worded(String message) {
    String words = message;
    for (Map.Entry<String, String> field : FIELDS.entrySet()) {
      words = words.replace(field.getKey(), field.getValue());
    }
    return words;
  }

  private static JPanel row(String name, JComponent field) {
    JLabel label = Widgets.label(name);
    label.setDisplayedMnemonic(name.charAt(0));
    label.setLabelFor(field);
    label.setPreferredSize(new Dimension(50, 0));
    field.setName("import " + name);
    JPanel row = new JPanel(new BorderLayout());
    row.setBorder(BorderFactory.createEmptyBorder(4, 0, 0, 0));
    row.add(label, BorderLayout.WEST);
    row.add(field);
    return row;
  }
}
