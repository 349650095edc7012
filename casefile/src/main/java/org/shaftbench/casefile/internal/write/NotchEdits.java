package org.shaftbench.casefile.internal.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.shaftbench.casefile.internal.key.CaseKeys;
import org.shaftbench.casefile.internal.key.Key;
import org.shaftbench.casefile.internal.key.NotchKeys;
import org.shaftbench.casefile.internal.key.ShaftKeys;
import org.shaftbench.casefile.internal.read.CaseReader;
import org.shaftbench.casefile.internal.tree.Document;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.model.internal.BadInput;
import org.shaftbench.model.internal.load.Duty;
import org.shaftbench.model.internal.load.Loads;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Notch;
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
    Document repaired =
        done(CaseKeys.NOTCH.set(tree, NotchWriter.write(profile, CaseReader.units(tree))));
    if (!loads(repaired).equals(loads(tree))) {
      throw new BadInput(
          "loads",
          "are given as nominal stresses, which would stand for lower loads on the repair's thinner section. To save the repair, give them as forces and moments.");
    }
    return repaired;
  }

  /** The case with its notch at another size. */
  public static Document resized(Document tree, Notch notch) {
    Document resized = CaseKeys.NOTCH.set(tree, NotchWriter.write(notch, CaseReader.units(tree)));
    if (!loads(resized).equals(loads(tree))) {
      throw new BadInput(
          "loads",
          "are given as nominal stresses, which would stand for other loads on another diameter. Give them as forces and moments.");
    }
    return resized;
  }

  /** The shaft with this fillet at a segment's right end. */
  public static Document fillet(Document tree, int segment, Fillet fillet) {
    return step(
        tree, segment, NotchKeys.FILLET, NotchWriter.fillet(fillet, CaseReader.units(tree)));
  }

  /** The shaft with a repair there, which is given with its small diameter on the left. */
  public static Document repaired(Document tree, int segment, boolean down, Profile profile) {
    List<Profile.Corner> points = new ArrayList<>(profile.points());
    if (down) {
      Collections.reverse(points);
      points.replaceAll(
          point -> new Profile.Corner(0 - point.x(), point.diameter(), point.radius()));
    }
    Node.Members drawn =
        NotchWriter.write(new Profile(points, 0), CaseReader.units(tree))
            .without(NotchKeys.TYPE.name());
    return done(
        step(tree, segment, ShaftKeys.SegmentKeys.PROFILE, drawn)
            .without(NotchKeys.FACE_ANGLE.in(entry(segment)).name()));
  }

  /** The shaft with a step's two diameters and its fillet or undercut; empty for another notch. */
  public static Optional<Document> sized(Document tree, int segment, boolean down, Notch notch) {
    Node.Members step = NotchWriter.write(notch, CaseReader.units(tree));
    Node small = step.get(NotchKeys.SMALL.name());
    Node large = step.get(NotchKeys.LARGE.name());
    Key<?> smallSide = entry(down ? segment + 1 : segment);
    Key<?> largeSide = entry(down ? segment : segment + 1);
    if (small == null
        || large == null
        || Stream.of(smallSide, largeSide)
            .anyMatch(side -> ShaftKeys.SegmentKeys.END_DIAMETER.in(side).get(tree) != null)) {
      return Optional.empty();
    }
    Document sized =
        ShaftKeys.SegmentKeys.DIAMETER
            .in(smallSide)
            .set(ShaftKeys.SegmentKeys.DIAMETER.in(largeSide).set(tree, large), small);
    if (step.get(NotchKeys.FILLET.name()) instanceof Node.Members fillet) {
      return Optional.of(step(sized, segment, NotchKeys.FILLET, fillet));
    }
    Node.Members undercut = Node.EMPTY;
    for (String key : NotchKeys.UNDERCUT.names()) {
      Node value = step.get(key);
      undercut = value == null ? undercut : undercut.with(key, value);
    }
    return Optional.of(step(sized, segment, ShaftKeys.SegmentKeys.UNDERCUT, undercut));
  }

  /** A finish, a factor or a note that stood inside the old shape goes into the new one. */
  private static Document step(Document tree, int segment, Key<?> kind, Node.Members shape) {
    Node.Members full = shape;
    Document rest = tree;
    for (Key<?> old : List.of(NotchKeys.FILLET, ShaftKeys.SegmentKeys.UNDERCUT)) {
      if (old.in(entry(segment)).get(tree) instanceof Node.Members inside) {
        for (String key : ShaftKeys.Shared.TREATMENT.and(CaseKeys.NOTE).names()) {
          Node value = inside.get(key);
          full = value == null ? full : full.with(key, value);
        }
      }
      rest = old.is(kind) ? rest : rest.without(old.in(entry(segment)).name());
    }
    return kind.in(entry(segment)).set(rest, full);
  }

  private static List<Loads> loads(Document tree) {
    Duty duty = CaseKeys.HISTORY.get(tree) == null ? CaseReader.read(tree).duty() : null;
    return duty == null ? List.of() : duty.allLoads();
  }

  private static Key<?> entry(int segment) {
    return ShaftKeys.BODY.in(CaseKeys.SHAFT).entry(segment);
  }

  private static Document done(Document tree) {
    Document rest = tree.without(CaseKeys.REPAIR.in(CaseKeys.OPTIMIZE).name());
    return Node.EMPTY.equals(CaseKeys.OPTIMIZE.get(rest))
        ? rest.without(CaseKeys.OPTIMIZE.name())
        : rest;
  }
}
