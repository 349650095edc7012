package org.shaftbench.viewer.internal.window;

import java.awt.BorderLayout;
import java.awt.Dialog;
import java.awt.Window;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JDialog;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.WindowConstants;
import org.shaftbench.viewer.internal.kit.Faults;
import org.shaftbench.viewer.internal.kit.LatestJob;
import org.shaftbench.viewer.internal.kit.Widgets;

/** Runs a job off the event thread behind a small dialog that can cancel it. */
final class Waiting {
  private Waiting() {}

  /** The job's result; empty if it was cancelled, or failed and the user has been told why. */
  static <T> Optional<T> on(Window owner, String title, Supplier<T> work) {
    JDialog dialog = new JDialog(owner, title, Dialog.ModalityType.DOCUMENT_MODAL);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    JProgressBar bar = new JProgressBar();
    bar.setIndeterminate(true);
    JPanel content = new JPanel(new BorderLayout(12, 8));
    content.setBorder(BorderFactory.createEmptyBorder(16, 16, 16, 16));
    content.add(Widgets.label(title + "…"), BorderLayout.NORTH);
    content.add(bar);
    content.add(Widgets.button("Cancel", "Stop the work", dialog::dispose), BorderLayout.EAST);
    dialog.setContentPane(content);
    dialog.pack();
    dialog.setLocationRelativeTo(owner);
    AtomicReference<T> result = new AtomicReference<>();
    try (LatestJob job = new LatestJob("job")) {
      job.start(
          work,
          value -> {
            result.set(value);
            dialog.dispose();
          },
          fault -> {
            dialog.dispose();
            Faults.tell(owner, title + " failed", fault);
          });
      dialog.setVisible(true);
    }
    return Optional.ofNullable(result.get());
  }
}
