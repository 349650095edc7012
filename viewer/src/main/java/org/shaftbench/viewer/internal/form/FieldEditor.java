package org.shaftbench.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.BorderFactory;
import javax.swing.JLabel;
import javax.swing.JRootPane;
import javax.swing.JTextField;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** The text field of a {@link Field}, with its unit and any slider. */
final class FieldEditor extends Labelled {
  private final Field field;
  private final CaseDocument document;
  private final Typing typing;
  private final JLabel unit = Widgets.label("");
  private final @Nullable RadiusSlider slider;

  FieldEditor(Field field, CaseDocument document) {
    this(field, document, new JTextField());
  }

  private FieldEditor(Field field, CaseDocument document, JTextField input) {
    super(field.key(), field.path(), input);
    this.field = field;
    this.document = document;
    typing = new Typing(input, field.path(), document, field::written);
    unit.setForeground(Theme.MUTED);
    unit.setBorder(BorderFactory.createEmptyBorder(0, 2, 0, 6));
    input.putClientProperty(FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT, unit);
    input.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, field.hint());
    input.putClientProperty(
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);
    input.addActionListener(
        event -> {
          document.endGesture();
          input.selectAll();
          JRootPane root = input.getRootPane();
          if (root != null && root.getDefaultButton() != null) {
            root.getDefaultButton().doClick(0);
          }
        });
    slider = field.slider() ? new RadiusSlider(field, document) : null;
    if (slider != null) {
      below(slider);
    }
  }

  @Override
  public void refresh() {
    String text = field.text(document.tree());
    typing.show(text);
    boolean ownUnit =
        field.key().get(document.tree()) instanceof Node.Text
            && text.matches(".*\\d.*[^\\d\\s.,/].*");
    unit.setText(ownUnit ? "" : field.unit(document.units()));
    if (slider != null) {
      slider.refresh();
    }
  }
}
