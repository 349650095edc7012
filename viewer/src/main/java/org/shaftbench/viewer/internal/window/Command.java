package org.shaftbench.viewer.internal.window;

import java.awt.Toolkit;
import java.awt.event.ActionEvent;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.function.BooleanSupplier;
import javax.swing.AbstractAction;
import javax.swing.KeyStroke;

/** Something that a menu item and a button both do, and when they may. */
@SuppressWarnings("serial")
final class Command extends AbstractAction {
  private final Runnable work;
  private BooleanSupplier possible = () -> true;

  Command(String name, String tip, Runnable work) {
    super(name);
    this.work = work;
    putValue(SHORT_DESCRIPTION, tip);
  }

  /** Gives it the platform's shortcut key with this one. */
  Command key(int code, boolean shift) {
    int mask = Toolkit.getDefaultToolkit().getMenuShortcutKeyMaskEx();
    putValue(
        ACCELERATOR_KEY,
        KeyStroke.getKeyStroke(code, mask | (shift ? InputEvent.SHIFT_DOWN_MASK : 0)));
    return this;
  }

  /** Gives it a key of its own, such as F1. */
  Command key(int code) {
    putValue(ACCELERATOR_KEY, KeyStroke.getKeyStroke(code, 0));
    return this;
  }

  String name() {
    return String.valueOf(getValue(NAME));
  }

  /** Its key as the help spells it; empty if it has none. */
  String keyWords() {
    if (!(getValue(ACCELERATOR_KEY) instanceof KeyStroke key)) {
      return "";
    }
    String held = InputEvent.getModifiersExText(key.getModifiers());
    return (held.isEmpty() ? "" : held + "+") + KeyEvent.getKeyText(key.getKeyCode());
  }

  Command when(BooleanSupplier condition) {
    possible = condition;
    return this;
  }

  void update() {
    setEnabled(possible.getAsBoolean());
  }

  @Override
  public void actionPerformed(ActionEvent event) {
    work.run();
  }
}
