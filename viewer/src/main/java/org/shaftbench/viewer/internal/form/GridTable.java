package org.shaftbench.viewer.internal.form;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.event.ActionEvent;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import java.io.IOException;
import java.util.Collections;
import java.util.EventObject;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.swing.AbstractAction;
import javax.swing.DefaultCellEditor;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.ListSelectionModel;
import javax.swing.table.TableCellEditor;
import org.jspecify.annotations.Nullable;

/**
 * A table with a spreadsheet's keys. Typing replaces a cell, Tab leaves after the last one, and it
 * has no scroll pane of its own, so that the wheel moves the form.
 */
@SuppressWarnings("serial")
final class GridTable extends JTable {
  private final GridCells cells;

  GridTable(GridCells cells) {
    super(cells);
    this.cells = cells;
    setCellSelectionEnabled(true);
    setSelectionMode(ListSelectionModel.SINGLE_INTERVAL_SELECTION);
    setShowGrid(true);
    setIntercellSpacing(new Dimension(1, 1));
    putClientProperty("terminateEditOnFocusLost", true);
    getTableHeader().setReorderingAllowed(false);
    setDefaultEditor(Object.class, new DefaultCellEditor(new JTextField()));
    bind("selectNextColumnCell", () -> tab(1));
    bind("selectPreviousColumnCell", () -> tab(-1));
    bind("selectNextRowCell", this::enter);
    bind("copy", this::copy);
    bind("paste", this::paste);
    bind(
        "cut",
        () -> {
          copy();
          delete();
        });
    bind("delete", this::delete);
    getInputMap(WHEN_FOCUSED).put(KeyStroke.getKeyStroke(KeyEvent.VK_DELETE, 0), "delete");
    addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusGained(FocusEvent event) {
            if (event.getCause() == FocusEvent.Cause.TRAVERSAL_FORWARD) {
              select(0, 1);
            } else if (event.getCause() == FocusEvent.Cause.TRAVERSAL_BACKWARD) {
              select(getRowCount() - 1, getColumnCount() - 1);
            }
          }
        });
  }

  void select(int row, int column) {
    if (row >= 0 && row < getRowCount()) {
      changeSelection(row, column, false, false);
    }
  }

  /** Puts what is being typed into the case. */
  void finish() {
    if (isEditing()) {
      getCellEditor().stopCellEditing();
    }
  }

  /** Removes the selected rows, or else the last. */
  void removeRows() {
    finish();
    int first = getSelectedRow() < 0 ? getRowCount() - 1 : getSelectedRow();
    if (first >= 0) {
      cells.remove(first, first + Math.max(1, getSelectedRowCount()) - 1);
      select(Math.min(first, getRowCount() - 1), 1);
    }
  }

  /** A row's number stands for all of it. */
  @Override
  public void changeSelection(int row, int column, boolean toggle, boolean extend) {
    super.changeSelection(row, column, toggle, extend);
    if (column == 0) {
      setColumnSelectionInterval(getColumnCount() - 1, 0);
    }
  }

  /** A shortcut, such as Undo, starts no edit. */
  @Override
  public boolean editCellAt(int row, int column, @Nullable EventObject cause) {
    boolean shortcut =
        cause instanceof KeyEvent key
            && (key.isControlDown()
                || key.isAltDown()
                || key.isMetaDown()
                || key.isActionKey()
                || key.getKeyCode() == KeyEvent.VK_ESCAPE);
    return !shortcut && super.editCellAt(row, column, cause);
  }

  @Override
  public Component prepareEditor(TableCellEditor editor, int row, int column) {
    Component field = super.prepareEditor(editor, row, column);
    ((JTextField) field).selectAll();
    return field;
  }

  private void tab(int step) {
    finish();
    int width = getColumnCount() - 1;
    int next = getSelectedRow() * width + Math.max(1, getSelectedColumn()) - 1 + step;
    if (next >= 0 && next < getRowCount() * width) {
      select(next / width, next % width + 1);
    } else if (step > 0) {
      transferFocus();
    } else {
      transferFocusBackward();
    }
  }

  private void enter() {
    finish();
    select(getSelectedRow() + 1, Math.max(1, getSelectedColumn()));
  }

  private void delete() {
    if (isEditing()) {
      ((JTextField) getEditorComponent()).replaceSelection("");
    } else if (getSelectedColumn() == 0) {
      removeRows();
    } else if (getSelectedRow() >= 0) {
      cells.put(
          Collections.nCopies(
              getSelectedRowCount(), Collections.nCopies(getSelectedColumnCount(), "")),
          getSelectedRow(),
          getSelectedColumn());
    }
  }

  private void copy() {
    finish();
    String text =
        IntStream.of(getSelectedRows())
            .mapToObj(
                row ->
                    IntStream.of(getSelectedColumns())
                        .filter(column -> column > 0)
                        .mapToObj(column -> cells.getValueAt(row, column))
                        .collect(Collectors.joining("\t")))
            .collect(Collectors.joining("\n"));
    getToolkit().getSystemClipboard().setContents(new StringSelection(text), null);
  }

  /** Rows as a spreadsheet copies them. A first row without a figure is its heading. */
  private void paste() {
    finish();
    try {
      String text = (String) getToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor);
      List<String> lines = text.lines().toList();
      int left = Math.max(1, getSelectedColumn());
      boolean headed =
          lines.size() > 1 && !cells.field(left).isText() && lines.get(0).matches("\\D*\\p{L}\\D*");
      cells.put(
          lines.stream()
              .skip(headed ? 1 : 0)
              .map(line -> List.of(line.split("[\t;]", -1)))
              .toList(),
          Math.max(0, getSelectedRow()),
          left);
    } catch (UnsupportedFlavorException | IOException | IllegalStateException noText) {
      getToolkit().beep();
    }
  }

  private void bind(String name, Runnable work) {
    getActionMap()
        .put(
            name,
            new AbstractAction() {
              @Override
              public void actionPerformed(ActionEvent event) {
                work.run();
              }
            });
  }
}
