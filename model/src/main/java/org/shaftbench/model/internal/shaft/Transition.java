package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Undercut;

/** The shape of the step between two segments, whose diameters are those of the segments. */
public sealed interface Transition {
  /** The visitor's choice for this kind. */
  <R> R accept(Visitor<R> visitor);

  /** A choice for each kind of step. */
  interface Visitor<R> {
    R filleted(Filleted step);

    R relieved(Undercut undercut);

    R profiled(Profile profile);
  }

  /** A fillet, and the angle of the face in degrees. */
  record Filleted(Fillet fillet, double faceAngle) implements Transition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.filleted(this);
    }
  }

  /** A DIN 509 relief, in the smaller segment. */
  record Relieved(Undercut undercut) implements Transition {
    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.relieved(undercut);
    }
  }

  /**
   * Any outline, with x from the step or from the shaft's left end.
   *
   * @param upwards whether it is drawn as a shoulder is instead: from the small diameter to the
   *     large one, with x from the step
   */
  record Profiled(Profile profile, boolean upwards) implements Transition {
    /** One that is drawn from left to right. */
    public Profiled(Profile profile) {
      this(profile, false);
    }

    @Override
    public <R> R accept(Visitor<R> visitor) {
      return visitor.profiled(profile);
    }
  }
}
