package org.shaftbench.casefile.internal.write;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shaftbench.casefile.internal.key.NotchType;
import org.shaftbench.casefile.internal.text.Names;
import org.shaftbench.casefile.internal.tree.Node;
import org.shaftbench.casefile.internal.tree.Node.Members;
import org.shaftbench.model.internal.Dimension;
import org.shaftbench.model.internal.UnitSystem;
import org.shaftbench.model.internal.notch.ArcChain;
import org.shaftbench.model.internal.notch.CrossHole;
import org.shaftbench.model.internal.notch.EllipticFillet;
import org.shaftbench.model.internal.notch.Fillet;
import org.shaftbench.model.internal.notch.Groove;
import org.shaftbench.model.internal.notch.Keyseat;
import org.shaftbench.model.internal.notch.Notch;
import org.shaftbench.model.internal.notch.PressFit;
import org.shaftbench.model.internal.notch.Profile;
import org.shaftbench.model.internal.notch.Shoulder;
import org.shaftbench.model.internal.notch.SingleArc;
import org.shaftbench.model.internal.notch.Spline;
import org.shaftbench.model.internal.notch.TwoArcs;
import org.shaftbench.model.internal.notch.Undercut;

/** Spells a notch as a case file would, leaving out what has its default. */
public final class NotchWriter {
  private final UnitSystem units;

  private NotchWriter(UnitSystem units) {
    this.units = units;
  }

  /** The value of a {@code notch} key, with bare numbers in the units. */
  public static Members write(Notch notch, UnitSystem units) {
    NotchWriter writer = new NotchWriter(units);
    return writer.unlessZero(writer.shape(notch), "bore", notch.bore());
  }

  /** The value of a {@code fillet} key. */
  public static Members fillet(Fillet fillet, UnitSystem units) {
    return new NotchWriter(units).fillet(fillet);
  }

  private Members fillet(Fillet fillet) {
    if (fillet instanceof SingleArc arc) {
      return Node.EMPTY.with("radius", length(arc.radius()));
    }
    if (fillet instanceof TwoArcs arcs) {
      return radii(arcs.radii()).with(arcs.measure().key(), length(arcs.extent()));
    }
    if (fillet instanceof ArcChain chain) {
      List<Node> angles = chain.joinAngles().stream().map(angle -> Node.of(angle)).toList();
      return radii(chain.radii()).with("joinAngles", Node.of(angles));
    }
    EllipticFillet ellipse = (EllipticFillet) fillet;
    return Node.EMPTY.with(
        "ellipse",
        Node.EMPTY.with("axial", length(ellipse.axial())).with("radial", length(ellipse.radial())));
  }

  private Members shape(Notch notch) {
    if (notch instanceof Shoulder shoulder) {
      Members written =
          step(NotchType.SHOULDER, shoulder.smallDiameter(), notch)
              .with("fillet", fillet(shoulder.fillet()));
      return shoulder.faceAngle() == Shoulder.SQUARE
          ? written
          : written.with("faceAngle", Node.of(shoulder.faceAngle()));
    }
    if (notch instanceof Groove groove) {
      Members written =
          step(NotchType.GROOVE, groove.smallDiameter(), notch)
              .with("radius", length(groove.radius()));
      written = unlessZero(written, "width", groove.flatBottomed() ? groove.width() : 0);
      return groove.ring() ? written.with("ring", Node.of(true)) : written;
    }
    if (notch instanceof Undercut undercut) {
      Members written =
          step(NotchType.UNDERCUT, undercut.smallDiameter(), notch)
              .with("radius", length(undercut.radius()))
              .with("depth", length(undercut.depth()))
              .with("width", length(undercut.width()));
      return unlessZero(written, "faceDepth", undercut.faceDepth());
    }
    if (notch instanceof Profile profile) {
      return typed(NotchType.PROFILE)
          .with("points", Node.of(profile.points().stream().map(this::corner).toList()));
    }
    return unturned(notch);
  }

  private Members unturned(Notch notch) {
    if (notch instanceof Keyseat keyseat) {
      Members written = unlessZero(section(NotchType.KEYSEAT, notch), "radius", keyseat.radius());
      return unlessZero(written, "length", keyseat.length())
          .with("count", Node.of(keyseat.count()))
          .with("form", Node.of(Names.of(keyseat.form())));
    }
    if (notch instanceof CrossHole hole) {
      return section(NotchType.CROSS_HOLE, notch).with("holeDiameter", length(hole.holeDiameter()));
    }
    if (notch instanceof Spline spline) {
      return section(NotchType.SPLINE, notch).with("form", Node.of(Names.of(spline.form())));
    }
    return section(notch instanceof PressFit ? NotchType.PRESS_FIT : NotchType.PLAIN, notch);
  }

  private Members corner(Profile.Corner corner) {
    Members point =
        Node.EMPTY.with("x", length(corner.x())).with("diameter", length(corner.diameter()));
    return unlessZero(point, "radius", corner.radius());
  }

  private Members radii(List<Double> radii) {
    return Node.EMPTY.with("radii", Node.of(radii.stream().map(this::length).toList()));
  }

  private Members step(NotchType type, double smallDiameter, Notch notch) {
    return typed(type)
        .with("smallDiameter", length(smallDiameter))
        .with("largeDiameter", length(notch.largeDiameter()));
  }

  private Members section(NotchType type, Notch notch) {
    return typed(type).with("diameter", length(notch.nominalDiameter()));
  }

  private static Members typed(NotchType type) {
    return Node.EMPTY.with("type", Node.of(type.key()));
  }

  private Members unlessZero(Members object, String key, @Nullable Double length) {
    return length == null || length == 0 ? object : object.with(key, length(length));
  }

  private Node length(double mm) {
    return Node.of(units.fromInternal(mm, Dimension.LENGTH));
  }
}
