package org.shaftbench.casefile.internal.write;

import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Profile;

/** Puts a new shape into a case as it was written, and leaves the rest as it is. */
public final class NotchEdits {
  private NotchEdits() {}

  /** The case with this fillet on its notch. */
  public static Document fillet(Document tree, Fillet fillet) {
    return NotchKeys.FILLET
        .in(CaseKeys.NOTCH)
        .set(tree, NotchWriter.fillet(fillet, CaseReader.units(tree)))
        .without(NotchKeys.RADIUS_RATIO.in(CaseKeys.NOTCH).name());
  }

  /** The case with the repaired notch, and without the order to repair it. */
  public static Document repaired(Document tree, Profile profile) {
    return done(CaseKeys.NOTCH.set(tree, NotchWriter.write(profile, CaseReader.units(tree))));
  }

  private static Document done(Document tree) {
    Document rest = tree.without(CaseKeys.REPAIR.in(CaseKeys.OPTIMIZE).name());
    return Node.EMPTY.equals(CaseKeys.OPTIMIZE.get(rest))
        ? rest.without(CaseKeys.OPTIMIZE.name())
        : rest;
  }
}
