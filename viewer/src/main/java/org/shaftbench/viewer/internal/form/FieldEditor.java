package org.shaftbench.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.CaseDocument.Gesture;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** A text field that writes each keystroke into the case, so that the two never differ. */
final class FieldEditor extends Labelled implements DocumentListener {
  private final Field field;
  private final CaseDocument document;
  private final JTextField input;
  private final JLabel unit = Widgets.label("");
  private final @Nullable RadiusSlider slider;

  /** Set while one of the field and the case is being made to follow the other. */
  private boolean syncing;

  FieldEditor(Field field, CaseDocument document) {
    this(field, document, new JTextField());
  }

  private FieldEditor(Field field, CaseDocument document, JTextField input) {
    super(field.key().label(), field.path(), input);
    this.field = field;
    this.document = document;
    this.input = input;
    unit.setForeground(Theme.MUTED);
    unit.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 6));
    input.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, unit);
    input.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, field.hint());
    input.getDocument().addDocumentListener(this);
    input.addActionListener(event -> document.endGesture());
    input.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            document.endGesture();
          }
        });
    slider = field.slider() ? new RadiusSlider(field, document) : null;
    if (slider != null) {
      below(slider);
    }
  }

  @Override
  public void refresh() {
    Node node = document.tree().get(field.path());
    String text = CellText.text(node);
    if (!syncing && !text.equals(input.getText())) {
      syncing = true;
      input.setText(text);
      input.setCaretPosition(0);
      syncing = false;
    }
    boolean ownUnit = node instanceof Node.Text && text.matches(".*\\d.*[^\\d\\s.,/].*");
    unit.setText(ownUnit ? "" : field.unit(document.units()));
    if (slider != null) {
      slider.refresh();
    }
  }

  @Override
  public void insertUpdate(DocumentEvent event) {
    typed();
  }

  @Override
  public void removeUpdate(DocumentEvent event) {
    typed();
  }

  @Override
  public void changedUpdate(DocumentEvent event) {
    typed();
  }

  private void typed() {
    if (!syncing) {
      syncing = true;
      try {
        document.edit(
            new Gesture(field.path(), true), tree -> field.written(tree, input.getText()));
      } finally {
        syncing = false;
      }
    }
  }
}
