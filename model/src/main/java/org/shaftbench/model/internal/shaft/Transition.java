package org.shaftbench.model.internal.shaft;

import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Undercut;

/** The shape of the step between two segments, whose diameters are those of the segments. */
public sealed interface Transition {
  /** A fillet, and the angle of the face in degrees. */
  record Filleted(Fillet fillet, double faceAngle) implements Transition {}

  /** A DIN 509 relief, in the smaller segment. */
  record Relieved(Undercut undercut) implements Transition {}

  /** Any outline, with x from the step or from the shaft's left end. */
  record Profiled(Profile profile) implements Transition {}
}
