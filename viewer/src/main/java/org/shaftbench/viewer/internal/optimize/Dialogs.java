package org.shaftbench.viewer.internal.optimize;

import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Window;
import java.awt.event.KeyEvent;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.KeyStroke;
import javax.swing.WindowConstants;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.viewer.internal.document.KeyWords;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.Theme;
import org.shaftbench.viewer.internal.kit.Widgets;

/** What the dialogs of Size, Optimise and Repair have in common. */
final class Dialogs {
  private Dialogs() {}

  /** Gives a dialog Apply and Close, lets Escape close it, and fits it into its owner. */
  static void finish(JDialog dialog, JButton apply, int width, int height) {
    JPanel row = new JPanel(new FlowLayout(FlowLayout.RIGHT, 8, 6));
    row.setBorder(BorderFactory.createMatteBorder(1, 0, 0, 0, Theme.RULE));
    row.add(apply);
    row.add(Widgets.button("Close", "Leave the case as it is", dialog::dispose));
    dialog.add(row, BorderLayout.SOUTH);
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    Window owner = dialog.getOwner();
    dialog.setSize(Math.min(width, owner.getWidth()), Math.min(height, owner.getHeight()));
    dialog.setLocationRelativeTo(owner);
  }

  /** A fault in the words of the forms. The command line's flag stands for the selected notch. */
  static String words(Document tree, Throwable fault) {
    if (fault instanceof BadInput bad) {
      return bad.place().equals("--notch")
          ? "The selection " + KeyWords.plain(tree, bad.problem())
          : KeyWords.fault(tree, bad);
    }
    return KeyWords.plain(tree, Faults.words(fault));
  }
}
