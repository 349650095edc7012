package org.shaftbench.viewer.internal.window;

import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.swing.Action;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JToolBar;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.optimize.OptimizeDialog;
import org.shaftbench.viewer.internal.results.Findings;

/** The menus and the tool bar. */
final class Menus {
  private final WorkbenchWindow window;
  private final CaseDocument document;
  private final CaseFiles files;
  private final List<Command> all = new ArrayList<>();
  private final JMenuBar menus = new JMenuBar();
  private final JToolBar tools = new JToolBar();
  private final JMenu recent = new JMenu("Open Recent");

  Menus(WorkbenchWindow window, CaseDocument document, CaseFiles files, Outputs outputs) {
    this.window = window;
    this.document = document;
    this.files = files;
    tools.setBorder(
        BorderFactory.createCompoundBorder(
            BorderFactory.createMatteBorder(0, 0, 1, 0, Theme.RULE),
            BorderFactory.createEmptyBorder(3, 4, 3, 6)));
    fileMenu();
    editMenu();
    tools.addSeparator();
    tools.add(new UnitButtons(document));
    JLabel title = Widgets.label("");
    title.setFont(Theme.bold());
    title.setHorizontalAlignment(JLabel.CENTER);
    title.setPreferredSize(new Dimension(0, 0));
    title.setMinimumSize(new Dimension(0, 0));
    title.setMaximumSize(new Dimension(Short.MAX_VALUE, Short.MAX_VALUE));
    document.onChange(() -> title.setText(Trees.text(document.tree(), "title")));
    tools.add(title);
    designMenu(outputs);
  }

  JMenuBar menus() {
    return menus;
  }

  JToolBar tools() {
    return tools;
  }

  /** Enables what can be done now. */
  void update() {
    all.forEach(Command::update);
  }

  private void fileMenu() {
    JMenu menu = menu("File", KeyEvent.VK_F);
    menu.add(
        command(
                "New Notch",
                "Start from a plain shoulder",
                () -> files.open(() -> Source.starter(false)))
            .key(KeyEvent.VK_N, false));
    menu.add(
        command(
                "New Shaft",
                "Start from a shaft on two bearings",
                () -> files.open(() -> Source.starter(true)))
            .key(KeyEvent.VK_N, true));
    both(menu, command("Open…", "Open a case file", files::open).key(KeyEvent.VK_O, false));
    menu.add(recent);
    menu.addItemListener(event -> listRecent());
    List<Action> examples = new ArrayList<>();
    for (Examples.Example example : Examples.list()) {
      if (example.isCase()) {
        examples.add(
            command(example.name(), example.summary(), () -> files.open(() -> Source.of(example))));
      }
    }
    submenu(menu, "Examples", examples);
    menu.addSeparator();
    both(menu, command("Save", "Save the case file", files::save).key(KeyEvent.VK_S, false));
    menu.add(
        command("Save As…", "Save under another name", files::saveAs).key(KeyEvent.VK_S, true));
    menu.addSeparator();
    menu.add(command("Quit", "Close the workbench", window::quit).key(KeyEvent.VK_Q, false));
  }

  private void editMenu() {
    JMenu menu = menu("Edit", KeyEvent.VK_E);
    tools.addSeparator();
    both(
        menu,
        command("Undo", "Take the last change back", document::undo)
            .key(KeyEvent.VK_Z, false)
            .when(document::canUndo));
    both(
        menu,
        command("Redo", "Make the change again", document::redo)
            .key(KeyEvent.VK_Y, false)
            .when(document::canRedo));
    menu.addSeparator();
    menu.add(
        command(
                "Case as Text…",
                "Edit the case file itself",
                () -> TextDialog.open(window, document))
            .key(KeyEvent.VK_T, false));
  }

  private void designMenu(Outputs outputs) {
    JMenu menu = menu("Design", KeyEvent.VK_D);
    Sizing sizing = new Sizing(window, document, outputs.engine());
    both(
        menu,
        command("Size…", "Find the smallest diameter that is safe enough", sizing::run)
            .when(solved(input -> input.duty() != null || input.shaft() != null)));
    both(
        menu,
        command(
                "Optimise…",
                "Find the best fillet or repair of a shoulder; in a shaft, open it first",
                () ->
                    OptimizeDialog.open(
                        window, document, window.shoulderInView(), outputs.engine()))
            .when(
                solved(
                    input -> Findings.shoulder(input) != null || window.shoulderInView() != null)));
    menu.addSeparator();
    tools.addSeparator();
    both(
        menu,
        command(
                "Report…",
                "Write the report, as a page to print",
                () -> outputs.report(document.tree()))
            .key(KeyEvent.VK_R, false)
            .when(solved(input -> true)));
    List<Action> exports = new ArrayList<>();
    for (ExportFormat format : ExportFormat.values()) {
      String kind =
          switch (format) {
            case VTU -> "Fields for ParaView";
            case DXF -> "Outline for CAD";
            case INP -> "Model for CalculiX or Abaqus";
          };
      exports.add(
          command(
                  kind + "…",
                  "Write a " + format.ending() + " file",
                  () -> outputs.export(document.tree(), format, kind))
              .when(
                  solved(
                      input ->
                          input.notch() instanceof TurnedNotch
                              || input.shaft() != null
                              || (format == ExportFormat.VTU && SolidShapes.asked(input)))));
    }
    submenu(menu, "Export", exports);
    both(
        menu,
        command(
                "Picture…",
                "Save the view and its legend as a PNG file",
                () -> outputs.picture(window.picture()))
            .when(solved(input -> true)));
  }

  private BooleanSupplier solved(Predicate<Case> condition) {
    return () -> window.solvedCase().filter(condition).isPresent();
  }

  private void listRecent() {
    recent.removeAll();
    for (Path file : files.recent()) {
      JMenuItem item = Widgets.plain(new JMenuItem());
      item.setAction(
          new Command(
              file.toString(),
              "Open this case",
              () -> {
                window.finishTyping();
                files.open(() -> Source.read(file));
              }));
      recent.add(item);
    }
    recent.setEnabled(recent.getItemCount() > 0);
  }

  private JMenu menu(String title, int mnemonic) {
    JMenu menu = menus.add(new JMenu(title));
    menu.setMnemonic(mnemonic);
    return menu;
  }

  private Command command(String name, String tip, Runnable work) {
    Command command =
        new Command(
            name,
            tip,
            () -> {
              window.finishTyping();
              work.run();
            });
    all.add(command);
    return command;
  }

  private void both(JMenu menu, Command command) {
    menu.add(command);
    tool(new JButton(command));
  }

  private void submenu(JMenu menu, String title, List<Action> actions) {
    JMenu inner = new JMenu(title);
    JPopupMenu popup = new JPopupMenu();
    actions.forEach(inner::add);
    actions.forEach(popup::add);
    menu.add(inner);
    JButton button = new JButton(title + " ▾");
    button.addActionListener(event -> popup.show(button, 0, button.getHeight()));
    tool(button);
  }

  private void tool(JButton button) {
    button.setName(button.getText());
    button.setIcon(ToolIcon.named(button.getText()));
    button.setMargin(new Insets(4, 7, 4, 7));

    tools.add(button);
  }
}
