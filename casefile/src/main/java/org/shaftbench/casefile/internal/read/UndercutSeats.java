package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.Notes;
import org.shaftbench.model.internal.Quantity;
import org.shaftbench.model.internal.input.Case;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Shaft;
import org.shaftbench.model.internal.shaft.Transition;

/** Warns where a case names a DIN 509 size that the standard assigns to other diameters. */
final class UndercutSeats {
  private UndercutSeats() {}

  static void check(Document document, Case input, Notes notes) {
    if (input.notch() instanceof Undercut undercut && !input.size().ratiosOnly()) {
      check(document, "notch.din509", undercut, notes);
    }
    Shaft shaft = input.shaft();
    List<Segment> segments = shaft == null ? List.of() : shaft.segments();
    for (int i = 0; i < segments.size(); i++) {
      if (segments.get(i).transition() instanceof Transition.Relieved step) {
        String path = "shaft.segments[" + i + "].undercut";
        boolean bare = document.get(path) instanceof Node.Text;
        check(document, bare ? path : path + ".din509", step.undercut(), notes);
      }
    }
  }

  private static void check(Document document, String path, Undercut undercut, Notes notes) {
    if (!(document.get(path) instanceof Node.Text designation)) {
      return;
    }
    Din509 size = Din509.of(designation.text());
    double seat = undercut.smallDiameter();
    if (!size.suits(seat)) {
      List<String> suitable =
          Din509.sizes(size.faceDepth() > 0).stream()
              .filter(other -> other.suits(seat))
              .map(Din509::designation)
              .toList();
      notes.warn(
          "undercut-size",
          "{} is {}, which DIN 509 does not assign to a seat of {}; it is solved as given. Sizes"
              + " for this seat: {}.",
          path,
          size.designation(),
          Quantity.length(seat),
          suitable.isEmpty() ? "none" : String.join(", ", suitable));
    }
  }
}
