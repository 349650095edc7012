package org.shaftbench.viewer.internal.kit;

import java.awt.Component;
import java.awt.Dimension;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import org.shaftbench.model.CalculationException;
import org.shaftbench.model.InputException;

/** Tells the user what went wrong. */
public final class Faults {
  private static final int WIDTH = 440;

  private Faults() {}

  /** The fault in words. Only a fault of the program itself shows its class. */
  public static String words(Throwable fault) {
    boolean expected = fault instanceof InputException || fault instanceof CalculationException;
    return expected ? String.valueOf(fault.getMessage()) : "The program failed: " + fault;
  }

  /** Shows the fault in a dialog. */
  public static void tell(Component parent, String title, Throwable fault) {
    JOptionPane.showMessageDialog(parent, message(words(fault)), title, JOptionPane.ERROR_MESSAGE);
  }

  /** Text for a dialog: wrapped, and never read as HTML. */
  public static JComponent message(String text) {
    Stack stack = new Stack(0);
    stack.add(new Paragraph(text, Theme.font(), Theme.INK));
    stack.setSize(WIDTH, 1);
    stack.setPreferredSize(new Dimension(WIDTH, stack.getPreferredSize().height));
    return stack;
  }
}
