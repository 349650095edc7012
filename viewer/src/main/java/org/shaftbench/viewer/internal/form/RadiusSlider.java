package org.shaftbench.viewer.internal.form;

import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.swing.JSlider;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.Measure;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.Numbers;
import org.shaftbench.viewer.internal.document.CaseDocument;
import org.shaftbench.viewer.internal.document.CaseDocument.Gesture;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Trees;

/**
 * Sets a length on a logarithmic scale round the value that was typed, and stops where the notch
 * would no longer be possible.
 */
@SuppressWarnings("serial")
final class RadiusSlider extends JSlider {
  /** The positions on each side of the middle. */
  private static final int STEPS = 100;

  /** The factor from the middle to either end. */
  private static final double REACH = 5;

  /** A plain number, and after it a unit or a tolerance, which the slider leaves as it is. */
  private static final Pattern WRITTEN = Pattern.compile("(\\d*\\.?\\d+)( ?[a-df-zµ±+\"].*| -.*)");

  private final Key<?> key;
  private final CaseDocument document;
  private double middle = Double.NaN;
  private String suffix = "";
  private int held;
  private boolean syncing;

  RadiusSlider(Field field, CaseDocument document) {
    super(-STEPS, STEPS, 0);
    this.key = field.key();
    this.document = document;
    setName(key + " slider");
    getAccessibleContext().setAccessibleName(key.label());
    addChangeListener(event -> moved());
    addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseReleased(MouseEvent event) {
            document.endGesture();
            refresh();
          }
        });
  }

  /** The scale stays while the knob is held. */
  void refresh() {
    if (syncing || getValueIsAdjusting()) {
      return;
    }
    Matcher written = WRITTEN.matcher(Trees.text(document.tree(), key));
    double mm = Trees.read(document.tree(), Measure.LENGTH.key(key.name(), key.label()), 0.0);
    double length =
        written.matches()
            ? Double.parseDouble(written.group(1))
            : document.units().fromInternal(mm, Dimension.LENGTH);
    suffix = written.matches() ? written.group(2) : "";
    setEnabled(length > 0);
    if (isEnabled()) {
      double position = STEPS * Math.log(length / middle) / Math.log(REACH);
      if (document.typing() || !(Math.abs(position) < STEPS - 1)) {
        middle = length;
        position = 0;
      }
      held = (int) Math.round(position);
      syncing = true;
      setValue(held);
      syncing = false;
    }
  }

  private void moved() {
    if (syncing || getValue() == held) {
      return;
    }
    int reached = getValue();
    if (!possible(at(reached)) && possible(document.tree())) {
      int refused = reached;
      reached = held;
      while (Math.abs(refused - reached) > 1) {
        int between = (refused + reached) / 2;
        if (possible(at(between))) {
          reached = between;
        } else {
          refused = between;
        }
      }
    }
    if (reached != held) {
      held = reached;
      syncing = true;
      try {
        document.edit(new Gesture(key.name(), false), tree -> at(held));
      } finally {
        syncing = false;
      }
    }
  }

  /** Of a shaft only this notch counts, so that the limit holds while the rest is unfinished. */
  private boolean possible(Document tree) {
    return Trees.isShaft(tree)
        ? ShaftNotchDraft.fits(tree, Element.at(key.name()))
        : document.accepts(tree);
  }

  private Document at(int position) {
    double length = middle * Math.pow(REACH, (double) position / STEPS);
    return key.set(document.tree(), Node.typed(Numbers.significant(length, 3) + suffix));
  }
}
