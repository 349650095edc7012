package org.shaftbench.casefile.internal.read;

import java.util.List;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys.SegmentKeys;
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
      check(document, NotchKeys.DIN509.in(CaseKeys.NOTCH), undercut, notes);
    }
    Shaft shaft = input.shaft();
    List<Segment> segments = shaft == null ? List.of() : shaft.segments();
    for (int i = 0; i < segments.size(); i++) {
      if (segments.get(i).transition() instanceof Transition.Relieved step) {
        Key<?> key = SegmentKeys.UNDERCUT.in(ShaftKeys.BODY.in(CaseKeys.SHAFT).entry(i));
        boolean bare = key.get(document) instanceof Node.Text;
        check(document, bare ? key : NotchKeys.DIN509.in(key), step.undercut(), notes);
      }
    }
  }

  private static void check(Document document, Key<?> key, Undercut undercut, Notes notes) {
    if (!(key.get(document) instanceof Node.Text designation)) {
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
          key,
          size.designation(),
          Quantity.length(seat),
          suitable.isEmpty() ? "none" : String.join(", ", suitable));
    }
  }
}
