package org.shaftbench.design.internal.factor;

import org.jspecify.annotations.Nullable;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.NotchVisitor;
import org.shaftbench.model.internal.notch.PlainSection;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.Undercut;

/** A notch as one of the two kinds that the 3D solver takes; any other is neither. */
record Solvable(@Nullable Keyseat seat, @Nullable CrossHole hole) {
  private static final Solvable NONE = new Solvable(null, null);

  static Solvable of(@Nullable Notch notch) {
    return notch == null ? NONE : notch.accept(new Kinds());
  }

  private static final class Kinds implements NotchVisitor<Solvable> {
    @Override
    public Solvable keyseat(Keyseat notch) {
      return new Solvable(notch, null);
    }

    @Override
    public Solvable crossHole(CrossHole notch) {
      return new Solvable(null, notch);
    }

    @Override
    public Solvable shoulder(Shoulder notch) {
      return NONE;
    }

    @Override
    public Solvable groove(Groove notch) {
      return NONE;
    }

    @Override
    public Solvable undercut(Undercut notch) {
      return NONE;
    }

    @Override
    public Solvable profile(Profile notch) {
      return NONE;
    }

    @Override
    public Solvable pressFit(PressFit notch) {
      return NONE;
    }

    @Override
    public Solvable spline(Spline notch) {
      return NONE;
    }

    @Override
    public Solvable plain(PlainSection notch) {
      return NONE;
    }
  }
}
