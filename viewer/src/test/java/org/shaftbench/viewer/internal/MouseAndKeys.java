package org.shaftbench.viewer.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.Dialog;
import java.awt.KeyboardFocusManager;
import java.awt.MouseInfo;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.Toolkit;
import java.awt.Window;
import java.awt.datatransfer.StringSelection;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;

/**
 * The display's own pointer and keyboard. Each method returns once the window has handled its
 * events, but not the solve that they start. The module's tests run in one JVM, one after the
 * other, so nothing else moves the pointer or takes the focus.
 */
public final class MouseAndKeys {
  private static final int DRAG_STEPS = 6;
  private static final int DIALOG_PLACE = 40;

  /** An event may ask the display for the focus, and the answer may ask again. */
  private static final int ROUND_TRIPS = 3;

  /** The signs that need Shift on a US keyboard, and the keys that they lie on. */
  private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

  private static final String UNSHIFTED = "`1234567890-=[]\\;',./";

  private final Robot robot;
  private final Set<Component> placed = new HashSet<>();

  MouseAndKeys() {
    try {
      robot = new Robot();
    } catch (AWTException noScreen) {
      throw new AssertionError(noScreen);
    }
  }

  /** Clicks the middle of a component, after scrolling it into view. */
  public void click(Component on) {
    click(on, middle(on));
  }

  public void click(Component on, Point at) {
    clicks(on, at, InputEvent.BUTTON1_DOWN_MASK, 1);
  }

  public void doubleClick(Component on, Point at) {
    clicks(on, at, InputEvent.BUTTON1_DOWN_MASK, 2);
  }

  public void rightClick(Component on, Point at) {
    clicks(on, at, InputEvent.BUTTON3_DOWN_MASK, 1);
  }

  public void drag(Component on, Point from, Point to) {
    hold(on, from);
    for (int i = 1; i <= DRAG_STEPS; i++) {
      int x = from.x + (to.x - from.x) * i / DRAG_STEPS;
      move(on, new Point(x, from.y + (to.y - from.y) * i / DRAG_STEPS));
    }
    release();
  }

  /** Presses the left button, and keeps it down until {@link #release}. */
  public void hold(Component on, Point at) {
    approach(on, at);
    send(() -> robot.mousePress(InputEvent.BUTTON1_DOWN_MASK));
  }

  public void release() {
    send(() -> robot.mouseRelease(InputEvent.BUTTON1_DOWN_MASK));
  }

  public void move(Component on, Point at) {
    place(EventThread.get(() -> SwingUtilities.getRoot(on)));
    Point to = EventThread.get(on::getLocationOnScreen);
    to.translate(at.x, at.y);
    if (!to.equals(MouseInfo.getPointerInfo().getLocation())) {
      send(() -> robot.mouseMove(to.x, to.y));
    }
  }

  /** Turns the wheel, towards the user if the notches are positive. */
  public void wheel(Component on, Point at, int notches) {
    move(on, at);
    send(() -> robot.mouseWheel(notches));
  }

  /** Gives a component the keyboard without a click. */
  public void focus(Component on) {
    Driver.until(
        () -> {
          on.requestFocus();
          return on.isFocusOwner();
        });
  }

  /**
   * Strikes keys in turn, each named as for a {@link KeyStroke}: "ENTER", "ctrl Z", "shift TAB".
   */
  public void keys(String... strokes) {
    for (String name : strokes) {
      KeyStroke stroke = KeyStroke.getKeyStroke(name);
      assertThat(stroke).as("the key " + name).isNotNull();
      strike(stroke.getKeyCode(), stroke.getModifiers());
    }
  }

  /** Types ASCII text, in which a line's end is Enter and a tab is Tab. */
  public void type(String text) {
    for (char sign : text.toCharArray()) {
      int shifted = SHIFTED.indexOf(sign);
      char key = shifted < 0 ? sign : UNSHIFTED.charAt(shifted);
      strike(
          KeyEvent.getExtendedKeyCodeForChar(key),
          shifted >= 0 || Character.isUpperCase(sign) ? InputEvent.SHIFT_DOWN_MASK : 0);
    }
  }

  /** What the screen holds where a component is, with any menu or dialog over it. */
  public BufferedImage screen(Component of) {
    EventThread.await(() -> true);
    Toolkit.getDefaultToolkit().sync();
    return robot.createScreenCapture(
        EventThread.get(() -> new Rectangle(of.getLocationOnScreen(), of.getSize())));
  }

  /** Writes {@link #screen} to a PNG file. */
  public void screenshot(Component of, Path png) {
    try {
      ImageIO.write(screen(of), "png", png.toFile());
    } catch (IOException unwritable) {
      throw new UncheckedIOException(unwritable);
    }
  }

  private void clicks(Component on, Point at, int button, int count) {
    approach(on, at);
    send(
        () -> {
          for (int i = 0; i < count; i++) {
            robot.mousePress(button);
            robot.mouseRelease(button);
          }
        });
  }

  /** Comes from the side, so that two clicks on one point do not count as a double click. */
  private void approach(Component on, Point at) {
    move(on, new Point(at.x + (at.x < 6 ? 6 : -6), at.y));
    move(on, at);
  }

  private void strike(int code, int modifiers) {
    List<Integer> held = new ArrayList<>();
    if ((modifiers & InputEvent.CTRL_DOWN_MASK) != 0) {
      held.add(KeyEvent.VK_CONTROL);
    }
    if ((modifiers & InputEvent.ALT_DOWN_MASK) != 0) {
      held.add(KeyEvent.VK_ALT);
    }
    if ((modifiers & InputEvent.SHIFT_DOWN_MASK) != 0) {
      held.add(KeyEvent.VK_SHIFT);
    }
    held.add(code);
    awaitFocus();
    send(
        () -> {
          held.forEach(robot::keyPress);
          for (int i = held.size() - 1; i >= 0; i--) {
            robot.keyRelease(held.get(i));
          }
        });
  }

  /**
   * Without a window manager, Java may take a new dialog to lie in the screen's corner while it
   * lies elsewhere. Moving it once it has come to rest makes the two agree.
   */
  private void place(Component window) {
    if (window instanceof Dialog && placed.add(window)) {
      rest();
      send(() -> EventThread.run(() -> window.setLocation(DIALOG_PLACE, DIALOG_PLACE)));
    }
  }

  /** Without a window manager, nobody hands the focus back when a dialog closes. */
  private static void awaitFocus() {
    Driver.until(
        () -> {
          Component owner = KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner();
          if (owner != null && owner.isShowing()) {
            return true;
          }
          List<Window> shown = Stream.of(Window.getWindows()).filter(Window::isShowing).toList();
          Window top = shown.get(shown.size() - 1);
          Objects.requireNonNullElse(top.getMostRecentFocusOwner(), top).requestFocus();
          return false;
        });
  }

  /** Sends input, and waits until the display has delivered it and the window has handled it. */
  private void send(Runnable input) {
    input.run();
    rest();
  }

  /** In Java 17, {@link Robot#waitForIdle} may take its own events for work, for ten seconds. */
  private void rest() {
    Toolkit toolkit = Toolkit.getDefaultToolkit();
    for (int i = 0; i < ROUND_TRIPS; i++) {
      toolkit.sync();
      // To take the selection, Java asks the display's time, which comes after all earlier events.
      Optional.ofNullable(toolkit.getSystemSelection())
          .ifPresentOrElse(
              selection -> selection.setContents(new StringSelection(""), null),
              robot::waitForIdle);
      EventThread.await(() -> toolkit.getSystemEventQueue().peekEvent() == null);
    }
  }

  private static Point middle(Component of) {
    return EventThread.get(
        () -> {
          if (of instanceof JComponent part) {
            part.scrollRectToVisible(new Rectangle(of.getSize()));
          }
          return new Point(of.getWidth() / 2, of.getHeight() / 2);
        });
  }
}
