package org.shaftbench.model.internal.notch;

/** A choice for each kind of turned notch. It has no default, so a new kind fails the build. */
public interface TurnedVisitor<R> {
  R shoulder(Shoulder shoulder);

  R groove(Groove groove);

  R undercut(Undercut undercut);

  R profile(Profile profile);
}
