package org.shaftbench.viewer.internal.form;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.Insets;
import java.util.List;
import java.util.stream.Stream;
import javax.swing.JToggleButton;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Rows that are seldom needed. They start folded away, unless one of them has a value. */
public record Fold(String title, List<Row> rows) implements Row {
  /** The fold; none if there are no rows. */
  public static List<Row> of(String title, List<? extends Row> rows) {
    return rows.isEmpty() ? List.of() : List.of(new Fold(title, List.copyOf(rows)));
  }

  /** The rows, with those of each fold in its place. */
  public static List<Row> opened(List<Row> rows) {
    return rows.stream()
        .flatMap(row -> row instanceof Fold fold ? fold.rows.stream() : Stream.of(row))
        .toList();
  }

  @Override
  public String path() {
    return "";
  }

  @Override
  public String id() {
    return "fold|" + title + "|" + Element.at(rows.get(0).path()).path();
  }

  @Override
  public Editor create(CaseDocument document) {
    JToggleButton heading = Widgets.plain(new JToggleButton());
    heading.setText(title);
    heading.setName(title);
    heading.setIcon(UIManager.getIcon("Tree.collapsedIcon"));
    heading.setSelectedIcon(UIManager.getIcon("Tree.expandedIcon"));
    heading.setHorizontalAlignment(SwingConstants.LEFT);
    heading.setFont(Theme.bold());
    heading.setMargin(new Insets(4, 0, 3, 0));
    heading.putClientProperty(
        FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_BORDERLESS);
    heading.putClientProperty(FlatClientProperties.STYLE, "toolbar.selectedBackground: #00000000");
    heading.setSelected(
        rows.stream()
            .anyMatch(row -> !row.path().isEmpty() && document.tree().get(row.path()) != null));
    return new Fixed.Still(heading);
  }
}
