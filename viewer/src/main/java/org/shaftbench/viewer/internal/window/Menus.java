package org.shaftbench.viewer.internal.window;

import java.awt.Component;
import java.awt.Dimension;
import java.awt.Insets;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JMenuItem;
import javax.swing.JPopupMenu;
import javax.swing.JTabbedPane;
import javax.swing.JToolBar;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.design.internal.factor.SolidShapes;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.report.internal.export.ExportFormat;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.Trees;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;
import org.shaftbench.viewer.internal.optimize.OptimizeDialog;
import org.shaftbench.viewer.internal.optimize.SizeDialog;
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
  private final List<Command> begin = new ArrayList<>();
  private final Map<String, List<Command>> examples = new LinkedHashMap<>();
  private @Nullable HelpDialog help;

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
    viewMenu();
    designMenu(outputs);
    helpMenu();
    for (int i = 0; i < menus.getMenuCount(); i++) {
      giveMnemonics(menus.getMenu(i));
    }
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

  /** The ways to begin, for a window that has no case yet. */
  StartScreen startScreen() {
    return new StartScreen(begin, examples, recentFiles());
  }

  private void fileMenu() {
    JMenu menu = menu("File", KeyEvent.VK_F);
    begin.add(
        anytime(
                "New Notch",
                "One shoulder, groove, keyseat or fit",
                () -> files.open(Source.starter(false)))
            .key(KeyEvent.VK_N, false));
    begin.add(
        anytime(
                "New Shaft",
                "A whole shaft on its bearings",
                () -> files.open(Source.starter(true)))
            .key(KeyEvent.VK_N, true));
    begin.forEach(menu::add);
    Command open = anytime("Open…", "A case, a DXF drawing or a STEP solid", files::open);
    begin.add(open.key(KeyEvent.VK_O, false));
    both(menu, open);
    menu.add(recent);
    menu.addItemListener(event -> listRecent());
    listExamples();
    submenu(menu, "Examples", List.copyOf(examples.values()));
    menu.addSeparator();
    both(menu, command("Save", "Save the case file", files::save).key(KeyEvent.VK_S, false));
    menu.add(
        command("Save As…", "Save under another name", files::saveAs).key(KeyEvent.VK_S, true));
    menu.addSeparator();
    menu.add(anytime("Quit", "Close the workbench", window::quit).key(KeyEvent.VK_Q, false));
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
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> document.redo(),
            KeyStroke.getKeyStroke(
                KeyEvent.VK_Z,
                window.getToolkit().getMenuShortcutKeyMaskEx() | InputEvent.SHIFT_DOWN_MASK),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    menu.addSeparator();
    for (UnitSystem units : UnitSystem.values()) {
      menu.add(
          command(
              "Convert to " + units.name() + " Units",
              "Convert the bare numbers; the design stays the same",
              () -> UnitButtons.convert(window, document, units)));
    }
    menu.addSeparator();
    menu.add(
        command(
                "Case as Text…",
                "Edit the case file itself",
                () -> TextDialog.open(window, document))
            .key(KeyEvent.VK_T, false));
  }

  private void viewMenu() {
    JMenu menu = menu("View", KeyEvent.VK_V);
    JTabbedPane views = window.views();
    int key = KeyEvent.VK_1;
    for (String tab : List.of("Diagrams", "3D", "Stresses", "Calculation", "Study", "Pinned")) {
      Runnable turn =
          () -> {
            views.setSelectedIndex(views.indexOfTab(tab));
            views.requestFocusInWindow();
          };
      menu.add(
          command(tab, "Bring this tab to the front", turn)
              .key(key++, false)
              .when(() -> window.started() && views.indexOfTab(tab) >= 0));
    }
  }

  private void designMenu(Outputs outputs) {
    JMenu menu = menu("Design", KeyEvent.VK_D);
    Engine engine = outputs.engine();
    both(
        menu,
        command(
                "Size…",
                "Find the smallest safe diameters, of the selected notch or of the whole shaft",
                () -> SizeDialog.open(window, document, window.selectedNotch(), engine))
            .when(solved(input -> input.duty() != null || input.shaft() != null)));
    BooleanSupplier shoulder =
        solved(input -> Findings.shoulder(input) != null || window.shoulderInView() != null);
    both(
        menu,
        command(
                "Optimise…",
                "Find the best fillet for a shoulder; in a shaft, select one first",
                () -> OptimizeDialog.optimise(window, document, window.shoulderInView(), engine))
            .when(shoulder));
    both(
        menu,
        command(
                "Repair…",
                "Find the best cut that clears a crack in a shoulder; in a shaft, select one first",
                () -> OptimizeDialog.repair(window, document, window.shoulderInView(), engine))
            .when(shoulder));
    both(
        menu,
        command("Pin", "Keep this design at hand, with its safeties", window::pin)
            .key(KeyEvent.VK_P, false)
            .when(solved(input -> true)));
    menu.addSeparator();
    tools.addSeparator();
    both(
        menu,
        command(
                "Report…",
                "Write the report, and open it in your browser",
                () -> outputs.report(document.tree()).ifPresent(window::showReport))
            .key(KeyEvent.VK_R, false)
            .when(solved(input -> true)));
    List<Command> exports = new ArrayList<>();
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
    submenu(menu, "Export", List.of(exports));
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

  private void helpMenu() {
    menu("Help", KeyEvent.VK_H)
        .add(
            anytime("Mouse and Keys", "What the mouse and the keys do", this::help)
                .key(KeyEvent.VK_F1));
  }

  private void help() {
    if (help == null) {
      help = new HelpDialog(window, all);
    }
    help.setVisible(true);
  }

  private void listExamples() {
    List<Command> shafts = new ArrayList<>();
    List<Command> notches = new ArrayList<>();
    for (Examples.Example example : Examples.list()) {
      if (example.isCase()) {
        Source source = Source.of(example);
        (Trees.isShaft(source.tree()) ? shafts : notches)
            .add(
                anytime(
                    Trees.text(source.tree(), "title"),
                    example.summary(),
                    () -> files.open(source)));
      }
    }
    examples.put("Whole shafts", shafts);
    examples.put("Single notches", notches);
  }

  private List<Command> recentFiles() {
    return files.recent().stream()
        .map(
            file ->
                new Command(
                    file.getFileName() + "  –  " + file.getParent(),
                    "Open this case",
                    () -> files.open(file)))
        .toList();
  }

  private void listRecent() {
    recent.removeAll();
    for (Command file : recentFiles()) {
      JMenuItem item = Widgets.plain(new JMenuItem());
      item.setAction(file);
      recent.add(item);
    }
    recent.setEnabled(recent.getItemCount() > 0);
  }

  /** Gives each item the first letter that is free, a word's initial if it can. */
  private static void giveMnemonics(JMenu menu) {
    Set<Integer> taken = new HashSet<>();
    for (Component part : menu.getMenuComponents()) {
      if (part instanceof JMenuItem item) {
        String text = item.getText();
        (text.replaceAll("[^A-Z]", "") + text.toUpperCase(Locale.ROOT).replaceAll("[^A-Z]", ""))
            .chars()
            .filter(letter -> !taken.contains(letter))
            .findFirst()
            .ifPresent(item::setMnemonic);
        taken.add(item.getMnemonic());
        if (item instanceof JMenu inner) {
          giveMnemonics(inner);
        }
      }
    }
  }

  private JMenu menu(String title, int mnemonic) {
    JMenu menu = menus.add(new JMenu(title));
    menu.setMnemonic(mnemonic);
    return menu;
  }

  /** One that needs a case. */
  private Command command(String name, String tip, Runnable work) {
    return anytime(name, tip, work).when(window::started);
  }

  private Command anytime(String name, String tip, Runnable work) {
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

  private void submenu(JMenu menu, String title, List<List<Command>> groups) {
    JMenu inner = new JMenu(title);
    JPopupMenu popup = new JPopupMenu();
    for (List<Command> group : groups) {
      if (popup.getComponentCount() > 0) {
        inner.addSeparator();
        popup.addSeparator();
      }
      group.forEach(inner::add);
      group.forEach(popup::add);
    }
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
