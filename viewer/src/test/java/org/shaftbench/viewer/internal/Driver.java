package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Window;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenu;
import javax.swing.JTable;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.read.Examples;
import org.shaftbench.design.internal.engine.Engine;
import org.shaftbench.viewer.internal.kit.Components;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.scene.SceneView;
import org.shaftbench.viewer.internal.window.RecentFiles;
import org.shaftbench.viewer.internal.window.Source;
import org.shaftbench.viewer.internal.window.WorkbenchWindow;

/** Works a real window through its controls, and reads its pixels off the screen. */
public final class Driver implements AutoCloseable {
  private static final long LIMIT_SECONDS = 120;

  /** Shared, so that the tests solve each notch once. */
  private static final Engine ENGINE = new Engine();

  private final WorkbenchWindow window;
  private final MouseAndKeys user = new MouseAndKeys();
  private final List<Path> browsed = new CopyOnWriteArrayList<>();

  /** Opens a case, or the start screen, and keeps the list of recent files in the folder. */
  public Driver(@Nullable Source source, Path folder, int width, int height) {
    window =
        EventThread.get(
            () -> {
              Theme.install();
              WorkbenchWindow made =
                  new WorkbenchWindow(
                      ENGINE, new RecentFiles(folder.resolve("recent.txt")), browsed::add);
              if (source != null) {
                made.load(source);
              }
              made.setBounds(0, 0, width, height);
              made.setVisible(true);
              return made;
            });
    settle();
  }

  /** Opens an example in a window of 1280 by 800. */
  public static Driver example(String name, Path folder) {
    return new Driver(Source.of(Examples.named(name)), folder, 1280, 800);
  }

  public WorkbenchWindow window() {
    return window;
  }

  /** The pages that the window has handed to the browser. */
  public List<Path> browsed() {
    return browsed;
  }

  /** The real pointer and keyboard: {@code driver.user().click(button)}, then {@link #settle}. */
  public MouseAndKeys user() {
    return user;
  }

  /** Writes the window as the screen shows it, with any menu or dialog, to a PNG file. */
  public void screenshot(Path png) {
    user.screenshot(window, png);
  }

  public <T extends Component> T find(String name, Class<T> type) {
    return EventThread.get(() -> Components.named(window, name, type))
        .orElseThrow(() -> new AssertionError("No " + name));
  }

  /** Types over a field's text, key by key. */
  public void type(String path, String text) {
    JTextComponent field = find(path, JTextComponent.class);
    EventThread.run(
        () -> {
          field.selectAll();
          field.replaceSelection("");
          text.chars().forEach(key -> field.replaceSelection(Character.toString(key)));
        });
    settle();
  }

  public String text(String name) {
    Component shown = find(name, Component.class);
    return EventThread.get(() -> textOf(shown));
  }

  /** All the text in a component. */
  public static String words(Component root) {
    return EventThread.get(
        () ->
            Components.all(root, Component.class)
                .map(Driver::textOf)
                .collect(Collectors.joining(" ")));
  }

  public void choose(String name, String option) {
    JComboBox<?> box = find(name, JComboBox.class);
    EventThread.run(
        () -> {
          for (int i = 0; i < box.getItemCount(); i++) {
            if (box.getItemAt(i).toString().equals(option)) {
              box.setSelectedIndex(i);
            }
          }
          assertThat(box.getSelectedItem()).hasToString(option);
        });
    settle();
  }

  /** Presses the button or menu item with this text, and waits for what follows. */
  public void press(String text) {
    AbstractButton button = button(window, text);
    EventThread.run(() -> button.doClick(0));
    settle();
  }

  /** Presses a button that leads to a dialog, and does not wait. */
  public void begin(String text) {
    AbstractButton button = button(window, text);
    SwingUtilities.invokeLater(() -> button.doClick(0));
  }

  /** Waits for the dialog with this title. */
  public JDialog dialog(String title) {
    until(() -> shown(title).isPresent());
    return EventThread.get(() -> shown(title).orElseThrow());
  }

  public void answer(String title, String text) {
    JDialog dialog = dialog(title);
    AbstractButton button = button(dialog, text);
    SwingUtilities.invokeLater(() -> button.doClick(0));
    until(() -> !dialog.isShowing());
    settle();
  }

  public void pick(String title, Path file) {
    JDialog dialog = dialog(title);
    EventThread.run(
        () -> {
          JFileChooser chooser =
              Components.all(dialog, JFileChooser.class).findFirst().orElseThrow();
          chooser.setSelectedFile(file.toFile());
          chooser.approveSelection();
        });
    until(() -> !dialog.isShowing());
    settle();
  }

  /** The principal factor of bending in the table. */
  public double kt() {
    return Double.parseDouble(cell("factors", 0, 1));
  }

  public String cell(String table, int row, int column) {
    JTable found = find(table, JTable.class);
    return EventThread.get(() -> found.getValueAt(row, column).toString());
  }

  public void mouse(Component on, int kind, int modifiers, Point at) {
    EventThread.run(
        () -> on.dispatchEvent(new MouseEvent(on, kind, 0, modifiers, at.x, at.y, 1, false)));
  }

  public void drag(Component on, int modifiers, int right, int down) {
    int held = InputEvent.BUTTON1_DOWN_MASK | modifiers;
    mouse(on, MouseEvent.MOUSE_PRESSED, held, new Point(100, 100));
    mouse(on, MouseEvent.MOUSE_DRAGGED, held, new Point(100 + right, 100 + down));
  }

  /** What the screen holds where the view is, once that has come to rest. */
  public BufferedImage pixels(SceneView component) {
    until(() -> !component.moving());
    return EventThread.get(
        () -> {
          component.paintImmediately(component.getVisibleRect());
          component.getToolkit().sync();
          try {
            return new Robot()
                .createScreenCapture(
                    new Rectangle(component.getLocationOnScreen(), component.getSize()));
          } catch (AWTException noScreen) {
            throw new AssertionError(noScreen);
          }
        });
  }

  /** Waits until the results and pictures are those of the case. */
  public void settle() {
    until(() -> !window.busy());
  }

  public static void until(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(LIMIT_SECONDS);
    EventThread.await(() -> condition.getAsBoolean() || System.nanoTime() > end);
    assertThat(System.nanoTime()).as("the window's answer").isLessThan(end);
  }

  @Override
  public void close() {
    EventThread.run(window::dispose);
  }

  private Optional<JDialog> shown(String title) {
    return Arrays.stream(Window.getWindows())
        .filter(
            other ->
                other.isShowing()
                    && other instanceof JDialog dialog
                    && title.equals(dialog.getTitle()))
        .map(JDialog.class::cast)
        .findFirst();
  }

  private static AbstractButton button(Component root, String text) {
    return EventThread.get(
            () -> buttons(root).filter(button -> text.equals(button.getText())).findFirst())
        .orElseThrow(() -> new AssertionError("No button " + text));
  }

  private static Stream<AbstractButton> buttons(Component root) {
    return Components.all(root, AbstractButton.class)
        .flatMap(
            button -> {
              Component menu =
                  button instanceof JMenu inner
                      ? inner.getPopupMenu()
                      : button.getComponentPopupMenu();
              return menu == null
                  ? Stream.of(button)
                  : Stream.concat(Stream.of(button), buttons(menu));
            });
  }

  private static String textOf(Component component) {
    if (component instanceof JLabel label) {
      return String.valueOf(label.getText());
    }
    return component instanceof JTextComponent field ? field.getText() : "";
  }
}
