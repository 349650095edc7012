package org.shaftbench.viewer.internal.form;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.read.ShaftDraft;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.design.internal.shaft.outline.DraftOutline;
import org.shaftbench.mesh.internal.outline.Outlines;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.TurnedNotch;
import org.shaftbench.model.internal.notch.Undercut;
import org.shaftbench.model.internal.shaft.Feature;
import org.shaftbench.model.internal.shaft.Layout;
import org.shaftbench.model.internal.shaft.Segment;
import org.shaftbench.model.internal.shaft.Transition;
import org.shaftbench.viewer.internal.document.Element;
import org.shaftbench.viewer.internal.document.Element.Kind;
import org.shaftbench.viewer.internal.document.ShaftParts;
import org.shaftbench.viewer.internal.document.Trees;

/** The notch of a shaft's step or feature, read on its own while the rest may be unfinished. */
public final class ShaftNotchDraft {
  private ShaftNotchDraft() {}

  /** The notch, with its small diameter on the left, if it reads. */
  public static Optional<Notch> of(Document tree, Element element) {
    ShaftDraft draft = new ShaftDraft(CaseKeys.SHAFT.get(tree), Trees.units(tree));
    if (element.kind() == Kind.FEATURE) {
      return draft.feature(tree.get(element.path())).map(Feature::notch);
    }
    List<Segment> segments = draft.withSteps().segments();
    if (element.kind() != Kind.STEP || element.index() + 1 >= segments.size()) {
      return Optional.empty();
    }
    Segment left = segments.get(element.index());
    try {
      return Optional.ofNullable(left.transition())
          .map(shape -> drawn(notch(shape, left, segments.get(element.index() + 1))));
    } catch (BadInput impossible) {
      return Optional.empty();
    }
  }

  /** Whether it reads, and has room among the steps and grooves before it. */
  static boolean fits(Document tree, Element element) {
    ShaftParts shaft = new ShaftParts(tree);
    Map<String, Feature> features = shaft.features();
    Layout layout = shaft.draft().withSteps();
    boolean reads =
        element.kind() == Kind.FEATURE
            ? features.containsKey(element.inShaft())
            : layout.segments().get(element.index()).transition() != null;
    return reads && !DraftOutline.of(layout, features).refused().contains(element.inShaft());
  }

  /** Refuses a notch that has no outline. */
  private static Notch drawn(TurnedNotch notch) {
    Outlines.of(notch);
    return notch;
  }

  private static TurnedNotch notch(Transition shape, Segment left, Segment right) {
    return shape.accept(
        new Transition.Visitor<TurnedNotch>() {
          @Override
          public TurnedNotch filleted(Transition.Filleted step) {
            boolean up = left.endDiameter() < right.diameter();
            return new Shoulder(
                Math.min(left.endDiameter(), right.diameter()),
                Math.max(left.endDiameter(), right.diameter()),
                step.fillet(),
                step.faceAngle(),
                (up ? left : right).bore());
          }

          @Override
          public TurnedNotch relieved(Undercut undercut) {
            return undercut;
          }

          @Override
          public TurnedNotch profiled(Profile profile) {
            return profile;
          }
        });
  }
}
